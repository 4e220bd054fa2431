package dev.twinmark.internal.lexical;

import org.jspecify.annotations.Nullable;

/**
 * Link and footnote labels: where they end, and when two are the same.
 *
 * <p>Rules: label, label.length, label.matching, footnote.label.
 */
public final class Labels {
    private static final int MAX_CHARACTERS = 999;

    private Labels() {}

    /** The position after the link label whose {@code [} is at {@code open}, or -1. */
    public static int linkLabelEnd(byte[] text, int open, int limit) {
        int characters = 0;
        boolean blank = true;
        for (int i = open + 1; i < limit && characters <= MAX_CHARACTERS; i++) {
            int b = text[i];
            if (b == ']') {
                return blank ? -1 : i + 1;
            } else if (b == '[') {
                return -1;
            } else if (Escapes.isEscape(text, i, limit)) {
                i++;
                characters++;
            }
            blank &= Ascii.isSpaceOrLineEnd(b);
            characters += Utf8.isContinuation(b) ? 0 : 1;
        }
        return -1;
    }

    /** The end of the footnote label that starts at a position, or -1. Spacing or a bracket ends it. */
    public static int footnoteLabelEnd(byte[] text, int from, int limit) {
        int i = from;
        int characters = 0;
        while (i < limit
                && characters < MAX_CHARACTERS
                && text[i] != '['
                && text[i] != ']'
                && !Ascii.isSpaceOrLineEnd(text[i])) {
            int length = Escapes.isEscape(text, i, limit) ? 2 : 1;
            characters += Utf8.isContinuation(text[i]) ? 0 : length;
            i += length;
        }
        return characters > 0 && characters < MAX_CHARACTERS ? i : -1;
    }

    /** The form in which labels are compared: case folded, trimmed, and with single spaces inside. */
    public static String normalize(String label) {
        if (isNormal(label)) {
            return label;
        }
        StringBuilder normal = new StringBuilder(label.length());
        boolean spaceDue = false;
        for (int i = 0; i < label.length(); ) {
            int codePoint = label.codePointAt(i);
            i += Character.charCount(codePoint);
            if (Ascii.isSpaceOrLineEnd(codePoint)) {
                spaceDue = normal.length() > 0;
                continue;
            }
            if (spaceDue) {
                normal.append(' ');
                spaceDue = false;
            }
            Unicode.appendFolded(codePoint, normal);
        }
        return normal.toString();
    }

    /** As {@link #normalize} for a label that fits the scratch array and is words of ASCII between single spaces; else null. */
    @SuppressWarnings("deprecation") // This constructor copies ASCII without looking at it again.
    public static @Nullable String normalizeAscii(byte[] text, int from, int to, byte[] scratch) {
        if (to - from + Long.BYTES > scratch.length || text[from] == ' ' || text[to - 1] == ' ') {
            return null;
        }
        long unusual = 0;
        for (int i = from; i < to; i += Long.BYTES) {
            long word = Words.read(text, i);
            long ascii = word & Words.LOW_BITS;
            long next = Words.read(text, i + 1) & Words.LOW_BITS;
            long twoSpaces = ~(Words.differs(ascii, ' ') | Words.differs(next, ' '));
            unusual |= (word | ~Words.atLeast(ascii, ' ') | twoSpaces) & Words.before(to - i);
            long capitals = Words.atLeast(ascii, 'A') & ~Words.atLeast(ascii, 'Z' + 1) & Words.TOP_BITS;
            Words.write(scratch, i - from, word | capitals >>> 2);
        }
        return unusual == 0 ? new String(scratch, 0, 0, to - from) : null;
    }

    private static boolean isNormal(String label) {
        for (int i = 0; i < label.length(); i++) {
            char c = label.charAt(i);
            if (c <= ' ' || c >= 0x80 || Ascii.toLowerCase(c) != c) {
                return false;
            }
        }
        return true;
    }
}
