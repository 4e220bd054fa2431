package dev.twinmark;

import dev.twinmark.internal.NodeType;
import java.util.List;

/** A table of {@link Extension#TABLE}. Its children are {@link TableRow}s of one width, the header first. */
public final class Table extends Block {
    Table(int start, int end, Node[] children) {
        super(NodeType.TABLE, start, end, children);
    }

    /**
     * Makes a node that has no span.
     *
     * @param children its content
     * @return the node
     */
    public static Table of(List<? extends TableRow> children) {
        return new Table(NO_OFFSET, NO_OFFSET, Children.of(NodeType.TABLE, children));
    }

    /**
     * Makes a node that has no span.
     *
     * @param children its content
     * @return the node
     */
    public static Table of(TableRow... children) {
        return of(List.of(children));
    }

    @Override
    Table copy(int start, int end, Node[] children) {
        return new Table(start, end, children);
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
