package dev.twinmark;

import dev.twinmark.internal.NodeType;

/** A thematic break, or horizontal rule. */
public final class ThematicBreak extends Block {
    private final char marker;

    ThematicBreak(int start, int end, char marker) {
        super(NodeType.THEMATIC_BREAK, start, end, NO_CHILDREN);
        this.marker = marker;
    }

    /**
     * Makes a node that has no span.
     *
     * @return the node
     */
    public static ThematicBreak of() {
        return new ThematicBreak(NO_OFFSET, NO_OFFSET, '*');
    }

    /** {@return the character it is made of: {@code *}, {@code -} or {@code _}} */
    public char marker() {
        return marker;
    }

    @Override
    ThematicBreak copy(int start, int end, Node[] children) {
        return new ThematicBreak(start, end, marker);
    }

    @Override
    Object[] properties() {
        return new Object[] {"marker", marker};
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
