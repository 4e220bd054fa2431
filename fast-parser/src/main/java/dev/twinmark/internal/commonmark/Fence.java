package dev.twinmark.internal.commonmark;

import dev.twinmark.CodeBlock;
import dev.twinmark.internal.Strings;

/**
 * The fence of a code block, and the indentation that keeps lines of the content from closing it.
 *
 * @param indent columns for the fences and every line between them, 0 to 3
 */
record Fence(String marker, int indent) {
    private static final int CODE_INDENT = 4;

    static Fence of(CodeBlock block, int column) {
        return of(block.fenced() ? block.fence() : "```", block.literal(), column);
    }

    private static Fence of(String marker, String literal, int column) {
        char character = marker.charAt(0);
        int indent = 0;
        int longestUnindented = 0;
        for (int start = 0; start < literal.length(); start = literal.indexOf('\n', start) + 1) {
            int runStart = skipSpaces(literal, start);
            int runEnd = runStart;
            while (literal.charAt(runEnd) == character) {
                runEnd++;
            }
            int run = runEnd - runStart;
            if (run >= marker.length() && literal.charAt(skipSpaces(literal, runEnd)) == '\n') {
                if (runStart == start) {
                    longestUnindented = Math.max(longestUnindented, run);
                } else {
                    while (indent + ListLayout.width(literal, start, column + indent) < CODE_INDENT) {
                        indent++;
                    }
                }
            }
        }

        return new Fence(
                longestUnindented > 0 ? Strings.repeat(String.valueOf(character), longestUnindented + 1) : marker,
                indent);
    }

    private static int skipSpaces(String text, int from) {
        int end = from;
        while (text.charAt(end) == ' ' || text.charAt(end) == '\t') {
            end++;
        }
        return end;
    }
}
