package dev.twinmark.lint;

import dev.twinmark.explain.internal.Words;

/** What a finding is about. More codes may be added. */
public enum Code {
    UNDERLINED_BLOCK("An underlined line became a list item or a block quote."),
    STRAY_UNDERLINE("One or two stray characters turned a paragraph into a heading."),
    SWALLOWED_BREAK("What was probably meant as a thematic break became an underline."),
    SWALLOWED_PARAGRAPH("A heading took in the paragraph above it."),
    BROKEN_DEFINITION("A block start, a blank line or the text above it broke a link reference definition."),
    YEAR_LIST("A year at the start of a line started a list."),
    PARSERS_DISAGREE("Well-known parsers disagree on a construct."),
    UNCLOSED_EMPHASIS("Delimiters that were meant as emphasis stayed text."),
    SPACED_LINK("A space between the brackets and the parentheses left a link as text."),
    BROKEN_LINK("Brackets and an address made no link."),
    UNDEFINED_REFERENCE("Nothing defines the label of a reference link."),
    UNSPACED_HEADING("A heading has no space after its # signs, and stayed text."),
    BROKEN_TABLE("A table's delimiter row does not fit its header."),
    MISSING_FRAGMENT("A link leads to a #fragment that the document lacks."),
    INVISIBLE_CHARACTER("A character that cannot be seen stopped a marker from working."),
    BAD_COMMENT("A comment that should switch a code off is not understood.");

    private final String summary;

    Code(String summary) {
        this.summary = summary;
    }

    /** The name in messages and in JSON, such as {@code year-list}. */
    public String id() {
        return Words.of(this);
    }

    /** What the code warns of, in one sentence. */
    public String summary() {
        return summary;
    }
}
