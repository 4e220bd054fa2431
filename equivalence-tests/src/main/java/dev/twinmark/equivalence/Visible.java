package dev.twinmark.equivalence;

import java.util.Locale;

/** Shows the characters that decide a parse and cannot be seen. Different texts never look the same. */
public final class Visible {
    private static final String SIGNS = "·→␍⏎∎⟨";

    private Visible() {}

    /** On one line: a space is {@code ·}, a tab {@code →}, CR {@code ␍}, LF {@code ⏎}, and NUL {@code ⟨U+0000⟩}. */
    public static String line(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(c -> shown.append(character(c)));
        return shown.toString();
    }

    /** As {@link #line}, but broken after each line ending. */
    public static String lines(String text) {
        return line(text).replaceAll("(⏎|␍(?!⏎))(?!\\z)", "$1\n");
    }

    /** One code point as {@link #line} shows it. */
    public static String character(int c) {
        return switch (c) {
            case ' ' -> "·";
            case '\t' -> "→";
            case '\r' -> "␍";
            case '\n' -> "⏎";
            default -> isHidden(c) || SIGNS.indexOf(c) >= 0 ? numbered(c) : Character.toString(c);
        };
    }

    /** A code point by its number. */
    public static String numbered(int c) {
        return String.format(Locale.ROOT, "⟨U+%04X⟩", c);
    }

    private static boolean isHidden(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.UNASSIGNED,
                    Character.PRIVATE_USE,
                    Character.NON_SPACING_MARK,
                    Character.SPACE_SEPARATOR,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> true;
            default -> false;
        };
    }
}
