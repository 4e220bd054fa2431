package dev.twinmark;

import dev.twinmark.internal.Strings;
import dev.twinmark.internal.lexical.Ascii;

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
        if (label.codePointCount(0, label.length()) > MAX_LINK_LABEL
                || label.chars().allMatch(Ascii::isSpaceOrTab)
                || Strings.containsAny(label, "\r\n")
                || !fitsInBrackets(label)) {
            throw new IllegalArgumentException("A link label is one line of up to 999 characters that is not blank"
                    + " and has no unescaped bracket, not '" + label + "'");
        }
        return text(label);
    }

    static String footnoteLabel(String label) {
        int length = label.codePointCount(0, label.length());
        if (length == 0
                || length >= MAX_LINK_LABEL
                || Strings.containsAny(label, " \t\r\n")
                || !fitsInBrackets(label)) {
            throw new IllegalArgumentException("A footnote label is 1 to 998 characters without spaces, line endings"
                    + " or unescaped brackets, not '" + label + "'");
        }
        return text(label);
    }

    private static boolean fitsInBrackets(String label) {
        boolean escaped = false;
        for (int i = 0; i < label.length(); i++) {
            char c = label.charAt(i);
            if (!escaped && (c == '[' || c == ']')) {
                return false;
            }
            escaped = !escaped && c == '\\';
        }
        return !escaped;
    }

    static String containerName(String name) {
        if (name.isEmpty() || name.startsWith(":") || Strings.containsAny(name, " \t\r\n")) {
            throw new IllegalArgumentException(
                    "The name of a container is one word that does not start with a colon, not '" + name + "'");
        }
        return text(name);
    }

    static String containerTitle(String title) {
        boolean padded = !title.isEmpty()
                && (Ascii.isSpaceOrTab(title.charAt(0)) || Ascii.isSpaceOrTab(title.charAt(title.length() - 1)));
        if (padded || Strings.containsAny(title, "\r\n")) {
            throw new IllegalArgumentException(
                    "The title of a container is one line without spaces at its ends, not '" + title + "'");
        }
        return text(title);
    }
}
