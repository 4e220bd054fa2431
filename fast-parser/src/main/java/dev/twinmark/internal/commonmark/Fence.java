package dev.twinmark.internal.commonmark;

import dev.twinmark.CodeBlock;
import dev.twinmark.MathBlock;
import dev.twinmark.internal.Strings;

/**
 * The fence of a code or math block, and the indentation that keeps lines of the content from closing it.
 *
 * @param indent columns for the fences and every line between them, 0 to 3
 */
record Fence(String marker, int indent) {
    private static final int CODE_INDENT = 4;

    static Fence of(MathBlock block, int column) {
        return of("$$", block.literal(), column);
    }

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
            boolean closes = character == '$' ? run == marker.length() : run >= marker.length();
            if (closes && literal.charAt(skipSpaces(literal, runEnd)) == '\n') {
                if (runStart == start) {
                    longestUnindented = Math.max(longestUnindented, run);
                } else {
                    while (indent + ListLayout.width(literal, start, column + indent) < CODE_INDENT) {
                        indent++;
                    }
                }
            }
        }
        boolean lengthen = longestUnindented > 0 && character != '$';
        return new Fence(lengthen ? Strings.repeat(String.valueOf(character), longestUnindented + 1) : marker, indent);
    }

    private static int skipSpaces(String text, int from) {
        int end = from;
        while (text.charAt(end) == ' ' || text.charAt(end) == '\t') {
            end++;
        }
        return end;
    }
}
