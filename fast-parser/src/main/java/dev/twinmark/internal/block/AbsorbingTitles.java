package dev.twinmark.internal.block;

import dev.twinmark.internal.block.BlockStarts.Context;
import dev.twinmark.internal.block.BlockStarts.Start;
import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.LinkParts;

/**
 * The readings {@code definition-title=absorb} and {@code absorb-blank}: a title that has opened takes lines that would
 * otherwise end its content. The look-ahead is linear overall, since it stops at the next title with the same delimiter.
 *
 * <p>Rules: definition.title.absorb, definition.title.absorb-blank.
 */
final class AbsorbingTitles {
    private final Source source;
    private final Containers containers;
    private final BlockStarts starts;
    private final boolean absorbsBlankLines;
    private final Line line;

    AbsorbingTitles(Source source, Containers containers, BlockStarts starts, boolean absorbsBlankLines) {
        this.source = source;
        this.containers = containers;
        this.starts = starts;
        this.absorbsBlankLines = absorbsBlankLines;
        this.line = new Line(source);
    }

    /**
     * If the content ends in an open title that the lines from {@code lineStart} complete, gives them to the content and
     * returns the start of the line after them. Otherwise returns -1.
     */
    int absorb(Content content, int lineStart) {
        int opener = content.openTitle();
        int end = opener == 0 ? -1 : definitionEnd(opener, lineStart);
        if (end >= 0) {
            for (int next = lineStart; next < end; next = line.end + 1) {
                startLine(next);
                content.add(line);
            }
            content.cutDefinitions();
        }
        return end;
    }

    private int definitionEnd(int opener, int lineStart) {
        for (int next = lineStart; next < source.length(); next = line.end + 1) {
            boolean inside = startLine(next);
            boolean isTitleText = line.isBlank()
                    ? inside && absorbsBlankLines
                    : inside || starts.of(line, Context.LAZY_CONTINUATION, containers.depth()) == Start.TEXT;
            if (!isTitleText) {
                return -1;
            }
            int titleEnd = LinkParts.restOfTitleEnd(line.text, opener, line.first, line.end);
            if (titleEnd != LinkParts.UNCLOSED) {
                return titleEnd >= 0 && line.isBlankFrom(titleEnd) ? line.end + 1 : -1;
            }
        }
        return -1;
    }

    /** Moves past a line's prefixes, and returns whether it has them all. */
    private boolean startLine(int start) {
        line.start(start);
        return containers.lookAhead(line, 0, containers.depth()) == containers.depth();
    }
}
