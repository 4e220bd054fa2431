package dev.twinmark.internal;

import dev.twinmark.TableCell.Alignment;
import dev.twinmark.internal.block.Blocks;
import dev.twinmark.internal.block.Cells;
import dev.twinmark.internal.lexical.Words;
import java.util.Collections;
import java.util.List;

/**
 * Finds out whether a limit refuses a document before any of its HTML is streamed. It parses the inlines of only those
 * blocks that could pass one: by their length, or by having a reference.
 */
final class Rehearsal {
    private final ParsedBlocks parsed;
    private final int maxNesting;

    private Rehearsal(ParsedBlocks parsed, Options options) {
        this.parsed = parsed;
        this.maxNesting = options.maxNesting();
    }

    static void run(ParsedBlocks parsed, Options options) {
        new Rehearsal(parsed, options).checkBlocks();
        parsed.budget().refund();
    }

    private void checkBlocks() {
        Blocks blocks = parsed.blocks();
        Cells cells = new Cells(parsed.source());
        List<Alignment> columns = Collections.emptyList();
        for (int block = 0; block < blocks.limit(); block = blocks.next(block)) {
            switch (blocks.kind(block)) {
                case Blocks.PARAGRAPH -> checkText(blocks.start(block), blocks.end(block));
                case Blocks.ATX, Blocks.SETEXT -> checkText(blocks.from(block), blocks.to(block));
                case Blocks.TABLE -> columns = cells.alignments(blocks.from(block), blocks.to(block));
                case Blocks.ROW -> {
                    cells.startRow(blocks.start(block), blocks.end(block));
                    for (Alignment column : columns) {
                        cells.next(parsed.budget(), column);
                        checkText(cells.from(), cells.to());
                    }
                }
                default -> {}
            }
        }
    }

    private void checkText(int from, int to) {
        if (to - from > maxNesting
                || (parsed.definitions().hasLinks()
                        && Words.indexOf(parsed.source().text(), from, to, ']') < to)) {
            parsed.inlines().parse(from, to, false);
        }
    }
}
