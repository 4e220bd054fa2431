package dev.twinmark.differential.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import org.jsoup.parser.Parser;

/** Gives one spelling to characters that HTML and URLs can spell in several ways. */
final class Spelling {
    /** Escaping one of these changes what a URL means, so {@code %2F} is not another spelling of {@code /}. */
    private static final String URL_DELIMITERS = ":/?#@&=+;,$";

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private Spelling() {}

    static String text(String written) {
        return decode(written, false);
    }

    static String attribute(String name, String written) {
        String value = decode(written, true);
        return name.equals("href") || name.equals("src") ? url(value) : value;
    }

    /** A browser reads CR and CRLF as LF before it does anything else. */
    static String lineEndings(String written) {
        return written.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static String decode(String written, boolean inAttribute) {
        String text = lineEndings(written);
        return text.indexOf('&') < 0 ? text : lineEndings(Parser.unescapeEntities(text, inAttribute));
    }

    private static String url(String url) {
        byte[] bytes = url.getBytes(UTF_8);
        StringBuilder spelled = new StringBuilder();
        int at = 0;
        while (at < bytes.length) {
            boolean escaped = bytes[at] == '%'
                    && at + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[at + 1] & 0xFF)
                    && HexFormat.isHexDigit(bytes[at + 2] & 0xFF);
            int value = escaped
                    ? HexFormat.fromHexDigit(bytes[at + 1]) * 16 + HexFormat.fromHexDigit(bytes[at + 2])
                    : bytes[at] & 0xFF;
            if (value <= ' ' || value > '~' || value == '%' || (escaped && URL_DELIMITERS.indexOf(value) >= 0)) {
                spelled.append('%').append(HEX.toHexDigits((byte) value));
            } else {
                spelled.append((char) value);
            }
            at += escaped ? 3 : 1;
        }
        return spelled.toString();
    }
}
