package dev.twinmark;

import dev.twinmark.internal.NodeType;

/** A line ending within a paragraph or heading. */
public final class SoftBreak extends Inline {
    SoftBreak(int start, int end) {
        super(NodeType.SOFT_BREAK, start, end, NO_CHILDREN);
    }

    /**
     * Makes a node that has no span.
     *
     * @return the node
     */
    public static SoftBreak of() {
        return new SoftBreak(NO_OFFSET, NO_OFFSET);
    }

    @Override
    SoftBreak copy(int start, int end, Node[] children) {
        return new SoftBreak(start, end);
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
