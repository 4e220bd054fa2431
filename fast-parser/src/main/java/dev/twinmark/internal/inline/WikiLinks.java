package dev.twinmark.internal.inline;

import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.Escapes;

/**
 * The {@code wiki-links} extension. A search ends at the next bracket, so all are linear.
 *
 * <p>Rules: wiki-link.
 */
public final class WikiLinks {
    /** How many brackets there are at each end. */
    public static final int BRACKETS = 2;

    private WikiLinks() {}

    /** Takes the wiki link that starts at a bracket, and returns its end; or -1. */
    static int take(InlineText text, int open, Marks marks) {
        if (text.at(open + 1) != '[') {
            return -1;
        }
        int pipe = -1;
        int close = open + BRACKETS;
        for (int b; (b = text.at(close)) != '[' && b != ']' && b != '\n'; ) {
            int next = Escapes.isEscape(text.bytes, close, text.to) ? close + 2 : close + 1;
            pipe = pipe < 0 && text.bytes[next - 1] == '|' ? close : pipe;
            close = next;
        }
        int pageEnd = pipe < 0 ? close : pipe;
        boolean closed = text.at(close) == ']' && text.at(close + 1) == ']' && text.at(close + BRACKETS) != '(';
        return closed && Ascii.skipSpaces(text.bytes, open + BRACKETS) < pageEnd
                ? marks.add(Marks.WIKI, open, close + BRACKETS, pageEnd)
                : -1;
    }

    /** Where the text of a link starts. If it has none, that is where its page does. */
    public static int textStart(byte[] text, Marks marks, int mark) {
        int close = marks.end(mark) - BRACKETS;
        int pageEnd = marks.detail(mark);
        int start = pageEnd == close ? close : Ascii.skipSpaces(text, pageEnd + (text[pageEnd] == '|' ? 1 : 2));
        return start < close ? start : pageStart(text, marks, mark);
    }

    public static int pageStart(byte[] text, Marks marks, int mark) {
        return Ascii.skipSpaces(text, marks.start(mark) + BRACKETS);
    }
}
