package dev.twinmark.internal.html;

import dev.twinmark.TableCell.Alignment;
import dev.twinmark.internal.block.Blocks;
import dev.twinmark.internal.block.Cells;
import dev.twinmark.internal.input.Budget;
import dev.twinmark.internal.input.Source;
import java.util.List;

/** Writes one table, row by row. */
final class TableWriter {
    private static final Tag ROW = Tag.of("<tr>\n");
    private static final Tag ROW_END = Tag.of("</tr>\n");
    private static final Tag HEADER_CELL = Tag.of("<th");
    private static final Tag HEADER_CELL_END = Tag.of("</th>\n");
    private static final Tag CELL = Tag.of("<td");
    private static final Tag CELL_END = Tag.of("</td>\n");
    private static final Tag UNALIGNED = Tag.of(">");
    private static final Tag LEFT = Tag.of(" align=\"left\">");
    private static final Tag CENTER = Tag.of(" align=\"center\">");
    private static final Tag RIGHT = Tag.of(" align=\"right\">");

    private final Source source;
    private final Blocks blocks;
    private final Budget budget;
    private final HtmlBytes out;
    private final InlineWriter inlines;
    private final Cells cells;

    private List<Alignment> columns = List.of();
    private int rows;

    TableWriter(Source source, Blocks blocks, Budget budget, HtmlBytes out, InlineWriter inlines) {
        this.source = source;
        this.blocks = blocks;
        this.budget = budget;
        this.out = out;
        this.inlines = inlines;
        this.cells = new Cells(source);
    }

    void open(int table) {
        columns = cells.alignments(blocks.from(table), blocks.to(table));
        rows = 0;
        out.markup("<table>\n<thead>\n");
    }

    void row(int row) {
        boolean header = ++rows == 1;
        if (rows == 2) {
            out.markup("<tbody>\n");
        }
        out.tag(ROW);
        cells.startRow(blocks.start(row), blocks.end(row));
        for (int column = 0; column < columns.size(); column++) {
            cells.next(budget);
            out.tag(header ? HEADER_CELL : CELL);
            out.tag(tagEnd(columns.get(column)));
            inlines.write(source.text(), cells.from(), cells.to(), false);
            out.tag(header ? HEADER_CELL_END : CELL_END);
        }
        out.tag(ROW_END);
        if (header) {
            out.markup("</thead>\n");
        }
    }

    void close() {
        out.markup(rows > 1 ? "</tbody>\n</table>\n" : "</table>\n");
    }

    private static Tag tagEnd(Alignment alignment) {
        return switch (alignment) {
            case NONE -> UNALIGNED;
            case LEFT -> LEFT;
            case CENTER -> CENTER;
            case RIGHT -> RIGHT;
        };
    }
}
