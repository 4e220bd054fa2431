package dev.twinmark.internal.block;

import dev.twinmark.TableCell.Alignment;
import dev.twinmark.internal.input.Budget;
import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * A cursor over the cells of a table row. Cells have no records: a row is split when it is written.
 *
 * <p>Rules: table.row, table.cell, table.escaped-pipe.
 */
public final class Cells {
    private final Source source;

    private int position;
    private int rowEnd;
    private boolean hasEscapedPipe;
    private int start;
    private int end;
    private int from;
    private int to;

    public Cells(Source source) {
        this.source = source;
    }

    /** Goes to before the first cell of a row, which is given trimmed. */
    public void startRow(int rowStart, int trimmedEnd) {
        position = source.text()[rowStart] == '|' ? rowStart + 1 : rowStart;
        rowEnd = trimmedEnd;
    }

    /** Moves to the next cell. If the row has none left, to an empty one at its end, and returns false. */
    private boolean split() {
        hasEscapedPipe = false;
        if (position >= rowEnd) {
            start = rowEnd;
            end = rowEnd;
            return false;
        }
        byte[] text = source.text();
        int pipe = Words.indexOf(text, position, rowEnd, '|');
        while (pipe < rowEnd && text[pipe - 1] == '\\') {
            hasEscapedPipe = true;
            pipe = Words.indexOf(text, pipe + 1, rowEnd, '|');
        }
        start = Ascii.skipSpaces(text, position);
        end = Ascii.trimEnd(text, start, pipe);
        position = pipe + 1;
        return true;
    }

    /** Moves to the next cell to be written, which may be padding. This may spill, and so move the source's array. */
    public void next(Budget budget, Alignment column) {
        if (!split()) {
            budget.expand(budget.costs().padding(column), rowEnd);
        }
        from = start;
        to = end;
        if (hasEscapedPipe) {
            spillUnescaped();
        }
    }

    /** Each pipe takes the place of its backslash and a new segment follows, so the pipe's span is both characters. */
    private void spillUnescaped() {
        from = source.size();
        int copied = start;
        for (int pipe; (pipe = Words.indexOf(source.text(), copied, end, '|')) < end; copied = pipe + 1) {
            source.startSegment(copied);
            source.spill(copied, pipe - 1);
            source.spillByte('|');
        }
        source.startSegment(copied);
        source.spill(copied, end);
        to = source.size();
        source.spillByte('\n');
    }

    public boolean isPadding() {
        return start == rowEnd;
    }

    /** The cell's span. */
    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /** The cell's inline text. */
    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    int count(int rowStart, int trimmedEnd) {
        startRow(rowStart, trimmedEnd);
        int count = 0;
        while (split()) {
            count++;
        }
        return count;
    }

    /** The alignment of each column; empty if the row is no delimiter row. */
    public List<Alignment> alignments(int rowStart, int trimmedEnd) {
        byte[] text = source.text();
        List<Alignment> alignments = new ArrayList<>();
        for (startRow(rowStart, trimmedEnd); split(); ) {
            boolean left = text[start] == ':';
            int dashes = left ? start + 1 : start;
            boolean right = text[end - 1] == ':';
            if (text[dashes] != '-' || Ascii.runEnd(text, dashes) != (right ? end - 1 : end)) {
                return List.of();
            }
            alignments.add(
                    left ? (right ? Alignment.CENTER : Alignment.LEFT) : right ? Alignment.RIGHT : Alignment.NONE);
        }
        return alignments;
    }
}
