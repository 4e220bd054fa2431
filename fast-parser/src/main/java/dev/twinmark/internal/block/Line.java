package dev.twinmark.internal.block;

import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.Utf8;

/**
 * A cursor on one line. It moves by columns, so it can stand inside a tab. The next byte that is no space or tab is
 * found once for each marker passed, however many containers share the indentation before it.
 *
 * <p>Rules: line.split-tab, quote.marker.
 */
final class Line {
    static final int CODE_INDENT = 4;

    private static final int TAB_STOP = 4;

    byte[] text;

    /** The position of the line feed. */
    int end;

    int position;

    /** The first position from the cursor that holds no space or tab. */
    int first;

    /** The depth inside the last block quote whose marker was passed, or 0. */
    int quotedDepth;

    /** No thematic break starts on this line before here. Without this, a line of many list markers is quadratic. */
    int noBreakBefore;

    // The type of HTML block that starts at a position. It is asked for twice: to test the line, and to open the block.
    int htmlTypeAt = -1;
    int htmlType;

    private final Source source;
    private int column;
    private int firstColumn;
    private boolean insideTab;

    Line(Source source) {
        this.source = source;
        this.text = source.text();
    }

    void start(int start) {
        text = source.text();
        end = source.lineEnd(start);
        quotedDepth = 0;
        noBreakBefore = 0;
        moveTo(start, 0);
    }

    /** The byte at {@link #first}. */
    int peek() {
        return text[first];
    }

    boolean isBlank() {
        return first == end;
    }

    /** The columns from the cursor to {@link #first}. */
    int indent() {
        return firstColumn - column;
    }

    int trimmedEnd() {
        return Ascii.trimEnd(text, first, end);
    }

    /** Whether there are only spaces and tabs from a position on. */
    boolean isBlankFrom(int from) {
        return Ascii.skipSpaces(text, from) == end;
    }

    /** The columns of space that follow a marker at {@link #first}. */
    int indentAfter(int markerEnd) {
        int markerColumn = firstColumn + markerEnd - first;
        int reached = markerColumn;
        for (int i = markerEnd; Ascii.isSpaceOrTab(text[i]); i++) {
            reached = columnAfter(text[i], reached);
        }
        return reached - markerColumn;
    }

    /** The columns left of a tab that the cursor is inside, or 0. */
    int restOfTab() {
        return insideTab ? TAB_STOP - column % TAB_STOP : 0;
    }

    /** Passes so many columns of indentation, or all of it if there is less. */
    void skipIndent(int columns) {
        if (columns >= indent()) {
            position = first;
            column = firstColumn;
            insideTab = false;
            return;
        }
        int target = column + columns;
        while (column < target) {
            int next = columnAfter(text[position], column);
            insideTab = next > target;
            column = Math.min(next, target);
            position += insideTab ? 0 : 1;
        }
    }

    /** Passes the indentation and a marker at {@link #first}, which has no tab in it. */
    void skipMarker(int markerEnd) {
        int markerColumns = 0;
        for (int i = first; i < markerEnd; i++) {
            markerColumns += Utf8.isContinuation(text[i]) ? 0 : 1;
        }
        moveTo(markerEnd, firstColumn + markerColumns);
    }

    /** Passes a block quote marker and one column of space after it, if they are there. */
    boolean skipQuoteMarker() {
        if (peek() != '>' || indent() >= CODE_INDENT) {
            return false;
        }
        moveTo(first + 1, firstColumn + 1);
        skipIndent(1);
        return true;
    }

    private void moveTo(int newPosition, int newColumn) {
        position = newPosition;
        column = newColumn;
        insideTab = false;
        int i = newPosition;
        int reached = newColumn;
        for (int b = text[i]; Ascii.isSpaceOrTab(b); b = text[++i]) {
            reached = columnAfter(b, reached);
        }
        first = i;
        firstColumn = reached;
    }

    private static int columnAfter(int spaceOrTab, int column) {
        return spaceOrTab == ' ' ? column + 1 : (column + TAB_STOP) & -TAB_STOP;
    }
}
