package dev.twinmark.internal.html;

/** Finds the characters of a string that HTML escapes, by scanning their low bytes a word at a time. */
final class EscapeFinder {
    private static final int WINDOW = 1024;

    private final byte[] window = new byte[WINDOW + Long.BYTES];
    // The part of the string that the window holds.
    private int start;
    private int end;

    /** The first such character, or the length. */
    int first(String text) {
        end = 0;
        return next(text, 0);
    }

    /** The same from a later place in the string that was last given to {@link #first}. */
    @SuppressWarnings("deprecation") // Low bytes are just what is wanted, and for Latin-1 they are a plain copy.
    int next(String text, int from) {
        int i = from;
        while (i < text.length()) {
            if (i >= end) {
                start = i;
                end = i + Math.min(WINDOW, text.length() - i);
                text.getBytes(start, end, window, 0);
            }
            i = start + HtmlBuffer.nextStop(window, i - start, end - start, '&');
            if (i < end) {
                if (HtmlBuffer.isEscaped(text.charAt(i))) {
                    return i;
                }
                i++;
            }
        }
        return text.length();
    }
}
