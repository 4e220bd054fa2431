package dev.twinmark.explain.internal;

/** The ids of the model's rules that the tools ask about. */
public final class Rules {
    private Rules() {}

    public static final String BLANK_LINE = "line.blank";
    public static final String DEFINITION = "definition";
    public static final String LIST = "list";
    public static final String PARAGRAPH = "paragraph";
    public static final String PRECEDENCE = "block.precedence";
    public static final String QUOTE = "quote";
    public static final String SETEXT_HEADING = "setext.heading";
    public static final String THEMATIC_BREAK = "thematic-break";
    public static final String UNDERLINE = "setext.underline";
}
