package dev.twinmark.internal;

import dev.twinmark.internal.lexical.Ascii;
import java.util.ArrayList;
import java.util.List;

/** Small operations on strings, among them those of {@link String} that Android 8 lacks. */
public final class Strings {
    private Strings() {}

    /** Replaces U+0000 and lone surrogates with U+FFFD, as the parser does with its input. */
    public static String wellFormed(String text) {
        char[] repaired = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((char) (c - 1) < Character.MIN_SURROGATE - 1) {
                continue;
            }
            if (Character.isHighSurrogate(c) && i + 1 < text.length() && Character.isLowSurrogate(text.charAt(i + 1))) {
                i++;
            } else if (c == 0 || Character.isSurrogate(c)) {
                repaired = repaired == null ? text.toCharArray() : repaired;
                repaired[i] = '\uFFFD';
            }
        }
        return repaired == null ? text : new String(repaired);
    }

    public static String repeat(String text, int count) {
        StringBuilder repeated = new StringBuilder(Math.multiplyExact(text.length(), count));
        for (int i = 0; i < count; i++) {
            repeated.append(text);
        }
        return repeated.toString();
    }

    public static String stripLeading(String text) {
        int start = 0;
        while (start < text.length() && Character.isWhitespace(text.charAt(start))) {
            start++;
        }
        return text.substring(start);
    }

    public static String stripTrailing(String text) {
        int end = text.length();
        while (end > 0 && Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(0, end);
    }

    public static String strip(String text) {
        return stripLeading(stripTrailing(text));
    }

    public static boolean isBlank(String text) {
        return stripTrailing(text).isEmpty();
    }

    /** Without their endings, which are LF, CR or CRLF. */
    public static List<String> lines(String text) {
        List<String> lines = new ArrayList<>();
        for (int start = 0, end = 0; start < text.length(); end = start) {
            while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
                end++;
            }
            lines.add(text.substring(start, end));
            start = end + (text.startsWith("\r\n", end) ? 2 : 1);
        }
        return lines;
    }

    public static boolean containsAny(String text, String characters) {
        for (int i = 0; i < characters.length(); i++) {
            if (text.indexOf(characters.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether the text has a word at an offset, in any ASCII case. The word is in lower case. */
    public static boolean hasWordAt(CharSequence text, int offset, String word) {
        if (offset < 0 || offset + word.length() > text.length()) {
            return false;
        }
        for (int i = 0; i < word.length(); i++) {
            if (Ascii.toLowerCase(text.charAt(offset + i)) != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
