package dev.twinmark.model.notation;

/** The words and signs of the notation. */
final class Syntax {
    private Syntax() {}

    /** The letters that mean something after a backslash, and what each stands for. */
    static final String ESCAPES = "\\nrt0";

    static final String ESCAPED = "\\\n\r\t\0";
}
