package dev.twinmark.internal.input;

import dev.twinmark.internal.lexical.IntList;
import dev.twinmark.internal.lexical.Words;

/** Turns positions into offsets in the caller's string. */
public final class Offsets {
    private final Source source;

    /** For each word of the document, the number of UTF-16 units before it. Empty if each position is one unit. */
    private final IntList unitsBefore;

    /** Most documents have positions that are offsets already, up to the spill area. */
    private final int unchangedBelow;

    private int lastPosition;
    private int lastOffset;

    /** If nobody will look at them, offsets need not be {@code exact}, which spares a pass over UTF-8. */
    public Offsets(Source source, IntList storage, boolean exact) {
        this.source = source;
        this.unitsBefore = storage;
        byte[] text = source.text();
        if (exact && !source.isShadow() && Words.asciiEnd(text, 0, source.length()) < source.length()) {
            int words = source.length() / Long.BYTES + 1;
            storage.extend(words);
            int units = 0;
            for (int word = 0; word < words; word++) {
                storage.set(word, units);
                units += Long.BYTES + surplus(Words.read(text, word * Long.BYTES));
            }
        }
        unchangedBelow = storage.size() == 0 && source.crlfsBefore(source.length()) == 0 ? source.length() : 0;
    }

    public int of(int position) {
        return position < unchangedBelow ? position : mapped(position);
    }

    private int mapped(int position) {
        // A node usually starts where the one before it ended.
        if (position != lastPosition) {
            lastPosition = position;
            lastOffset = compute(source.origin(position));
        }
        return lastOffset;
    }

    private int compute(int origin) {
        int units = origin;
        if (unitsBefore.size() > 0) {
            int bytesInWord = origin % Long.BYTES;
            long head = Words.read(source.text(), origin - bytesInWord) & ((1L << (bytesInWord * Byte.SIZE)) - 1);
            units = unitsBefore.get(origin / Long.BYTES) + bytesInWord + surplus(head);
        }
        return units + source.crlfsBefore(origin);
    }

    /** The offset after the line ending at a position. In the spill area, the next position is on the next line. */
    public int afterLineEnding(int position) {
        if (position < unchangedBelow) {
            return position + 1;
        }
        int origin = source.origin(position);
        return of(origin) + 1 + source.crlfsBefore(origin + 1) - source.crlfsBefore(origin);
    }

    /** UTF-16 units less bytes: a continuation byte counts for none, and the lead of four bytes for two. */
    private static int surplus(long word) {
        long top = word & Words.TOP_BITS;
        return Long.bitCount(top & word << 1 & word << 2 & word << 3) - Long.bitCount(top & ~(word << 1));
    }
}
