package dev.twinmark.internal.block;

import dev.twinmark.internal.input.Source;

/**
 * Gathers the lines of one leaf block into one range, each with its line feed. While they follow each other in the
 * document nothing is copied; at the first gap the range moves to the spill area.
 */
final class LeafText {
    private final Source source;

    /** Whether positions in the text must lead back to the document, as those of inline text must. */
    private final boolean mapped;

    private int from;
    private int to;
    private boolean spilled;

    LeafText(Source source, boolean mapped) {
        this.source = source;
        this.mapped = mapped;
    }

    int from() {
        return from;
    }

    int to() {
        return to;
    }

    boolean isEmpty() {
        return from == to;
    }

    void clear() {
        from = 0;
        to = 0;
        spilled = false;
    }

    void dropBefore(int position) {
        from = position;
    }

    /** Adds document text that ends in a line feed. */
    void add(int start, int end) {
        if (!spilled && start == to) {
            to = end;
        } else if (!spilled && isEmpty()) {
            from = start;
            to = end;
        } else {
            moveToSpillArea();
            spill(start, end);
        }
    }

    /** Adds what is left of a line. What is left of a tab becomes spaces. */
    void addRestOf(Line line) {
        if (line.restOfTab() == 0) {
            add(line.position, line.end + 1);
        } else {
            addRestOf(line, line.end);
        }
    }

    /** Adds what is left of a line before a position, and a line feed. */
    void addRestOf(Line line, int end) {
        int spaces = line.restOfTab();
        moveToSpillArea();
        for (int i = 0; i < spaces; i++) {
            source.spillByte(' ');
        }
        spill(spaces == 0 ? line.position : line.position + 1, end);
        source.spillByte('\n');
        to = source.size();
    }

    private void moveToSpillArea() {
        if (!spilled) {
            spilled = true;
            int start = from;
            from = source.size();
            spill(start, to);
        }
    }

    private void spill(int start, int end) {
        if (mapped) {
            source.startSegment(start);
        }
        source.spill(start, end);
        to = source.size();
    }
}
