package dev.twinmark.internal.html;

import dev.twinmark.Node;
import dev.twinmark.Position;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Writes start tags, with the source position and the provided attributes of the construct that they stand for. */
final class TagWriter {
    private static final String SOURCEPOS = "data-sourcepos";
    private static final Tag SOURCEPOS_START = Tag.of(" data-sourcepos=\"");
    private static final Tag VALUE = Tag.of("=\"");

    private final HtmlBuffer out;
    /** Finds the line and column of an offset. Null unless source positions are on. */
    private final @Nullable IntFunction<Position> positions;

    private final @Nullable ProvidedAttributes provided;

    // The construct that is being written. With a provider it is always a node.
    private @Nullable Node node;
    private int start = -1;
    private int end;

    TagWriter(HtmlBuffer out, @Nullable IntFunction<Position> positions, @Nullable ProvidedAttributes provided) {
        this.out = out;
        this.positions = positions;
        this.provided = provided;
    }

    void setNode(Node current) {
        node = current;
    }

    /** Sets the offsets of the block that is being written. A negative start means that it has no position. */
    void setSpan(int newStart, int newEnd) {
        start = newStart;
        end = newEnd;
    }

    /** Writes the start tag of an inline that has no attributes of its own. */
    void inline(Element element) {
        if (provided == null) {
            out.tag(element.start());
        } else {
            open(element).close(element);
        }
    }

    /** Writes the start tag of a block that has no attributes of its own. */
    void block(Element element) {
        out.startLine();
        if (provided == null && positions == null) {
            out.tag(element.start());
        } else {
            open(element).position().close(element);
        }
    }

    TagWriter openBlock(Element element) {
        out.startLine();
        return open(element);
    }

    TagWriter open(Element element) {
        out.tag(element.opening());
        return this;
    }

    TagWriter attribute(String name, String value) {
        if (provided == null) {
            writeAttribute(name, value, out);
        } else {
            provided.put(name, value);
        }
        return this;
    }

    TagWriter attributeUnlessEmpty(String name, String value) {
        return value.isEmpty() ? this : attribute(name, value);
    }

    /** Adds the block's span in cmark's notation, whose end is inclusive. */
    TagWriter position() {
        if (positions == null || start < 0) {
            return this;
        }
        Position first = positions.apply(start);
        Position after = positions.apply(end);
        if (provided != null) {
            return attribute(SOURCEPOS, first + "-" + after.line() + ":" + (after.column() - 1));
        }
        out.tag(SOURCEPOS_START);
        out.number(first.line());
        out.character(':');
        out.number(first.column());
        out.character('-');
        out.number(after.line());
        out.character(':');
        out.number(after.column() - 1);
        out.character('"');
        return this;
    }

    void close(Element element) {
        if (provided != null) {
            provided.write(Objects.requireNonNull(node), element.name(), out);
        }
        out.tag(element.ending());
    }

    static void writeAttribute(String name, String value, HtmlBuffer out) {
        out.character(' ');
        out.raw(name);
        out.tag(VALUE);
        out.escaped(value);
        out.character('"');
    }
}
