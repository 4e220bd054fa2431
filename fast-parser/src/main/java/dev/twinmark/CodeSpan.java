package dev.twinmark;

import dev.twinmark.internal.NodeType;

/** Code between backticks. */
public final class CodeSpan extends Inline {
    private final String literal;

    CodeSpan(int start, int end, String literal) {
        super(NodeType.CODE_SPAN, start, end, NO_CHILDREN);
        this.literal = literal;
    }

    /**
     * Makes a node that has no span.
     *
     * @param literal the code
     * @return the node
     */
    public static CodeSpan of(String literal) {
        return new CodeSpan(NO_OFFSET, NO_OFFSET, Checks.text(literal));
    }

    /** {@return the code} */
    public String literal() {
        return literal;
    }

    @Override
    CodeSpan copy(int start, int end, Node[] children) {
        return new CodeSpan(start, end, literal);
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
