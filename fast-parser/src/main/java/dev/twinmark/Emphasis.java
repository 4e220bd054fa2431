package dev.twinmark;

import dev.twinmark.internal.NodeType;
import java.util.List;

/** Emphasis. Its children are inlines. */
public final class Emphasis extends Inline {
    private final char delimiter;

    Emphasis(int start, int end, char delimiter, Node[] children) {
        super(NodeType.EMPHASIS, start, end, children);
        this.delimiter = delimiter;
    }

    /**
     * Makes a node that has no span.
     *
     * @param children its content
     * @return the node
     */
    public static Emphasis of(List<? extends Inline> children) {
        return new Emphasis(NO_OFFSET, NO_OFFSET, '*', Children.of(NodeType.EMPHASIS, children));
    }

    /**
     * Makes a node that has no span.
     *
     * @param children its content
     * @return the node
     */
    public static Emphasis of(Inline... children) {
        return of(List.of(children));
    }

    /** {@return the delimiter, {@code *} or {@code _}} */
    public char delimiter() {
        return delimiter;
    }

    @Override
    Emphasis copy(int start, int end, Node[] children) {
        return new Emphasis(start, end, delimiter, children);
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
