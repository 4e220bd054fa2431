package dev.twinmark.internal.inline;

import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.Escapes.Backslash;

/** The forms of a {@link Marks#ADDRESS}, and how each gives a link's text and destination. */
public final class Addresses {
    static final int BRACKETED_URI = 0;
    static final int BRACKETED_EMAIL = 1;
    static final int WWW = 2;
    static final int URL = 3;
    static final int EMAIL = 4;
    static final int EMAIL_WITH_SCHEME = 5;

    private Addresses() {}

    /** How many bytes at each end of the mark are angle brackets. */
    public static int bracketWidth(int form) {
        return form == BRACKETED_URI || form == BRACKETED_EMAIL ? 1 : 0;
    }

    /** What the destination has before the text. */
    public static String prefix(int form) {
        return switch (form) {
            case BRACKETED_EMAIL, EMAIL -> "mailto:";
            case WWW -> "http://";
            default -> "";
        };
    }

    /** The link's text. Its destination is that after its {@link #prefix}. */
    public static String text(Source source, Marks marks, int mark) {
        int form = marks.detail(mark);
        int from = marks.start(mark) + bracketWidth(form);
        int to = marks.end(mark) - bracketWidth(form);
        return switch (form) {
            case WWW, URL -> source.string(from, to);
            case EMAIL, EMAIL_WITH_SCHEME -> source.decoded(from, to, Backslash.ESCAPES);
            default -> source.decoded(from, to, Backslash.LITERAL);
        };
    }
}
