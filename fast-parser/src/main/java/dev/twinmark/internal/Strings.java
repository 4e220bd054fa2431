package dev.twinmark.internal;

import dev.twinmark.internal.lexical.Ascii;

/** Small operations on strings. */
public final class Strings {
    private Strings() {}

    /** Replaces U+0000 and lone surrogates with U+FFFD, as the parser does with its input. */
    public static String wellFormed(String text) {
        char[] repaired = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isHighSurrogate(c) && i + 1 < text.length() && Character.isLowSurrogate(text.charAt(i + 1))) {
                i++;
            } else if (c == 0 || Character.isSurrogate(c)) {
                repaired = repaired == null ? text.toCharArray() : repaired;
                repaired[i] = '\uFFFD';
            }
        }
        return repaired == null ? text : new String(repaired);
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
