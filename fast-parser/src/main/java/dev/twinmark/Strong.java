package dev.twinmark;

import dev.twinmark.internal.NodeType;
import java.util.List;

/** Strong emphasis. Its children are inlines. */
public final class Strong extends Inline {
    private final char delimiter;

    Strong(int start, int end, char delimiter, Node[] children) {
        super(NodeType.STRONG, start, end, children);
        this.delimiter = delimiter;
    }

    /**
     * Makes a node that has no span.
     *
     * @param children its content
     * @return the node
     */
    public static Strong of(List<? extends Inline> children) {
        return new Strong(NO_OFFSET, NO_OFFSET, '*', Children.of(NodeType.STRONG, children));
    }

    /**
     * Makes a node that has no span.
     *
     * @param children its content
     * @return the node
     */
    public static Strong of(Inline... children) {
        return of(List.of(children));
    }

    /** {@return the character of the delimiter, {@code *} or {@code _}} */
    public char delimiter() {
        return delimiter;
    }

    @Override
    Strong copy(int start, int end, Node[] children) {
        return new Strong(start, end, delimiter, children);
    }

    @Override
    Object[] properties() {
        return new Object[] {"delimiter", delimiter};
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
