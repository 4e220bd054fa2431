package dev.twinmark.internal.patch;

import dev.twinmark.Alert;
import dev.twinmark.BlockQuote;
import dev.twinmark.Container;
import dev.twinmark.FootnoteDefinition;
import dev.twinmark.ListBlock;
import dev.twinmark.ListItem;
import dev.twinmark.Node;
import dev.twinmark.Table;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.lexical.Ascii;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the containers round a block put before its lines in the source. */
final class Margin {
    static final Margin NONE = new Margin(null, "", -1, new Point(0, 0, 0), 0);

    private static final int TAB_STOP = 4;

    /**
     * A place on a line.
     *
     * @param spare the columns that are left of a tab which ends at the offset and column
     */
    record Point(int offset, int column, int spare) {}

    private final @Nullable Margin outer;
    private final String own;
    /** How many of the containers are block quotes. */
    final int quotes;
    /** Where the line of the innermost container's marker starts. */
    final int firstLine;

    private final Point marker;
    /** The column at which content starts on that line. */
    private final int contentColumn;

    private @Nullable String prefix;
    private @Nullable String required;

    private Margin(@Nullable Margin outer, String own, int firstLine, Point marker, int contentColumn) {
        this.outer = outer;
        this.own = own;
        this.quotes = (outer == null ? 0 : outer.quotes) + (own.endsWith("> ") ? 1 : 0);
        this.firstLine = firstLine;
        this.marker = marker;
        this.contentColumn = contentColumn;
    }

    /** The margin inside a parsed container that has this one. */
    Margin inside(Node container, SourceText source) {
        if (container instanceof ListBlock || container instanceof Table || container instanceof Container) {
            return this;
        }
        int start = container.span().start();
        int line = source.lineStart(start);
        Point at = advance(source, line == firstLine ? marker : new Point(line, 0, 0), start);
        int indent = indentOf(container, source);
        if (container instanceof BlockQuote || container instanceof Alert) {
            int column = at.column + (Ascii.isSpaceOrTab(source.charAt(start + 1)) ? 2 : 1);
            return new Margin(this, Strings.repeat(" ", indent) + "> ", line, at, column);
        }
        if (container instanceof ListItem) {
            Point end = advance(source, at, source.pastDigits(start) + 1);
            Point content = advance(source, end, source.pastSpaces(end.offset));
            boolean padded = content.column - end.column <= TAB_STOP && !source.endsLine(content.offset);
            int column = padded ? content.column : end.column + 1;
            return new Margin(this, Strings.repeat(" ", indent + column - at.column), line, at, column);
        }
        int width = container instanceof FootnoteDefinition ? TAB_STOP : indentOfFirstChild(container, source);
        return new Margin(this, Strings.repeat(" ", width), line, at, Integer.MAX_VALUE);
    }

    /** For a container whose syntax is not known here. */
    private int indentOfFirstChild(Node container, SourceText source) {
        return container.childCount() == 0 ? 0 : indentOf(container.child(0), source);
    }

    /** The columns between this margin and a parsed block. */
    int indentOf(Node block, SourceText source) {
        int start = block.span().start();
        int line = source.lineStart(start);
        Point from = line == firstLine ? marker : skip(source, line, required());
        return Math.max(
                0,
                advance(source, from, start).column - (line == firstLine ? contentColumn : from.column - from.spare));
    }

    /** What a new line starts with. */
    String prefix() {
        if (prefix == null) {
            prefix = joined(margin -> margin.prefix, margin -> margin.own);
        }
        return prefix;
    }

    /** What a line must start with. A quote's indentation is no part of that, since each line may have its own. */
    String required() {
        if (required == null) {
            required = joined(margin -> margin.required, margin -> margin.own.endsWith("> ") ? "> " : margin.own);
        }
        return required;
    }

    private String joined(Function<Margin, @Nullable String> known, Function<Margin, String> part) {
        Deque<String> parts = new ArrayDeque<>();
        for (Margin margin = this; margin != null; ) {
            String whole = known.apply(margin);
            parts.push(whole != null ? whole : part.apply(margin));
            margin = whole != null ? null : margin.outer;
        }
        return String.join("", parts);
    }

    /** The place after as much of a prefix as a line has. */
    static Point skip(SourceText source, int lineStart, String prefix) {
        Point at = new Point(lineStart, 0, 0);
        int i = 0;
        while (i < prefix.length()) {
            if (prefix.charAt(i) == '>') {
                int marker = source.pastSpaces(at.offset);
                if (source.charAt(marker) != '>'
                        || advance(source, at, marker).column - at.column + at.spare >= TAB_STOP) {
                    break;
                }
                at = advance(source, at, marker + 1);
            } else if (at.spare > 0) {
                at = new Point(at.offset, at.column, at.spare - 1);
            } else if (Ascii.isSpaceOrTab(source.charAt(at.offset))) {
                Point next = advance(source, at, at.offset + 1);
                at = new Point(next.offset, next.column, next.column - at.column - 1);
            } else if (source.charAt(at.offset) != '>') {
                break;
            }
            i++;
        }
        return at;
    }

    private static Point advance(SourceText source, Point from, int to) {
        int column = from.column;
        for (int i = from.offset; i < to; i++) {
            column += source.charAt(i) == '\t' ? TAB_STOP - column % TAB_STOP : 1;
        }
        return new Point(to, column, 0);
    }
}
