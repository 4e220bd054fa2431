package dev.twinmark.internal.html;

import dev.twinmark.Position;
import dev.twinmark.internal.ParsedBlocks;
import dev.twinmark.internal.block.Blocks;
import dev.twinmark.internal.block.Cells;
import dev.twinmark.internal.input.Offsets;
import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.IntList;
import java.util.function.IntFunction;

/** The lines and columns of block records. */
final class BlockPositions implements IntFunction<Position> {
    /** Two containers' records are at least this far apart. */
    private static final int SPACING = 4;

    private final Blocks blocks;
    private final Offsets offsets;
    /** The offset at which each line starts, and one beyond all. */
    private final IntList lineStarts;
    /** For each container, at its record divided by {@link #SPACING}: the offset at which it or its last child ends. */
    private final IntList ends;

    /** The index of the line that was found last. The next is usually near it. */
    private int line;

    BlockPositions(ParsedBlocks parsed, Offsets offsets) {
        this.blocks = parsed.blocks();
        this.offsets = offsets;
        this.lineStarts = parsed.lists().take();
        this.ends = parsed.lists().take();
        indexLines(parsed.source());
        findEnds();
    }

    private void indexLines(Source source) {
        for (int start = source.start(); start < source.length(); start = source.lineEnd(start) + 1) {
            lineStarts.add(offsets.of(start));
        }
        lineStarts.add(Integer.MAX_VALUE);
    }

    private void findEnds() {
        ends.extend(blocks.limit() / SPACING + 1);
        int latest = 0;
        for (int block = 0; block < blocks.limit(); block = blocks.next(block)) {
            if (blocks.kind(block) == Blocks.CLOSE) {
                latest = Math.max(latest, offsets.of(blocks.end(blocks.detail(block))));
                ends.set(blocks.detail(block) / SPACING, latest);
            } else if (!blocks.isContainer(block)) {
                latest = offsets.of(blocks.end(block));
            }
        }
    }

    void locate(int block, TagWriter tags) {
        int end = blocks.isContainer(block) ? ends.get(block / SPACING) : offsets.of(blocks.end(block));
        tags.setSpan(offsets.of(blocks.start(block)), end);
    }

    void locate(Cells cell, TagWriter tags) {
        tags.setSpan(offsets.of(cell.start()), offsets.of(cell.end()));
    }

    @Override
    public Position apply(int offset) {
        for (int steps = 0; steps < 8 && offset >= lineStarts.get(line + 1); steps++) {
            line++;
        }
        if (offset < lineStarts.get(line) || offset >= lineStarts.get(line + 1)) {
            line = lineStarts.countBelow(offset + 1, 1) - 1;
        }
        return new Position(line + 1, offset - lineStarts.get(line) + 1);
    }
}
