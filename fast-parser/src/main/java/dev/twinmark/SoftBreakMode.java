package dev.twinmark;

/** What the HTML output writes for a line ending within a paragraph. */
public enum SoftBreakMode {
    /** LF. This is the default. */
    NEWLINE,
    /** A space. */
    SPACE,
    /** {@code <br />} and LF. */
    HARD_BREAK
}
