package dev.twinmark.internal.lexical;

/**
 * Open and closing tags, which HTML blocks of type 7 and inline HTML share.
 *
 * <p>Failed scans need no memory to stay linear: a {@code <} outside quotes ends a scan, and scans that are in different
 * kinds of quotes never merge, so at most three pass over any byte.
 *
 * <p>Rules: tag.open, tag.closing, tag.attribute.
 */
public final class HtmlTags {
    private static final boolean[] TAG_NAME = Ascii.alphanumericsAnd("-");
    private static final boolean[] ATTRIBUTE_NAME = Ascii.alphanumericsAnd("_.:-");
    private static final boolean[] ENDS_UNQUOTED_VALUE = Ascii.setOf(" \t\n\"'=<>`");

    private HtmlTags() {}

    /** The end of the tag name at {@code from}; that is {@code from} if there is none. */
    public static int nameEnd(byte[] text, int from) {
        return Ascii.isLetter(text[from]) ? Ascii.skip(text, from, TAG_NAME) : from;
    }

    /** The position after the open or closing tag whose {@code <} is at {@code open}, or -1. */
    public static int tagEnd(byte[] text, int open, int limit) {
        boolean closing = text[open + 1] == '/';
        int name = open + (closing ? 2 : 1);
        int i = nameEnd(text, name);
        if (i == name) {
            return -1;
        }
        int next = Ascii.skipSpacesAndLineEnd(text, i, limit);
        while (!closing && next > i && next < limit && startsAttribute(text[next])) {
            i = attributeEnd(text, next, limit);
            if (i < 0) {
                return -1;
            }
            next = Ascii.skipSpacesAndLineEnd(text, i, limit);
        }
        if (!closing && text[next] == '/') {
            next++;
        }
        return next < limit && text[next] == '>' ? next + 1 : -1;
    }

    private static boolean startsAttribute(int b) {
        return Ascii.isLetter(b) || b == '_' || b == ':';
    }

    private static int attributeEnd(byte[] text, int from, int limit) {
        int nameEnd = Ascii.skip(text, from, ATTRIBUTE_NAME);
        int equals = Ascii.skipSpacesAndLineEnd(text, nameEnd, limit);
        if (equals >= limit || text[equals] != '=') {
            return nameEnd;
        }
        int value = Ascii.skipSpacesAndLineEnd(text, equals + 1, limit);
        if (text[value] == '"' || text[value] == '\'') {
            int close = Words.indexOf(text, value + 1, limit, text[value]);
            return close < limit ? close + 1 : -1;
        }
        int end = value;
        while (end < limit && !ENDS_UNQUOTED_VALUE[text[end] & 0xFF]) {
            end++;
        }
        return end > value ? end : -1;
    }
}
