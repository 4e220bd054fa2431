package dev.twinmark.model.tree;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Lines and columns, both from 1, for offsets into one source. */
public final class LineMap {
    private final int[] lineStarts;

    public LineMap(String source) {
        IntStream first = IntStream.of(source.startsWith("\uFEFF") ? 1 : 0);
        IntStream later = IntStream.range(0, source.length())
                .filter(at -> endsLine(source, at))
                .map(at -> at + 1);
        lineStarts = IntStream.concat(first, later).toArray();
    }

    private static boolean endsLine(String source, int at) {
        return source.charAt(at) == '\n' || (source.charAt(at) == '\r' && !source.startsWith("\n", at + 1));
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : Math.max(1, -found - 1);
    }

    public int column(int offset) {
        return Math.max(0, offset - lineStarts[line(offset) - 1]) + 1;
    }

    /** The span as {@code LINE:COLUMN-LINE:COLUMN}, where the second column is the last one inside it. */
    public String sourcepos(Span span) {
        return line(span.start()) + ":" + column(span.start()) + "-" + line(span.end()) + ":"
                + (column(span.end()) - 1);
    }
}
