package dev.twinmark.internal.inline;

import dev.twinmark.internal.lexical.ByteList;
import dev.twinmark.internal.lexical.Escapes;
import dev.twinmark.internal.lexical.Escapes.Backslash;

/** The forms of a {@link Marks#ADDRESS}, and how each gives a link's text and destination. */
public final class Addresses {
    static final int BRACKETED_URI = 0;
    static final int BRACKETED_EMAIL = 1;
    static final int WWW = 2;
    static final int URL = 3;
    static final int EMAIL = 4;
    static final int MAILTO = 5;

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

    /** Replaces the content of a list by the destination. The link's text is that without its {@link #prefix}. */
    public static void destination(byte[] text, Marks marks, int mark, ByteList to) {
        int form = marks.detail(mark);
        int from = marks.start(mark) + bracketWidth(form);
        int end = marks.end(mark) - bracketWidth(form);
        to.setSize(0);
        to.addAscii(prefix(form));
        switch (form) {
            case WWW, URL -> to.add(text, from, end);
            case EMAIL, MAILTO -> Escapes.append(text, from, end, Backslash.ESCAPES, to);
            default -> Escapes.append(text, from, end, Backslash.LITERAL, to);
        }
    }
}
