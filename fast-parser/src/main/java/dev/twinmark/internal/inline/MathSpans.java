package dev.twinmark.internal.inline;

import dev.twinmark.internal.lexical.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * The inline syntax of the {@code math} and {@code latex-math} extensions. A search ends at the next possible opener,
 * even in a code span, so all are linear.
 *
 * <p>Rules: math.inline, math.display, latex.inline, latex.display.
 */
final class MathSpans {
    private final InlineText text;
    private final Marks marks;
    /** Null if code spans are switched off. */
    private final @Nullable CodeSpans codeSpans;

    MathSpans(InlineText text, Marks marks, @Nullable CodeSpans codeSpans) {
        this.text = text;
        this.marks = marks;
        this.codeSpans = codeSpans;
    }

    /** Takes the run of dollars at a position, with the math if it opens any, and returns the end. */
    int takeDollars(int start) {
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
        int close = next('$', afterGuardedCode(content));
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

    /** Passes a code span that is directly followed by a dollar. Otherwise the scan takes it next, which pays for this. */
    private int afterGuardedCode(int start) {
        if (codeSpans == null || text.bytes[start] != '`') {
            return start;
        }
        int content = Ascii.runEnd(text.bytes, start);
        int end = codeSpans.end(content - start, content);
        return text.at(end) == '$' ? end : start;
    }

    private int takeDisplay(int start, int content) {
        for (int i = content; (i = next('$', i)) < text.to; ) {
            int end = Ascii.runEnd(text.bytes, i);
            if (end - i == 2) {
                return marks.add(Marks.DISPLAY_MATH, start, end, 2);
            }
            i = end;
        }
        return content;
    }

    /** Takes the math that the escape at a position opens, and returns its end; or -1. */
    int takeLatex(int start) {
        int opener = text.bytes[start + 1];
        if (opener != '(' && opener != '[') {
            return -1;
        }
        int closer = opener == '(' ? ')' : ']';
        int content = start + 2;
        int close = next('\\', content);
        while (close < text.to && text.at(close + 1) != opener && text.at(close + 1) != closer) {
            close = next('\\', close + 2);
        }
        while (content < close && Ascii.isSpaceOrLineEnd(text.bytes[content])) {
            content++;
        }
        return content < close && text.at(close + 1) == closer
                ? marks.add(opener == '(' ? Marks.MATH : Marks.DISPLAY_MATH, start, close + 2, 2)
                : -1;
    }

    /** The next such byte that no backslash hides; the end of the text if there is none, or a code span has one first. */
    private int next(int sought, int from) {
        int i = from;
        while (i < text.to && text.bytes[i] != sought) {
            i = text.bytes[i] == '`' ? afterCode(i, sought) : text.bytes[i] == '\\' ? i + 2 : i + 1;
        }
        return Math.min(i, text.to);
    }

    private int afterCode(int start, int sought) {
        int content = Ascii.runEnd(text.bytes, start);
        if (codeSpans == null || !codeSpans.closes(content - start, content)) {
            return content;
        }
        for (int i = content; text.bytes[i] != sought; ) {
            int end = text.bytes[i] == '`' ? Ascii.runEnd(text.bytes, i) : i + 1;
            if (text.bytes[i] == '`' && end - i == content - start) {
                return end;
            }
            i = end;
        }
        return text.to;
    }
}
