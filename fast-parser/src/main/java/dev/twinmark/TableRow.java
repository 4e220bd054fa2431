package dev.twinmark;

import dev.twinmark.internal.NodeType;
import java.util.List;

/** A row of a table. Its children are {@link TableCell}s. */
public final class TableRow extends Block {
    private final boolean header;

    TableRow(int start, int end, boolean header, Node[] children) {
        super(NodeType.TABLE_ROW, start, end, children);
        this.header = header;
    }

    /**
     * Makes a node that has no span.
     *
     * @param header whether this is the header row
     * @param children its content
     * @return the node
     */
    public static TableRow of(boolean header, List<? extends TableCell> children) {
        return new TableRow(NO_OFFSET, NO_OFFSET, header, Children.of(NodeType.TABLE_ROW, children));
    }

    /**
     * Makes a node that has no span.
     *
     * @param header whether this is the header row
     * @param children its content
     * @return the node
     */
    public static TableRow of(boolean header, TableCell... children) {
        return of(header, List.of(children));
    }

    /** {@return whether this is the header row} */
    public boolean header() {
        return header;
    }

    @Override
    TableRow copy(int start, int end, Node[] children) {
        return new TableRow(start, end, header, children);
    }

    @Override
    Object[] properties() {
        return new Object[] {"header", header};
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
