package dev.twinmark.internal.html;

import dev.twinmark.internal.lexical.ByteList;
import dev.twinmark.internal.lexical.Utf8;
import dev.twinmark.internal.lexical.Words;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Well-formed UTF-8 to a string. The JDK's constructor goes byte by byte, and allocates three scratch arrays, once there
 * is a single character outside ASCII.
 */
public final class Utf8Decoder {
    private static final int SLICE = ByteList.MAX_KEPT / Character.BYTES - ByteList.PADDING;

    private final CharsetDecoder latin1 = StandardCharsets.ISO_8859_1.newDecoder();
    private char[] chars = new char[0];

    /** Adds the text to a list: as one string or, so that the buffer stays small, as several. */
    public void decode(ByteList utf8, List<String> strings) {
        byte[] bytes = utf8.array();
        int size = utf8.size();
        if (Words.asciiEnd(bytes, 0, size) == size) {
            strings.add(new String(bytes, 0, size, StandardCharsets.ISO_8859_1));
            return;
        }
        if (chars.length < Math.min(size, SLICE) + ByteList.PADDING) {
            chars = new char[2 * Math.min(size, SLICE / 2) + ByteList.PADDING];
        }
        // Each step may read a word past the end. The zeros there are decoded too, and taken off again.
        Words.write(bytes, size, 0);
        for (int i = 0; i < size; ) {
            i = decodeSlice(bytes, i, i + Math.min(size - i, SLICE), size, strings);
        }
    }

    /** Decodes up to {@code limit} or a little past it, and returns where it stopped. */
    private int decodeSlice(byte[] bytes, int from, int limit, int size, List<String> strings) {
        char[] to = chars;
        ByteBuffer byteView = ByteBuffer.wrap(bytes);
        CharBuffer charView = CharBuffer.wrap(to);
        int count = 0;
        int i = from;
        while (i < limit) {
            long word = Words.read(bytes, i);
            if ((word & Words.TOP_BITS) == 0) {
                int end = i + Long.BYTES;
                if (((Words.read(bytes, end) | Words.read(bytes, end + Long.BYTES)) & Words.TOP_BITS) == 0) {
                    // The JDK widens Latin-1 with vector instructions, which repays the call for a long run.
                    end = Words.asciiEnd(bytes, end, limit);
                    latin1.decode(byteView.limit(end).position(i), charView.position(count), false);
                } else {
                    widen(word, to, count);
                }
                count += end - i;
                i = end;
            } else if (Utf8.startsWithTwoTriples(word)) {
                long pair = (word & 0x0F00000FL) << 12 | (word >>> 2 & 0xFC0000FC0L) | (word >>> 16 & 0x3F00003FL);
                to[count] = (char) pair;
                to[count + 1] = (char) (pair >>> 24);
                count += 2;
                i += 6;
            } else if ((byte) word >= 0) {
                int ascii = Words.first(word & Words.TOP_BITS);
                widen(word, to, count);
                count += ascii;
                i += ascii;
            } else if ((word & 0xF0) == 0xE0) {
                to[count++] = (char) (word << 12 | (word >>> 2 & 0xFC0) | (word >>> 16 & 0x3F));
                i += 3;
            } else if ((word & 0xE0) == 0xC0) {
                to[count++] = (char) ((word & 0x1F) << 6 | (word >>> 8 & 0x3F));
                i += 2;
            } else {
                count += Character.toChars(Utf8.codePointAt(bytes, i), to, count);
                i += 4;
            }
        }
        strings.add(new String(to, 0, count - Math.max(0, i - size)));
        return i;
    }

    private static void widen(long word, char[] to, int at) {
        to[at + 7] = (char) (word >>> 56);
        to[at] = (char) (word & 0xFF);
        to[at + 1] = (char) (word >>> 8 & 0xFF);
        to[at + 2] = (char) (word >>> 16 & 0xFF);
        to[at + 3] = (char) (word >>> 24 & 0xFF);
        to[at + 4] = (char) (word >>> 32 & 0xFF);
        to[at + 5] = (char) (word >>> 40 & 0xFF);
        to[at + 6] = (char) (word >>> 48 & 0xFF);
    }
}
