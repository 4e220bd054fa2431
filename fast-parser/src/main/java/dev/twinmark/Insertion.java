package dev.twinmark;

import dev.twinmark.internal.NodeType;
import java.util.List;

/** Inserted text, with {@link Extension#INS}. Its children are inlines. */
public final class Insertion extends Inline {

    Insertion(int start, int end, Node[] children) {
        super(NodeType.INSERTION, start, end, children);
    }

    /**
     * Makes a node that has no span.
     *
     * @param children its content
     * @return the node
     */
    public static Insertion of(List<? extends Inline> children) {
        return new Insertion(NO_OFFSET, NO_OFFSET, Children.of(NodeType.INSERTION, children));
    }

    /**
     * Makes a node that has no span.
     *
     * @param children its content
     * @return the node
     */
    public static Insertion of(Inline... children) {
        return of(List.of(children));
    }

    @Override
    Insertion copy(int start, int end, Node[] children) {
        return new Insertion(start, end, children);
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
