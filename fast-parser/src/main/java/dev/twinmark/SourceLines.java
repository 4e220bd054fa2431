package dev.twinmark;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A parsed string, with an index of its lines that is made when first needed. */
final class SourceLines {
    private final String text;
    /** Threads that race compute the same array. */
    private volatile int @Nullable [] lineStarts;

    SourceLines(String text) {
        this.text = text;
    }

    String text() {
        return text;
    }

    Position position(int offset) {
        if (offset < 0 || offset > text.length()) {
            throw new IndexOutOfBoundsException(
                    "Offset " + offset + " is outside the source, which has " + text.length() + " characters");
        }
        int[] starts = lineStarts;
        if (starts == null) {
            starts = findLineStarts();
            lineStarts = starts;
        }
        int place = Math.max(offset, starts[0]); // Only a byte order mark lies before the first line.
        int found = Arrays.binarySearch(starts, place);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line + 1, place - starts[line] + 1);
    }

    private int[] findLineStarts() {
        int[] starts = new int[64];
        starts[0] = text.startsWith("\uFEFF") ? 1 : 0;
        int count = 1;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                if (count == starts.length) {
                    starts = Arrays.copyOf(starts, 2 * count);
                }
                starts[count++] = i + 1;
            }
        }
        return Arrays.copyOf(starts, count);
    }
}
