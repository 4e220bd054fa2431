package dev.twinmark.internal.lexical;

import java.nio.charset.StandardCharsets;

/** Reads UTF-8 that is known to be well formed. */
public final class Utf8 {
    public static final int REPLACEMENT = 0xFFFD;

    private Utf8() {}

    public static boolean isContinuation(int b) {
        return (b & 0xC0) == 0x80;
    }

    public static int length(int codePoint) {
        return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    }

    /** The size that a string has in UTF-8. */
    public static long length(String text) {
        long size = 0;
        for (int i = 0; i < text.length(); ) {
            int codePoint = text.codePointAt(i);
            size += length(codePoint);
            i += Character.charCount(codePoint);
        }
        return size;
    }

    public static int codePointAt(byte[] text, int at) {
        int lead = text[at];
        if (lead >= 0) {
            return lead;
        }
        int length = Integer.numberOfLeadingZeros(~lead << 24);
        int codePoint = lead & (0x7F >> length);
        for (int i = 1; i < length; i++) {
            codePoint = codePoint << 6 | (text[at + i] & 0x3F);
        }
        return codePoint;
    }

    /** Writes a code point and returns the position after it. */
    public static int encode(int codePoint, byte[] to, int at) {
        int length = length(codePoint);
        int rest = codePoint;
        for (int i = length - 1; i > 0; i--) {
            to[at + i] = (byte) (0x80 | (rest & 0x3F));
            rest >>= 6;
        }
        to[at] = (byte) (length == 1 ? rest : (0xFF00 >> length) | rest);
        return at + length;
    }

    public static String string(byte[] text, int from, int to) {
        return new String(text, from, to - from, StandardCharsets.UTF_8);
    }
}
