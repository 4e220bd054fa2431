package dev.twinmark.equivalence.compare;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/** A document as the bytes entry points get it. A string can stand for any bytes, so they shrink and store alike. */
final class Bytes {
    private static final int FIRST_RAW = 0xDC80;
    private static final int LAST_RAW = 0xDCFF;

    private Bytes() {}

    /** UTF-8. A lone U+DC80 to U+DCFF is the raw byte 80 to FF, and another lone surrogate takes three bytes. */
    static byte[] of(String text) {
        if (text.chars().noneMatch(c -> Character.isSurrogate((char) c))) {
            return text.getBytes(StandardCharsets.UTF_8);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        text.codePoints().forEach(c -> {
            if (c >= FIRST_RAW && c <= LAST_RAW) {
                bytes.write(c & 0xFF);
            } else if (Character.getType(c) == Character.SURROGATE) {
                bytes.write(0xE0 | c >> 12);
                bytes.write(0x80 | (c >> 6 & 0x3F));
                bytes.write(0x80 | (c & 0x3F));
            } else {
                bytes.writeBytes(Character.toString(c).getBytes(StandardCharsets.UTF_8));
            }
        });
        return bytes.toByteArray();
    }

    /** Strict, since a lenient decoder would mend output that is not UTF-8 and so hide the fault. */
    static String decode(byte[] utf8) throws CharacterCodingException {
        return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(utf8)).toString();
    }
}
