package dev.twinmark.internal.lexical;

import java.nio.charset.StandardCharsets;

/** The form that a URL has in HTML. */
public final class Urls {
    /** Neither decoded, nor percent-encoded, nor escaped. */
    private static final boolean[] PLAIN = Ascii.alphanumericsAnd("-._~:/?#@!$'()*+,;=");

    private static final String HEX_DIGITS = "0123456789ABCDEF";

    private Urls() {}

    /** Whether a destination goes into HTML just as it stands in the source. */
    public static boolean isPlain(byte[] text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!PLAIN[text[i] & 0xFF]
                    && !(text[i] == '%'
                            && i + 2 < to
                            && Ascii.isHexDigit(text[i + 1])
                            && Ascii.isHexDigit(text[i + 2]))) {
                return false;
            }
        }
        return true;
    }

    /** Percent-encodes a decoded destination. The result still has to be escaped as text. */
    public static String encode(String url) {
        int kept = 0;
        while (kept < url.length() && isKept(url, kept)) {
            kept++;
        }
        if (kept == url.length()) {
            return url;
        }
        StringBuilder encoded = new StringBuilder(2 * url.length()).append(url, 0, kept);
        byte[] utf8 = new byte[4];
        for (int i = kept; i < url.length(); ) {
            int codePoint = url.codePointAt(i);
            if (isKept(url, i)) {
                encoded.append((char) codePoint);
            } else {
                for (int k = 0, length = Utf8.encode(codePoint, utf8, 0); k < length; k++) {
                    encoded.append('%')
                            .append(HEX_DIGITS.charAt((utf8[k] >> 4) & 0xF))
                            .append(HEX_DIGITS.charAt(utf8[k] & 0xF));
                }
            }
            i += Character.charCount(codePoint);
        }
        return encoded.toString();
    }

    /** Undoes percent-encoding, as a browser does to find the element that a fragment names. */
    public static String decode(String url) {
        if (url.indexOf('%') < 0) {
            return url;
        }
        byte[] bytes = url.getBytes(StandardCharsets.UTF_8);
        int size = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] == '%'
                    && i + 2 < bytes.length
                    && Ascii.isHexDigit(bytes[i + 1])
                    && Ascii.isHexDigit(bytes[i + 2])) {
                bytes[size++] = (byte) (Ascii.hexValue(bytes[i + 1]) << 4 | Ascii.hexValue(bytes[i + 2]));
                i += 2;
            } else {
                bytes[size++] = bytes[i];
            }
        }
        return Utf8.string(bytes, 0, size);
    }

    private static boolean isKept(String url, int at) {
        char c = url.charAt(at);
        return (c < 0x80 && PLAIN[c])
                || c == '&'
                || (c == '%'
                        && at + 2 < url.length()
                        && Ascii.isHexDigit(url.charAt(at + 1))
                        && Ascii.isHexDigit(url.charAt(at + 2)));
    }
}
