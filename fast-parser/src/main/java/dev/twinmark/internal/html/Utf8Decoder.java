package dev.twinmark.internal.html;

import dev.twinmark.internal.text.ByteList;
import dev.twinmark.internal.text.Utf8;
import dev.twinmark.internal.text.Words;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/**
 * Well-formed UTF-8 to a string. The JDK's constructor goes byte by byte, and allocates three scratch arrays, once there
 * is a single character outside ASCII.
 */
public final class Utf8Decoder {
    private final CharsetDecoder latin1 = StandardCharsets.ISO_8859_1.newDecoder();
    private char[] chars = new char[0];

    public String decode(ByteList utf8) {
        byte[] bytes = utf8.array();
        int size = utf8.size();
        int asciiEnd = Words.asciiEnd(bytes, 0, size);
        if (asciiEnd == size) {
            return new String(bytes, 0, size, StandardCharsets.ISO_8859_1);
        }
        char[] buffer = chars.length >= size ? chars : new char[Math.max(size, Math.min(2 * size, ByteList.MAX_KEPT))];
        if (buffer.length <= ByteList.MAX_KEPT) {
            chars = buffer;
        }
        return new String(buffer, 0, decode(bytes, size, buffer));
    }

    private int decode(byte[] bytes, int size, char[] to) {
        ByteBuffer byteView = ByteBuffer.wrap(bytes);
        CharBuffer charView = CharBuffer.wrap(to);
        int count = 0;
        int i = 0;
        while (i < size) {
            int lead = bytes[i];
            if (lead >= 0) {
                if ((Words.read(bytes, i) & Words.TOP_BITS) == 0) {
                    // The JDK widens Latin-1 with vector instructions.
                    int end = Words.asciiEnd(bytes, i, size);
                    latin1.decode(byteView.limit(end).position(i), charView.position(count), false);
                    count += end - i;
                    i = end;
                } else {
                    to[count++] = (char) lead;
                    i++;
                }
            } else if ((lead & 0xF0) == 0xE0) {
                to[count++] = (char) (lead << 12 | (bytes[i + 1] & 0x3F) << 6 | (bytes[i + 2] & 0x3F));
                i += 3;
            } else if ((lead & 0xE0) == 0xC0) {
                to[count++] = (char) ((lead & 0x1F) << 6 | (bytes[i + 1] & 0x3F));
                i += 2;
            } else {
                count += Character.toChars(Utf8.codePointAt(bytes, i), to, count);
                i += 4;
            }
        }
        return count;
    }
}
