package dev.twinmark;

import dev.twinmark.internal.NodeType;

/** Math within a line, with {@link Extension#MATH}. */
public final class InlineMath extends Inline {
    private final String literal;
    private final boolean display;

    InlineMath(int start, int end, String literal, boolean display) {
        super(NodeType.INLINE_MATH, start, end, NO_CHILDREN);
        this.literal = literal;
        this.display = display;
    }

    /**
     * Makes a node that has no span.
     *
     * @param literal the content as written
     * @param display whether it is display math, between {@code $$}
     * @return the node
     */
    public static InlineMath of(String literal, boolean display) {
        return new InlineMath(NO_OFFSET, NO_OFFSET, Checks.text(literal), display);
    }

    /** {@return the content as written} */
    public String literal() {
        return literal;
    }

    /** {@return whether it is display math, between {@code $$}} */
    public boolean display() {
        return display;
    }

    @Override
    InlineMath copy(int start, int end, Node[] children) {
        return new InlineMath(start, end, literal, display);
    }

    @Override
    Object[] properties() {
        return new Object[] {"literal", literal, "display", display};
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
