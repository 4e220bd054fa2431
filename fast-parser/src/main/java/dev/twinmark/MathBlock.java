package dev.twinmark;

import dev.twinmark.internal.NodeType;

/** Lines between {@code $$} fences, with {@link Extension#MATH}. */
public final class MathBlock extends Block {
    private final String literal;

    MathBlock(int start, int end, String literal) {
        super(NodeType.MATH_BLOCK, start, end, NO_CHILDREN);
        this.literal = literal;
    }

    /**
     * Makes a node that has no span.
     *
     * @param literal the content, each line ending in LF
     * @return the node
     */
    public static MathBlock of(String literal) {
        return new MathBlock(NO_OFFSET, NO_OFFSET, Checks.lines(literal));
    }

    /** {@return the content, each line ending in LF} */
    public String literal() {
        return literal;
    }

    @Override
    MathBlock copy(int start, int end, Node[] children) {
        return new MathBlock(start, end, literal);
    }

    @Override
    Object[] properties() {
        return new Object[] {"literal", literal};
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
