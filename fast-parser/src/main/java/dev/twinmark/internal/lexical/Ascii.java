package dev.twinmark.internal.lexical;

/**
 * ASCII classes, and short scans over bytes. Every test takes a signed byte or a code point, and is false outside ASCII.
 * A scan without a limit relies on the line feed that ends every line.
 */
public final class Ascii {
    private static final boolean[] PUNCTUATION = setOf("!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~");

    private Ascii() {}

    /** A table to be indexed by an unsigned byte. */
    public static boolean[] setOf(String members) {
        boolean[] set = new boolean[256];
        for (int i = 0; i < members.length(); i++) {
            set[members.charAt(i)] = true;
        }
        return set;
    }

    /** As {@link #setOf}, with the letters and digits too. */
    public static boolean[] alphanumericsAnd(String members) {
        boolean[] set = setOf(members);
        for (int c = '0'; c <= 'z'; c++) {
            set[c] |= isAlphanumeric(c);
        }
        return set;
    }

    public static boolean isSpaceOrTab(int c) {
        return c == ' ' || c == '\t';
    }

    public static boolean isSpaceOrLineEnd(int c) {
        return c == ' ' || c == '\n' || c == '\t';
    }

    static boolean isWhitespace(int c) {
        return isSpaceOrLineEnd(c) || c == '\f' || c == '\r';
    }

    public static boolean isControlOrSpace(int c) {
        return (c >= 0 && c <= ' ') || c == 0x7F;
    }

    public static boolean isPunctuation(int c) {
        return c < 0x80 && PUNCTUATION[c & 0xFF];
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isLetter(int c) {
        return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
    }

    public static boolean isAlphanumeric(int c) {
        return isLetter(c) || isDigit(c);
    }

    public static boolean isHexDigit(int c) {
        return isDigit(c) || ((c | 0x20) >= 'a' && (c | 0x20) <= 'f');
    }

    static int hexValue(int digit) {
        return isDigit(digit) ? digit - '0' : (digit | 0x20) - 'a' + 10;
    }

    public static int toLowerCase(int c) {
        return c >= 'A' && c <= 'Z' ? c | 0x20 : c;
    }

    /** The first position from {@code from} that holds no space or tab. */
    public static int skipSpaces(byte[] text, int from) {
        int i = from;
        while (isSpaceOrTab(text[i])) {
            i++;
        }
        return i;
    }

    /** Skips line endings too. Paragraph text has no blank line, so this passes at most one, as the rules ask. */
    public static int skipSpacesAndLineEnd(byte[] text, int from, int limit) {
        int i = from;
        while (i < limit && isSpaceOrLineEnd(text[i])) {
            i++;
        }
        return i;
    }

    /** The end of the range without its trailing spaces and tabs. */
    public static int trimEnd(byte[] text, int from, int to) {
        int i = to;
        while (i > from && isSpaceOrTab(text[i - 1])) {
            i--;
        }
        return i;
    }

    /** The end of the run of the byte at {@code from}, which is no line feed. */
    public static int runEnd(byte[] text, int from) {
        int i = from + 1;
        while (text[i] == text[from]) {
            i++;
        }
        return i;
    }

    /** The end of the run of members of a set that does not hold the line feed. */
    public static int skip(byte[] text, int from, boolean[] set) {
        int i = from;
        while (set[text[i] & 0xFF]) {
            i++;
        }
        return i;
    }

    public static boolean startsWith(byte[] text, int at, String word) {
        for (int i = 0; i < word.length(); i++) {
            if (text[at + i] != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    public static boolean startsWithIgnoringCase(byte[] text, int at, String lowerCaseWord) {
        for (int i = 0; i < lowerCaseWord.length(); i++) {
            if (toLowerCase(text[at + i]) != lowerCaseWord.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
