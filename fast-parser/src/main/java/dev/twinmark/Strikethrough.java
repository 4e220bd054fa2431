package dev.twinmark;

import dev.twinmark.internal.NodeType;
import java.util.List;

/** Deleted text, with {@link Extension#STRIKETHROUGH}. Its children are inlines. */
public final class Strikethrough extends Inline {
    private final String delimiter;

    Strikethrough(int start, int end, String delimiter, Node[] children) {
        super(NodeType.STRIKETHROUGH, start, end, children);
        this.delimiter = delimiter;
    }

    /**
     * Makes a node that has no span.
     *
     * @param children its content
     * @return the node
     */
    public static Strikethrough of(List<? extends Inline> children) {
        return new Strikethrough(NO_OFFSET, NO_OFFSET, "~~", Children.of(NodeType.STRIKETHROUGH, children));
    }

    /**
     * Makes a node that has no span.
     *
     * @param children its content
     * @return the node
     */
    public static Strikethrough of(Inline... children) {
        return of(List.of(children));
    }

    /** {@return the delimiter, {@code ~} or {@code ~~}} */
    public String delimiter() {
        return delimiter;
    }

    @Override
    Strikethrough copy(int start, int end, Node[] children) {
        return new Strikethrough(start, end, delimiter, children);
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
