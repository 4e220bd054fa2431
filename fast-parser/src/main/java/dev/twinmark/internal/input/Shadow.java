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
        ByteBuffer bytes = ByteBuffer.wrap(shadow.reserve(length));
        shadow.setSize(length);
        boolean hasLoneSurrogate = false;
        for (int from = 0; from < length; ) {
            int count = Math.min(CHUNK, length - from);
            text.getChars(from, from + count, chars, 0);
            CharBuffer charView = CharBuffer.wrap(chars, 0, count);
            ascii.encode(charView, bytes, false);
            if (charView.hasRemaining()) {
                squeeze(count);
                while (!latin1.encode(charView, bytes, false).isUnderflow()) {
                    hasLoneSurrogate |= !castSurrogate(text, bytes);
                    charView.get();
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

    /** Adds the byte of the next character, a surrogate, and returns whether that is half of a pair. */
    private static boolean castSurrogate(String text, ByteBuffer bytes) {
        int at = bytes.position();
        boolean second = at > 0 && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at));
        bytes.put((byte) (second ? CONTINUATION : LEAD));
        return second || Character.isSupplementaryCodePoint(text.codePointAt(at));
    }
}
