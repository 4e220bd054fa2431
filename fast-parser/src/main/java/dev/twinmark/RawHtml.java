package dev.twinmark;

/** What the HTML output does with raw HTML in the input. */
public enum RawHtml {
    /** Shows it as text. This is the default. */
    ESCAPE,
    /** Replaces it with a comment. */
    OMIT,
    /** Writes it as it is, scripts included. For trusted input only. */
    ALLOW
}
