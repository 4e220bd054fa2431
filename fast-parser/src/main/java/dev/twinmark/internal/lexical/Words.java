package dev.twinmark.internal.lexical;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Eight bytes at a time. A <em>word</em> is a little-endian {@code long}; a <em>mask</em> has the top bit set in each
 * byte that matched. Reads run past the range asked for, which is why every buffer has {@link ByteList#PADDING}.
 */
public final class Words {
    public static final long ONES = 0x0101010101010101L;
    public static final long TOP_BITS = 0x8080808080808080L;
    public static final long LOW_BITS = 0x7F * ONES;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    public static long read(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    public static void write(byte[] bytes, int at, long word) {
        LONGS.set(bytes, at, word);
    }

    /** Marks the bytes that equal {@code b}. A borrow may mark bytes after the first, so only the first counts. */
    public static long matches(long word, int b) {
        long difference = word ^ (b * ONES);
        return (difference - ONES) & ~difference & TOP_BITS;
    }

    /** The index of the first byte that a mask marks, or 8. */
    public static int first(long mask) {
        return Long.numberOfTrailingZeros(mask) >>> 3;
    }

    /** The first position of a byte in the range, or {@code to}. */
    public static int indexOf(byte[] text, int from, int to, int b) {
        for (int i = from; i < to; i += Long.BYTES) {
            long mask = matches(read(text, i), b);
            if (mask != 0) {
                return Math.min(i + first(mask), to);
            }
        }
        return to;
    }

    /** The position after the first occurrence of an ASCII string in the range, or -1. */
    public static int endOf(byte[] text, int from, int to, String word) {
        int lastStart = to - word.length();
        for (int i = from; (i = indexOf(text, i, to, word.charAt(0))) <= lastStart; i++) {
            if (Ascii.startsWith(text, i, word)) {
                return i + word.length();
            }
        }
        return -1;
    }

    /** The position of the line feed that ends the line. */
    public static int lineEnd(byte[] text, int from) {
        for (int i = from; ; i += Long.BYTES) {
            long mask = matches(read(text, i), '\n');
            if (mask != 0) {
                return i + first(mask);
            }
        }
    }

    /** The first position in the range that is not ASCII, or {@code to}. */
    public static int asciiEnd(byte[] text, int from, int to) {
        for (int i = from; i < to; i += Long.BYTES) {
            long mask = read(text, i) & TOP_BITS;
            if (mask != 0) {
                return Math.min(i + first(mask), to);
            }
        }
        return to;
    }
}
