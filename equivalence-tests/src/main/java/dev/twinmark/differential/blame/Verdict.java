package dev.twinmark.differential.blame;

import java.util.Locale;

/** How much a difference says against a subject, from the most to the least. */
public enum Verdict {
    /** No HTML came: a hang, a crash, a flood or garbage. */
    FAILURE("gives no HTML"),
    /** The specification's text settles the answer. */
    SPECIFICATION("breaks the specification"),
    /** The rule belongs to an extension, which CommonMark does not specify. */
    EXTENSION("differs on an extension"),
    /** The specification is silent, and the subject chose otherwise than Twinmark. */
    RULING("differs on a ruling"),
    /** The HTML means the same, and only the exact comparison objects. */
    SPELLING("differs in spelling"),
    /** The subject is right without the proposal that the model was given. */
    PROPOSAL("does not follow the proposal");

    private final String phrase;

    Verdict(String phrase) {
        this.phrase = phrase;
    }

    /** The name in stored findings. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What the subject does, for people. */
    public String phrase() {
        return phrase;
    }
}
