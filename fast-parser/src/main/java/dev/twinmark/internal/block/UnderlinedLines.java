package dev.twinmark.internal.block;

import dev.twinmark.internal.block.BlockStarts.Start;
import dev.twinmark.internal.input.Source;

/**
 * The readings {@code setext-precedence=numbered} and {@code any}: an underline on the next line wins over a block start.
 * The next line's cursor follows the current line's into each container, so its prefixes are read once.
 *
 * <p>Rules: setext.underlined-line, setext.precedence.numbered, setext.precedence.any.
 */
final class UnderlinedLines {
    private final Source source;
    private final Blocks blocks;
    private final Containers containers;
    private final BlockStarts starts;
    private final boolean anyLine;
    private final Line next;

    /** How many containers the next line has been taken through. */
    private int depth;

    private boolean carriesPrefixes;

    UnderlinedLines(Source source, Blocks blocks, Containers containers, BlockStarts starts, boolean anyLine) {
        this.source = source;
        this.blocks = blocks;
        this.containers = containers;
        this.starts = starts;
        this.anyLine = anyLine;
        this.next = new Line(source);
    }

    /** Must be called for each line before {@link #take}. */
    void prepare(Line line) {
        depth = 0;
        carriesPrefixes = line.end + 1 < source.length();
        if (carriesPrefixes) {
            next.start(line.end + 1);
        }
    }

    /**
     * Makes a heading of the rest of a line that is first in the innermost container or follows a blank line, if the
     * reading says so. Returns the start of the line after the underline, or -1.
     */
    int take(Line line, Start start) {
        if (line.indent() >= Line.CODE_INDENT
                || !(anyLine || (start == Start.ITEM && ListMarkers.isOrdered(line.text, line.first)))
                || !isUnderlined()
                || (start == Start.ITEM && next.indent() >= itemWidth(line))) {
            return -1;
        }
        containers.beginChild();
        int level = BlockStarts.underlineLevel(next);
        blocks.add(Blocks.SETEXT, line.first, next.trimmedEnd(), line.first, line.trimmedEnd(), level);
        return next.end + 1;
    }

    private boolean isUnderlined() {
        carriesPrefixes =
                carriesPrefixes && containers.lookAhead(next, depth, containers.depth()) == containers.depth();
        depth = containers.depth();
        return carriesPrefixes && starts.underlineLength(next) >= 2;
    }

    private static int itemWidth(Line line) {
        int markerEnd = ListMarkers.end(line);
        return ListMarkers.width(line, markerEnd, ListMarkers.padding(line, markerEnd));
    }
}
