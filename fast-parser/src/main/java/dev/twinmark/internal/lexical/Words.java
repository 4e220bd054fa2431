package dev.twinmark.internal.lexical;

/**
 * Eight bytes at a time. A <em>word</em> is a little-endian {@code long}; a <em>mask</em> has the top bit set in each
 * byte that matched. Reads run past the range asked for, which is why every buffer has {@link ByteList#PADDING}.
 */
public final class Words {
    public static final long ONES = 0x0101010101010101L;
    public static final long TOP_BITS = 0x8080808080808080L;
    public static final long LOW_BITS = 0x7F * ONES;

    /** Whether words are put together from bytes. It is a constant to the JIT compiler, which drops the other branch. */
    public static final boolean PLAIN = Boolean.getBoolean("twinmark.plain") || !hasHandle();

    private Words() {}

    /** Older Android lacks the class, and its build tools may replace the call with one that throws. */
    private static boolean hasHandle() {
        try {
            return WordHandle.read(new byte[] {0, 1, 0, 0, 0, 0, 0, 0, 0}, 1) == 1;
        } catch (LinkageError | RuntimeException missing) {
            return false;
        }
    }

    public static long read(byte[] bytes, int at) {
        return PLAIN ? readBytes(bytes, at) : WordHandle.read(bytes, at);
    }

    public static void write(byte[] bytes, int at, long word) {
        if (PLAIN) {
            writeBytes(bytes, at, word);
        } else {
            WordHandle.write(bytes, at, word);
        }
    }

    static long readBytes(byte[] bytes, int at) {
        long word = 0;
        for (int i = Long.BYTES - 1; i >= 0; i--) {
            word = (word << Byte.SIZE) | (bytes[at + i] & 0xFF);
        }
        return word;
    }

    static void writeBytes(byte[] bytes, int at, long word) {
        for (int i = 0; i < Long.BYTES; i++) {
            bytes[at + i] = (byte) (word >>> (i * Byte.SIZE));
        }
    }

    /** Marks the bytes that equal {@code b}. A borrow may mark bytes after the first, so only the first counts. */
    public static long matches(long word, int b) {
        long difference = word ^ (b * ONES);
        return (difference - ONES) & ~difference & TOP_BITS;
    }

    /** On bytes of seven bits this sum never carries into the next byte, and the top bit of each holds the answer. */
    public static long differs(long ascii, int b) {
        return (ascii ^ (b * ONES)) + LOW_BITS;
    }

    /** As {@link #differs}, for the bytes that are {@code b} or more. */
    public static long atLeast(long ascii, int b) {
        return ascii + (0x80 - b) * ONES;
    }

    /** Marks the bytes before a positive index, which may lie past the word. */
    public static long before(int index) {
        return TOP_BITS >>> (Byte.SIZE * Math.max(0, Long.BYTES - index));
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
