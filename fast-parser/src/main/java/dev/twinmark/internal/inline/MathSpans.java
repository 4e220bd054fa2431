package dev.twinmark.internal.inline;

import dev.twinmark.internal.lexical.Ascii;

/**
 * The inline syntax of the {@code math} extension. A search ends at the next possible opener, so all are linear.
 *
 * <p>Rules: math.inline, math.display.
 */
final class MathSpans {
    private final InlineText text;
    private final Marks marks;

    MathSpans(InlineText text, Marks marks) {
        this.text = text;
        this.marks = marks;
    }

    /** Takes the run of dollars at a position, with the math if it opens any, and returns the end. */
    int take(int start) {
        int content = Ascii.runEnd(text.bytes, start);
        return switch (content - start) {
            case 1 -> takeInline(start, content);
            case 2 -> takeDisplay(start, content);
            default -> content;
        };
    }

    private int takeInline(int start, int content) {
        if (Ascii.isAlphanumeric(text.at(start - 1)) || Ascii.isSpaceOrLineEnd(text.at(content))) {
            return content;
        }
        int close = nextDollar(content);
        int after = text.at(close + 1);
        if (close >= text.to
                || Ascii.isSpaceOrLineEnd(text.bytes[close - 1])
                || after == '$'
                || Ascii.isAlphanumeric(after)) {
            return content;
        }
        boolean backticks = close - content >= 3 && text.bytes[content] == '`' && text.bytes[close - 1] == '`';
        return marks.add(Marks.MATH, start, close + 1, backticks ? 2 : 1);
    }

    private int takeDisplay(int start, int content) {
        for (int i = content; (i = nextDollar(i)) < text.to; ) {
            int end = Ascii.runEnd(text.bytes, i);
            if (end - i == 2) {
                return marks.add(Marks.DISPLAY_MATH, start, end, 2);
            }
            i = end;
        }
        return content;
    }

    private int nextDollar(int from) {
        int i = from;
        while (i < text.to && text.bytes[i] != '$') {
            i += text.bytes[i] == '\\' ? 2 : 1;
        }
        return i;
    }
}
