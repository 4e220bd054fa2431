package dev.twinmark;

import dev.twinmark.internal.Strings;

/** Checks and cleans the values that callers give to builders and to the factories of nodes. */
final class Checks {
    private static final int MAX_LINK_LABEL = 999;

    private Checks() {}

    static String text(String text) {
        return Strings.wellFormed(text);
    }

    /** The literal of a block: LF is the line ending, and the last line has one. */
    static String lines(String text) {
        String lines = text(text).replace("\r\n", "\n").replace('\r', '\n');
        return lines.isEmpty() || lines.endsWith("\n") ? lines : lines + "\n";
    }

    static int range(String what, int value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(what + " must be from " + min + " to " + max + ", not " + value);
        }
        return value;
    }

    static long atLeast(String what, long value, long min) {
        if (value < min) {
            throw new IllegalArgumentException(what + " must be at least " + min + ", not " + value);
        }
        return value;
    }

    static char oneOf(String what, char value, String valid) {
        if (valid.indexOf(value) < 0) {
            throw new IllegalArgumentException(what + " must be one of " + valid + ", not '" + value + "'");
        }
        return value;
    }

    static String linkLabel(String label) {
        boolean valid = label.codePointCount(0, label.length()) <= MAX_LINK_LABEL
                && label.chars().anyMatch(c -> c != ' ' && c != '\t')
                && !Strings.containsAny(label, "\r\n");
        boolean escaped = false;
        for (int i = 0; i < label.length(); i++) {
            char c = label.charAt(i);
            valid &= escaped || (c != '[' && c != ']');
            escaped = !escaped && c == '\\';
        }
        if (!valid || escaped) {
            throw new IllegalArgumentException("A link label is one line of up to 999 characters that is not blank"
                    + " and has no unescaped bracket, not '" + label + "'");
        }
        return text(label);
    }

    static String footnoteLabel(String label) {
        int length = label.codePointCount(0, label.length());
        if (length == 0 || length >= MAX_LINK_LABEL || Strings.containsAny(label, " \t\r\n[]\\")) {
            throw new IllegalArgumentException("A footnote label is 1 to 998 characters without spaces, line endings,"
                    + " brackets or backslashes, not '" + label + "'");
        }
        return text(label);
    }
}
