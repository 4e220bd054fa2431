package dev.twinmark.internal.inline;

import dev.twinmark.internal.lexical.Unicode;

/**
 * The characters beside a delimiter run as the {@code cjk} extension sees them: a variation selector goes with its base.
 *
 * <p>Rules: cjk.beside.
 */
final class CjkNeighbours {
    private static final int FIRST_SELECTOR = 0xFE00;
    /** The next one asks for an emoji. */
    private static final int LAST_SELECTOR = 0xFE0E;
    /** Asks for the full-width form of a quotation mark. */
    private static final int FULL_WIDTH_SELECTOR = 0xFE01;

    private CjkNeighbours() {}

    /** The character before a position, or its base if it is a variation selector that has one. */
    static int baseBefore(InlineText text, int position) {
        int previous = text.codePointBefore(position);
        if (previous < FIRST_SELECTOR || previous > LAST_SELECTOR) {
            return previous;
        }
        int base = text.codePointBefore(position - text.source.width(previous));
        return Unicode.isWhitespace(base) ? previous : base;
    }

    /** Whether there is a CJK character on either side of a run. */
    static boolean touch(InlineText text, int start, int end) {
        int before = baseBefore(text, start);
        int after = text.codePointAt(end);
        return Unicode.isCjk(before)
                || Unicode.isCjk(after)
                || (isQuotationMark(before) && text.codePointBefore(start) == FULL_WIDTH_SELECTOR)
                || (isQuotationMark(after) && text.codePointAt(end + text.source.width(after)) == FULL_WIDTH_SELECTOR);
    }

    private static boolean isQuotationMark(int codePoint) {
        return codePoint == '‘' || codePoint == '’' || codePoint == '“' || codePoint == '”';
    }
}
