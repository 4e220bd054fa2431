package dev.twinmark;

import dev.twinmark.internal.NodeType;
import java.util.List;

/** Highlighted text, with {@link Extension#MARK}. Its children are inlines. */
public final class Mark extends Inline {

    Mark(int start, int end, Node[] children) {
        super(NodeType.MARK, start, end, children);
    }

    /**
     * Makes a node that has no span.
     *
     * @param children its content
     * @return the node
     */
    public static Mark of(List<? extends Inline> children) {
        return new Mark(NO_OFFSET, NO_OFFSET, Children.of(NodeType.MARK, children));
    }

    /**
     * Makes a node that has no span.
     *
     * @param children its content
     * @return the node
     */
    public static Mark of(Inline... children) {
        return of(List.of(children));
    }

    @Override
    Mark copy(int start, int end, Node[] children) {
        return new Mark(start, end, children);
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
