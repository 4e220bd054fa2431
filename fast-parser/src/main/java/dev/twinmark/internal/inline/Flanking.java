package dev.twinmark.internal.inline;

import dev.twinmark.internal.Options;
import dev.twinmark.internal.lexical.Unicode;

/**
 * Says whether a delimiter run or a straight quote can open and close, from the characters beside it.
 *
 * <p>Rules: flanking.left, flanking.right, emphasis.can-open, emphasis.can-close, smart.opening-quote,
 * smart.after-markup.
 */
final class Flanking {
    static final int CAN_OPEN = 1;
    static final int CAN_CLOSE = 2;
    static final int CAN_DO_BOTH = CAN_OPEN | CAN_CLOSE;

    private static final int WHITESPACE = 0;
    private static final int PUNCTUATION = 1;
    private static final int OTHER = 2;

    /** The punctuation that is more likely to end a phrase than to start one. */
    private static final String ENDS_PHRASE = "!#$%).?]`";

    private final InlineText text;
    private final Marks marks;
    private final boolean seesPastTildes;
    private final boolean cjk;

    Flanking(InlineText text, Marks marks, Options options) {
        this.text = text;
        this.marks = marks;
        this.seesPastTildes = options.strikethrough();
        this.cjk = options.cjk();
    }

    int ofRun(int start, int end) {
        int b = text.bytes[start];
        int before = classOf(cjk ? CjkNeighbours.baseBefore(text, start) : text.codePointBefore(start));
        int after = classOf(text.codePointAt(end));
        boolean left = flanks(after, before);
        boolean right = flanks(before, after);
        if (cjk && CjkNeighbours.touch(text, start, end)) {
            left = after != WHITESPACE;
            right = before != WHITESPACE;
        }
        if (b == '_') {
            return role(left && before != OTHER, right && after != OTHER);
        }
        if (seesPastTildes && b != '~') {
            left = left || hasWordAfterTildes(end);
            right = right || hasWordBeforeTildes(start);
        }
        return role(left, right);
    }

    private boolean hasWordAfterTildes(int end) {
        return text.at(end) == '~' && classOf(text.codePointAt(text.at(end + 1) == '~' ? end + 2 : end + 1)) == OTHER;
    }

    private boolean hasWordBeforeTildes(int start) {
        return text.at(start - 1) == '~'
                && classOf(text.codePointBefore(text.at(start - 2) == '~' ? start - 2 : start - 1)) == OTHER;
    }

    int ofQuote(int at) {
        int previous = text.codePointBefore(at);
        int before = classOf(previous);
        int after = classOf(text.codePointAt(at + 1));
        boolean closes = flanks(before, after);
        boolean opens = flanks(after, before)
                && previous != ']'
                && previous != ')'
                && (!closes || previous == '(' || previous == '[')
                && !(text.bytes[at] == '\'' && followsMarkup(at));
        return role(opens, closes);
    }

    /** Whether markup has just ended, so that a single quote is an apostrophe. */
    private boolean followsMarkup(int at) {
        int last = marks.limit() - Marks.STRIDE;
        if (last < 0 || marks.end(last) != at) {
            return false;
        }
        return switch (marks.kind(last)) {
            case Marks.CODE, Marks.MATH, Marks.DISPLAY_MATH -> true;
            case Marks.ADDRESS -> Addresses.bracketWidth(marks.detail(last)) > 0;
            case Marks.HTML -> text.bytes[marks.start(last) + 1] == '/';
            default -> followsClosingRuns(at, last);
        };
    }

    private boolean followsClosingRuns(int at, int last) {
        int start = at;
        for (int mark = last; mark >= 0 && marks.end(mark) == start && isDelimiter(mark); mark -= Marks.STRIDE) {
            start--;
        }
        int previous = text.codePointBefore(start);
        return start < at && (classOf(previous) == OTHER || ENDS_PHRASE.indexOf(previous) >= 0);
    }

    private boolean isDelimiter(int mark) {
        return marks.kind(mark) == Marks.UNUSED && text.bytes[marks.end(mark) - 1] != '[';
    }

    private static int role(boolean opens, boolean closes) {
        return (opens ? CAN_OPEN : 0) | (closes ? CAN_CLOSE : 0);
    }

    private static int classOf(int codePoint) {
        return Unicode.isWhitespace(codePoint) ? WHITESPACE : Unicode.isPunctuation(codePoint) ? PUNCTUATION : OTHER;
    }

    /** Whether a run is flanking on the side of {@code inner}. */
    private static boolean flanks(int inner, int outer) {
        return inner == OTHER || (inner == PUNCTUATION && outer != OTHER);
    }
}
