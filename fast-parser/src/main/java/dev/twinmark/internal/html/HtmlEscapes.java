package dev.twinmark.internal.html;

import dev.twinmark.internal.Strings;
import dev.twinmark.internal.lexical.Ascii;

/** Appends strings in the forms that HTML needs. */
final class HtmlEscapes {
    private static final String HEX = "0123456789ABCDEF";
    private static final String KEPT_IN_URL = "-._~:/?#@!$&'()*+,;=";
    private static final String[] FILTERED_TAGS = {
        "title", "textarea", "style", "xmp", "iframe", "noembed", "noframes", "script", "plaintext"
    };

    private HtmlEscapes() {}

    static void text(StringBuilder out, String text) {
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c <= '>' && (c == '&' || c == '<' || c == '>' || c == '"')) {
                out.append(text, copied, i).append(reference(c));
                copied = i + 1;
            }
        }
        out.append(copied == 0 ? text : text.substring(copied));
    }

    private static String reference(char c) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            default -> "&quot;";
        };
    }

    /** Percent-encodes a destination. The result still has to be escaped as text. */
    static String url(String url) {
        StringBuilder out = new StringBuilder(url.length());
        int i = 0;
        while (i < url.length()) {
            int c = url.codePointAt(i);
            if (Ascii.isAlphanumeric(c)
                    || KEPT_IN_URL.indexOf(c) >= 0
                    || (c == '%' && isHex(url, i + 1) && isHex(url, i + 2))) {
                out.append((char) c);
            } else {
                percentEncode(out, c);
            }
            i += Character.charCount(c);
        }
        return out.toString();
    }

    private static boolean isHex(String url, int index) {
        return index < url.length() && Ascii.isHexDigit(url.charAt(index));
    }

    private static void percentEncode(StringBuilder out, int c) {
        int continuations = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
        int lead = continuations == 0 ? 0 : (0xFF80 >> continuations) & 0xFF;
        percent(out, lead | (c >> (6 * continuations)));
        for (int i = continuations - 1; i >= 0; i--) {
            percent(out, 0x80 | ((c >> (6 * i)) & 0x3F));
        }
    }

    private static void percent(StringBuilder out, int octet) {
        out.append('%').append(HEX.charAt(octet >> 4)).append(HEX.charAt(octet & 0xF));
    }

    /** Appends raw HTML, escaping the {@code <} of each filtered tag that starts before a limit. */
    static void filteredHtml(StringBuilder out, String html, int limit) {
        int copied = 0;
        for (int i = html.indexOf('<'); i >= 0 && i < limit; i = html.indexOf('<', i + 1)) {
            if (isFilteredName(html, html.startsWith("/", i + 1) ? i + 2 : i + 1)) {
                out.append(html, copied, i).append("&lt;");
                copied = i + 1;
            }
        }
        out.append(html, copied, html.length());
    }

    private static boolean isFilteredName(String html, int start) {
        for (String name : FILTERED_TAGS) {
            int end = start + name.length();
            if (end < html.length()
                    && Strings.hasWordAt(html, start, name)
                    && " \t\n\f>/".indexOf(html.charAt(end)) >= 0) {
                return true;
            }
        }
        return false;
    }
}
