package dev.twinmark.internal.lexical;

import dev.twinmark.Reading.TitleBackslash;
import dev.twinmark.internal.Options;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Backslash escapes and character references.
 *
 * <p>Rules: escape.backslash, reference.named, reference.numeric, string.decoding, string.autolink,
 * title.backslash.dropped.
 */
public final class Escapes {
    /** What {@link #decode} does with a backslash. */
    public enum Backslash {
        /** It escapes punctuation. */
        ESCAPES,
        /** As in titles under {@code title-backslash=dropped}: it also vanishes before a line ending. */
        ESCAPES_OR_DROPS,
        /** As in autolinks: it is an ordinary character. */
        LITERAL;

        public static Backslash inTitles(Options options) {
            return options.titleBackslash() == TitleBackslash.DROPPED ? ESCAPES_OR_DROPS : ESCAPES;
        }
    }

    private static final boolean[] NAME = Ascii.alphanumericsAnd("");
    private static final int MAX_DECIMAL_DIGITS = 7;
    private static final int MAX_HEX_DIGITS = 6;

    private Escapes() {}

    public static boolean isEscape(byte[] text, int at, int limit) {
        return text[at] == '\\' && at + 1 < limit && Ascii.isPunctuation(text[at + 1]);
    }

    /** Appends what the reference at an ampersand stands for and returns its end, or returns -1 if there is none. */
    public static int decodeReference(byte[] text, int ampersand, int limit, ByteList to) {
        boolean numeric = text[ampersand + 1] == '#';
        int nameStart = ampersand + (numeric ? 2 : 1);
        int nameEnd = Ascii.skip(text, nameStart, NAME);
        if (nameEnd >= limit || text[nameEnd] != ';') {
            return -1;
        }
        if (numeric) {
            int codePoint = number(text, nameStart, nameEnd);
            if (codePoint < 0) {
                return -1;
            }
            to.addCodePoint(isValid(codePoint) ? codePoint : Utf8.REPLACEMENT);
            return nameEnd + 1;
        }
        String value = Entities.lookup(Utf8.string(text, nameStart, nameEnd));
        if (value == null) {
            return -1;
        }
        for (int i = 0; i < value.length(); i = value.offsetByCodePoints(i, 1)) {
            to.addCodePoint(value.codePointAt(i));
        }
        return nameEnd + 1;
    }

    /** Whether a range has nothing to decode. */
    public static boolean isPlain(byte[] text, int from, int to) {
        return nextCandidate(text, from, to) >= to;
    }

    /** A string with its escapes and references decoded. */
    public static String decode(String written, Backslash backslash) {
        byte[] utf8 = written.getBytes(StandardCharsets.UTF_8);
        ByteList decoded = new ByteList(utf8.length);
        append(Arrays.copyOf(utf8, utf8.length + ByteList.PADDING), 0, utf8.length, backslash, decoded);
        return decoded.toString();
    }

    private static void append(byte[] text, int from, int to, Backslash backslash, ByteList decoded) {
        int copied = from;
        for (int i = nextCandidate(text, from, to); i < to; i = nextCandidate(text, i + 1, to)) {
            decoded.add(text, copied, i);
            copied = i;
            if (text[i] == '&') {
                copied = Math.max(i, decodeReference(text, i, to, decoded));
            } else if (backslash != Backslash.LITERAL && isEscape(text, i, to)) {
                copied = ++i;
            } else if (backslash == Backslash.ESCAPES_OR_DROPS && text[i + 1] == '\n') {
                copied = i + 1;
            }
        }
        decoded.add(text, copied, to);
    }

    private static int nextCandidate(byte[] text, int from, int to) {
        for (int i = from; i < to; i += Long.BYTES) {
            long word = Words.read(text, i);
            long mask = Words.matches(word, '&') | Words.matches(word, '\\');
            if (mask != 0) {
                return i + Words.first(mask);
            }
        }
        return to;
    }

    private static int number(byte[] text, int from, int to) {
        boolean hex = Ascii.toLowerCase(text[from]) == 'x';
        int first = hex ? from + 1 : from;
        if (to == first || to - first > (hex ? MAX_HEX_DIGITS : MAX_DECIMAL_DIGITS)) {
            return -1;
        }
        int value = 0;
        for (int i = first; i < to; i++) {
            if (!(hex ? Ascii.isHexDigit(text[i]) : Ascii.isDigit(text[i]))) {
                return -1;
            }
            value = value * (hex ? 16 : 10) + Ascii.hexValue(text[i]);
        }
        return value;
    }

    private static boolean isValid(int codePoint) {
        return codePoint != 0
                && codePoint <= Character.MAX_CODE_POINT
                && (codePoint < Character.MIN_SURROGATE || codePoint > Character.MAX_SURROGATE);
    }
}
