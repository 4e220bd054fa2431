package dev.twinmark;

import dev.twinmark.internal.NodeType;

/** A line ending that is rendered as {@code <br />}. */
public final class HardBreak extends Inline {
    /** How a hard break is written. */
    public enum Style {
        /** Two or more spaces before the line ending. */
        SPACES,
        /** A backslash before the line ending. */
        BACKSLASH
    }

    private final Style style;

    HardBreak(int start, int end, Style style) {
        super(NodeType.HARD_BREAK, start, end, NO_CHILDREN);
        this.style = style;
    }

    /**
     * Makes a node that has no span.
     *
     * @return the node
     */
    public static HardBreak of() {
        return new HardBreak(NO_OFFSET, NO_OFFSET, Style.BACKSLASH);
    }

    /** {@return how it was written} */
    public Style style() {
        return style;
    }

    @Override
    HardBreak copy(int start, int end, Node[] children) {
        return new HardBreak(start, end, style);
    }

    @Override
    Object[] properties() {
        return new Object[] {"style", style};
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
