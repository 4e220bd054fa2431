package dev.twinmark;

import static java.util.Objects.requireNonNull;

import dev.twinmark.internal.NodeType;
import java.util.List;

/** A cell of a table. Its children are inlines. */
public final class TableCell extends Block {
    /** The alignment of a column. */
    public enum Alignment {
        /** {@code ---}. */
        NONE,
        /** {@code :--}. */
        LEFT,
        /** {@code :-:}. */
        CENTER,
        /** {@code --:}. */
        RIGHT
    }

    private final Alignment alignment;

    TableCell(int start, int end, Alignment alignment, Node[] children) {
        super(NodeType.TABLE_CELL, start, end, children);
        this.alignment = alignment;
    }

    /**
     * Makes a node that has no span.
     *
     * @param alignment the alignment of its column
     * @param children its content
     * @return the node
     */
    public static TableCell of(Alignment alignment, List<? extends Inline> children) {
        return new TableCell(
                NO_OFFSET, NO_OFFSET, requireNonNull(alignment), Children.of(NodeType.TABLE_CELL, children));
    }

    /**
     * Makes a node that has no span.
     *
     * @param alignment the alignment of its column
     * @param children its content
     * @return the node
     */
    public static TableCell of(Alignment alignment, Inline... children) {
        return of(alignment, List.of(children));
    }

    /** {@return the alignment of its column} */
    public Alignment alignment() {
        return alignment;
    }

    @Override
    TableCell copy(int start, int end, Node[] children) {
        return new TableCell(start, end, alignment, children);
    }

    @Override
    Object[] properties() {
        return new Object[] {"alignment", alignment};
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
