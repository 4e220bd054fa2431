package dev.twinmark.model.notation;

import java.util.Set;

/**
 * What is known of a value before any document is read.
 *
 * @param empty whether it may be zero or the empty text, or match nothing
 */
record Shape(Shape.Kind kind, boolean empty) {
    enum Kind {
        NUMBER("a number"),
        TRUTH("a condition"),
        TEXT("a text"),
        MATCH("a named match"),
        EXPRESSION("an expression"),
        CONTAINERS("a list of containers"),

        /** Of a parameter, when its rule is checked apart from any call. */
        UNKNOWN("anything");

        final String words;

        Kind(String words) {
            this.words = words;
        }
    }

    /** Whether it will do where one of the kinds is needed. A named match is also a text. */
    boolean isOneOf(Set<Kind> kinds) {
        return kind == Kind.UNKNOWN || kinds.contains(kind) || (kind == Kind.MATCH && kinds.contains(Kind.TEXT));
    }
}
