package dev.twinmark.internal.input;

import dev.twinmark.internal.text.ByteList;
import dev.twinmark.internal.text.Utf8;
import dev.twinmark.internal.text.Words;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;

/**
 * Strings to UTF-8, with U+FFFD for lone surrogates. {@code String.getBytes} would write a question mark for those,
 * allocate four times the result, and go byte by byte once a string holds a single curly quote.
 */
final class Utf8Encoder {
    private static final int CHUNK = 4096;

    /** A run of ASCII this long is handed to the JDK's encoder, which is vectorised but slow to enter. */
    private static final int LONG_RUN = 16;

    private final char[] chars = new char[CHUNK];
    private final CharBuffer charView = CharBuffer.wrap(chars);
    private final CharsetEncoder ascii = StandardCharsets.US_ASCII.newEncoder();

    /** Appends the text, stopping early once the list is larger than {@code maxSize}. */
    void encode(String text, long maxSize, ByteList to) {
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
    }

    private int encodeChunk(int count, byte[] bytes, int start) {
        char[] chars = this.chars;
        ByteBuffer byteView = ByteBuffer.wrap(bytes);
        int at = start;
        int i = 0;
        while (i < count) {
            char c = chars[i];
            if (c < 0x80) {
                int shortEnd = Math.min(count, i + LONG_RUN);
                do {
                    bytes[at++] = (byte) c;
                } while (++i < shortEnd && (c = chars[i]) < 0x80);
                if (i == shortEnd && i < count) {
                    ascii.encode(charView.limit(count).position(i), byteView.position(at), false);
                    i = charView.position();
                    at = byteView.position();
                }
            } else if (c < 0x800) {
                bytes[at++] = (byte) (0xC0 | c >> 6);
                bytes[at++] = (byte) (0x80 | (c & 0x3F));
                i++;
            } else if (!Character.isSurrogate(c)) {
                do {
                    Words.write(bytes, at, 0x8080E0 | c >> 12 | (c << 2 & 0x3F00) | (c & 0x3F) << 16);
                    at += 3;
                } while (++i < count && (c = chars[i]) >= 0x800 && !Character.isSurrogate(c));
            } else {
                int codePoint = Character.codePointAt(chars, i, count);
                at = Utf8.encode(codePoint == c ? Utf8.REPLACEMENT : codePoint, bytes, at);
                i += Character.charCount(codePoint);
            }
        }
        return at;
    }
}
