package dev.twinmark.internal.input;

import dev.twinmark.internal.lexical.ByteList;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;

/**
 * Makes the shadow of a string: one byte for each {@code char}. All syntax is ASCII, so the other characters need only
 * keep their places. Each gets a byte that would start a sequence in UTF-8, and the second half of a surrogate pair
 * gets one that would continue it, so that code points are counted alike in a shadow and in UTF-8.
 */
final class Shadow {
    private static final int CHUNK = 4096;
    /** A vector loop starts and ends with single steps, so it does not pay for fewer characters than this. */
    private static final int SHORT = 256;

    private static final int LEAD = 0xC0;
    private static final int CONTINUATION = 0x80;

    private final char[] chars = new char[CHUNK];
    private final char[] flags = new char[CHUNK];

    // The JDK's encoders narrow characters with vector instructions, and stop at the first that does not fit.
    private final CharsetEncoder ascii = StandardCharsets.US_ASCII.newEncoder();
    private final CharsetEncoder latin1 = StandardCharsets.ISO_8859_1.newEncoder();

    /** Fills an empty list, and returns whether the text has a lone surrogate. */
    boolean cast(String text, ByteList shadow) {
        int length = text.length();
        byte[] array = shadow.reserve(length);
        shadow.setSize(length);
        boolean hasLoneSurrogate = false;
        for (int from = 0; from < length; ) {
            int count = Math.min(CHUNK, length - from);
            text.getChars(from, from + count, chars, 0);
            CharBuffer charView = CharBuffer.wrap(chars, 0, count);
            ByteBuffer bytes = ByteBuffer.wrap(array, from, count);
            ascii.encode(charView, bytes, false);
            if (charView.remaining() < SHORT) {
                hasLoneSurrogate |= castSingly(text, from + charView.position(), from + count, array);
            } else {
                squeeze(count);
                while (!latin1.encode(charView, bytes, false).isUnderflow()) {
                    int at = from + charView.position();
                    hasLoneSurrogate |= castSingly(text, at, at + 1, array);
                    charView.get();
                    bytes.put(array[at]);
                }
            }
            from += count;
        }
        return hasLoneSurrogate;
    }

    /**
     * Turns each character into its byte, and a surrogate into a value that no byte holds. There are two loops, and no
     * branch, because the compiler vectorises a shift of 16 bits only when it follows a load.
     */
    private void squeeze(int count) {
        char[] chars = this.chars;
        char[] flags = this.flags;
        for (int i = 0; i < count; i++) {
            flags[i] = (char) -(chars[i] >> 7);
        }
        for (int i = 0; i < count; i++) {
            int surrogate = (((chars[i] >> 11) ^ (Character.MIN_SURROGATE >> 11)) - 1) & 0x100;
            chars[i] = (char) ((chars[i] & 0xFF) | ((flags[i] >> 8) & LEAD) | surrogate);
        }
    }

    /** Casts a range one character at a time, and returns whether it has a lone surrogate. */
    private static boolean castSingly(String text, int from, int to, byte[] shadow) {
        boolean lone = false;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            shadow[i] = (byte) (c < 0x80 ? c : LEAD);
            if (Character.isSurrogate(c)) {
                boolean second = i > 0 && Character.isSurrogatePair(text.charAt(i - 1), c);
                shadow[i] = (byte) (second ? CONTINUATION : LEAD);
                lone |= !second && !Character.isSupplementaryCodePoint(text.codePointAt(i));
            }
        }
        return lone;
    }
}
