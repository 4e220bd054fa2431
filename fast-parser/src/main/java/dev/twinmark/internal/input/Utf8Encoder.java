package dev.twinmark.internal.input;

import dev.twinmark.internal.lexical.ByteList;
import dev.twinmark.internal.lexical.Utf8;
import dev.twinmark.internal.lexical.Words;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Strings to UTF-8, with U+FFFD for lone surrogates. {@code String.getBytes} would write a question mark for those,
 * allocate four times the result, and go byte by byte once a string holds a single curly quote.
 */
final class Utf8Encoder {
    private static final int CHUNK = 4096;

    private static final int GROUP = 8;
    private static final int LOOK_AHEAD = 32;

    /**
     * Text that mixes scripts defeats branch prediction, so characters are encoded by table. The entry for a character's
     * upper ten bits holds: in bits 0 to 23 its bytes without its lower six bits; from bit {@code LENGTH} their number;
     * from bit {@code SHIFT} where the six bits go; and in the sign whether it is a surrogate.
     */
    private static final int[] PATTERNS = patterns();

    private static final int LENGTH = 24;
    private static final int SHIFT = 26;

    private final char[] chars = new char[CHUNK + LOOK_AHEAD];
    private final CharBuffer charView = CharBuffer.wrap(chars);
    private final CharsetEncoder ascii = StandardCharsets.US_ASCII.newEncoder();

    private boolean replaced;

    /**
     * Appends the text, stopping early once the list is larger than {@code maxSize}. Returns whether there was a lone
     * surrogate.
     */
    boolean encode(String text, long maxSize, ByteList to) {
        replaced = false;
        to.reserve((int) Math.min(text.length(), maxSize));
        for (int from = 0; from < text.length() && to.size() <= maxSize; ) {
            int count = Math.min(CHUNK, text.length() - from);
            if (count == CHUNK && Character.isHighSurrogate(text.charAt(from + count - 1))) {
                count--;
            }
            text.getChars(from, from + count, chars, 0);
            to.setSize(encodeChunk(count, to.reserve(3 * count), to.size()));
            from += count;
        }
        return replaced;
    }

    private int encodeChunk(int count, byte[] bytes, int start) {
        // Each step may read past the end. The spaces there are encoded too, and taken off again.
        char[] chars = this.chars;
        Arrays.fill(chars, count, count + LOOK_AHEAD, ' ');
        ByteBuffer byteView = ByteBuffer.wrap(bytes);
        int at = start;
        int i = 0;
        while (i < count) {
            if ((chars[i] | chars[i + 7] | chars[i + 15] | chars[i + 23] | chars[i + 31]) < 0x80) {
                // The JDK narrows ASCII with vector instructions, which repays the call for a long run.
                ascii.encode(charView.limit(count).position(i), byteView.position(at), false);
                i = charView.position();
                at = byteView.position();
            }
            int groupStart = at;
            int flags = 0;
            for (int k = 0; k < GROUP; k++) {
                char c = chars[i + k];
                int pattern = PATTERNS[c >> 6];
                Words.write(bytes, at, pattern | (c & 0x3F) << (pattern >>> SHIFT));
                at += pattern >>> LENGTH & 3;
                flags |= pattern;
            }
            int groupEnd = i + GROUP;
            if (flags < 0) {
                groupEnd += Character.isSurrogatePair(chars[groupEnd - 1], chars[groupEnd]) ? 1 : 0;
                at = encodeWithSurrogates(i, groupEnd, bytes, groupStart);
            }
            i = groupEnd;
        }
        return at - (i - count);
    }

    private int encodeWithSurrogates(int from, int to, byte[] bytes, int start) {
        int at = start;
        for (int i = from; i < to; ) {
            int codePoint = Character.codePointAt(chars, i, to);
            boolean lone = codePoint == chars[i] && Character.isSurrogate(chars[i]);
            replaced |= lone;
            at = Utf8.encode(lone ? Utf8.REPLACEMENT : codePoint, bytes, at);
            i += Character.charCount(codePoint);
        }
        return at;
    }

    private static int[] patterns() {
        int[] patterns = new int[1 << 10];
        byte[] encoded = new byte[Long.BYTES];
        for (int high = 0; high < patterns.length; high++) {
            int length = Utf8.encode(high << 6, encoded, 0);
            patterns[high] = (int) Words.read(encoded, 0)
                    | length << LENGTH
                    | ((length - 1) * Byte.SIZE) << SHIFT
                    | (Character.isSurrogate((char) (high << 6)) ? Integer.MIN_VALUE : 0);
        }
        return patterns;
    }
}
