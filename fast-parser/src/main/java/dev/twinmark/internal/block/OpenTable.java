package dev.twinmark.internal.block;

import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.Ascii;

/**
 * The table that may take further rows.
 *
 * <p>Rules: table, table.delimiter-row.
 */
final class OpenTable {
    private static final int CLOSED = -1;

    private final Blocks blocks;
    private final Cells cells;
    private int record = CLOSED;

    OpenTable(Source source, Blocks blocks) {
        this.blocks = blocks;
        this.cells = new Cells(source);
    }

    /** Whether a line that would continue the content is a delimiter row that fits the content's last line. */
    boolean startsAt(Line line, Content content) {
        int b = line.peek();
        if ((b != '|' && b != ':' && b != '-') || line.indent() >= Line.CODE_INDENT || !content.hasLines()) {
            return false;
        }
        int end = line.trimmedEnd();
        if (b == '-' && Ascii.runEnd(line.text, line.first) == end) {
            return false;
        }
        int columns = cells.alignments(line.first, end).size();
        return columns > 0 && columns == cells.count(content.lastLineStart(), headerEnd(line, content));
    }

    void open(Line delimiterRow, Content content) {
        content.closeBeforeLastLine();
        int end = delimiterRow.trimmedEnd();
        record = blocks.add(Blocks.TABLE, content.lastLineStart(), end, delimiterRow.first, end, 0);
        blocks.add(Blocks.ROW, content.lastLineStart(), headerEnd(delimiterRow, content), 0);
    }

    /** Offers a line that continues all containers and starts no block, and returns whether it is a row. */
    boolean take(Line line) {
        if (record == CLOSED || (line.peek() == '|' && line.isBlankFrom(line.first + 1))) {
            return false;
        }
        blocks.add(Blocks.ROW, line.first, line.trimmedEnd(), 0);
        return true;
    }

    void close() {
        if (record != CLOSED) {
            blocks.close(record);
            record = CLOSED;
        }
    }

    private static int headerEnd(Line line, Content content) {
        return Ascii.trimEnd(line.text, content.lastLineStart(), content.lastLineEnd());
    }
}
