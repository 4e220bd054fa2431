package dev.twinmark.internal.html;

import dev.twinmark.TableCell.Alignment;
import dev.twinmark.internal.ParsedBlocks;
import dev.twinmark.internal.block.Blocks;
import dev.twinmark.internal.block.Cells;
import dev.twinmark.internal.input.Budget;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one table, row by row. */
final class TableWriter {
    private final Blocks blocks;
    private final Budget budget;
    private final Markup markup;
    private final InlineWriter inlines;
    private final @Nullable BlockPositions positions;
    private final Cells cells;

    private List<Alignment> columns = Collections.emptyList();
    private int rows;

    TableWriter(ParsedBlocks parsed, Markup markup, InlineWriter inlines, @Nullable BlockPositions positions) {
        this.blocks = parsed.blocks();
        this.budget = parsed.budget();
        this.markup = markup;
        this.inlines = inlines;
        this.positions = positions;
        this.cells = new Cells(parsed.source());
    }

    void open(int table) {
        columns = cells.alignments(blocks.from(table), blocks.to(table));
        rows = 0;
        markup.blocks.openTable();
    }

    void row(int row) {
        int index = rows++;
        markup.blocks.beforeRow(index);
        markup.blocks.openRow();
        cells.startRow(blocks.start(row), blocks.end(row));
        for (int column = 0; column < columns.size(); column++) {
            cells.next(budget, columns.get(column));
            if (positions != null) {
                positions.locate(cells, markup.tags);
            }
            markup.blocks.openCell(index == 0, columns.get(column));
            inlines.parse(cells.from(), cells.to(), false);
            inlines.write(cells.from(), cells.to());
            markup.blocks.closeCell(index == 0);
        }
        markup.blocks.closeRow();
        markup.blocks.afterRow(index, blocks.kind(blocks.next(row)) == Blocks.CLOSE);
    }
}
