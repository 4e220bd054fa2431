package dev.twinmark.internal.stream;

/**
 * Joins the HTML of a passage to that of a shortened copy, where the two end alike.
 *
 * <p>Both are well-formed, and the joint is in no tag or reference, so the common end closes the same elements in both.
 * Any later HTML of the copy that starts as this one does can therefore follow the original's start.
 */
final class Splice {
    private static final int LONGEST_REFERENCE = 8;

    private Splice() {}

    /** The length of the common end, which leaves out the first {@code fixed} characters of the original. */
    static int commonEnd(String original, int fixed, String copy) {
        int most = Math.min(original.length() - fixed, copy.length());
        int length = 0;
        while (length < most
                && original.charAt(original.length() - length - 1) == copy.charAt(copy.length() - length - 1)) {
            length++;
        }
        for (int skip = 1; skip > 0; length -= skip) {
            skip = Math.max(toText(original, original.length() - length), toText(copy, copy.length() - length));
        }
        return length;
    }

    /** How far it is from an offset to the end of the tag, reference or surrogate pair that it is in. */
    private static int toText(String html, int at) {
        if (at == html.length()) {
            return 0;
        } else if (html.lastIndexOf('<', at - 1) > html.lastIndexOf('>', at - 1)) {
            return past(html, '>', at);
        }
        int reference = html.lastIndexOf('&', at - 1);
        if (reference > html.lastIndexOf(';', at - 1) && at - reference <= LONGEST_REFERENCE) {
            return past(html, ';', at);
        }
        return Character.isLowSurrogate(html.charAt(at)) ? 1 : 0;
    }

    private static int past(String html, char end, int at) {
        int found = html.indexOf(end, at);
        return (found < 0 ? html.length() : found + 1) - at;
    }
}
