package dev.twinmark.internal.block;

import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.Ascii;

/**
 * The block of metadata at the very start of a document.
 *
 * <p>Rules: front-matter.
 */
final class FrontMatterScanner {
    private static final int MARKER_LENGTH = 3;

    private FrontMatterScanner() {}

    /** Records any front matter, and returns the start of the first line after it. */
    static int take(Source source, Blocks blocks) {
        byte[] text = source.text();
        int start = source.start();
        boolean toml = start < source.length() && isMarkerLine(text, start, "+++");
        if (start == source.length() || !(toml || isMarkerLine(text, start, "---"))) {
            return start;
        }
        int from = source.lineEnd(start) + 1;
        if (!toml && from < source.length() && text[Ascii.skipSpaces(text, from)] == '\n') {
            return start;
        }
        for (int line = from; line < source.length(); line = source.lineEnd(line) + 1) {
            if (toml
                    ? isMarkerLine(text, line, "+++")
                    : (isMarkerLine(text, line, "---") || isMarkerLine(text, line, "..."))) {
                blocks.add(Blocks.FRONT_MATTER, start, line + MARKER_LENGTH, from, line, 0);
                return source.lineEnd(line) + 1;
            }
        }
        return start;
    }

    private static boolean isMarkerLine(byte[] text, int line, String marker) {
        return Ascii.startsWith(text, line, marker) && text[Ascii.skipSpaces(text, line + MARKER_LENGTH)] == '\n';
    }
}
