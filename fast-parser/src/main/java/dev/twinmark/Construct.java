package dev.twinmark;

/** A part of CommonMark that {@link Markdown.Builder#disable} can switch off. Its source is then read by the other rules. */
public enum Construct {
    /** Indented code blocks. */
    INDENTED_CODE,
    /** Fenced code blocks. */
    FENCED_CODE,
    /** Headings that start with {@code #}. */
    ATX_HEADING,
    /** Underlined headings. */
    SETEXT_HEADING,
    /** Thematic breaks. */
    THEMATIC_BREAK,
    /** Block quotes. */
    BLOCK_QUOTE,
    /** Bullet lists and ordered lists. */
    LIST,
    /** HTML blocks. */
    HTML_BLOCK,
    /** Link reference definitions. */
    DEFINITION,
    /** Code spans. */
    CODE_SPAN,
    /** Emphasis and strong emphasis. */
    EMPHASIS,
    /** Links in square brackets. */
    LINK,
    /** Images. */
    IMAGE,
    /** Links in angle brackets. */
    AUTOLINK,
    /** Raw HTML within a line. */
    HTML_INLINE
}
