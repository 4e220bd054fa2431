package dev.twinmark.internal.inline;

import dev.twinmark.internal.lexical.Ascii;

/**
 * Dashes and ellipses. Quotes pair as {@link Delimiters} do.
 *
 * <p>Rules: smart.ellipsis, smart.dashes.
 */
final class SmartPunctuation {
    private static final int EM_DASH_HYPHENS = 3;
    private static final int EN_DASH_HYPHENS = 2;

    private SmartPunctuation() {}

    static int takePeriod(byte[] text, int at, Marks marks) {
        return Ascii.startsWith(text, at, "...") ? marks.add(Marks.SMART, at, at + 3, '…') : at + 1;
    }

    static int takeHyphens(byte[] text, int start, Marks marks) {
        int end = Ascii.runEnd(text, start);
        int length = end - start;
        if (length == 1) {
            return end;
        }
        int enDashes = length % 3 == 0 ? 0 : length % 2 == 0 ? length / 2 : length % 3 == 2 ? 1 : 2;
        int i = start;
        while (i < end - enDashes * EN_DASH_HYPHENS) {
            i = marks.add(Marks.SMART, i, i + EM_DASH_HYPHENS, '—');
        }
        while (i < end) {
            i = marks.add(Marks.SMART, i, i + EN_DASH_HYPHENS, '–');
        }
        return end;
    }
}
