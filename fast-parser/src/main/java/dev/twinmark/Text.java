package dev.twinmark;

import dev.twinmark.internal.NodeType;

/** Plain text. Within a tree it is never empty and never next to other text. */
public final class Text extends Inline {
    private final String literal;

    Text(int start, int end, String literal) {
        super(NodeType.TEXT, start, end, NO_CHILDREN);
        this.literal = literal;
    }

    /**
     * Makes a node that has no span.
     *
     * @param literal the characters, with escapes and references decoded
     * @return the node
     */
    public static Text of(String literal) {
        return new Text(NO_OFFSET, NO_OFFSET, Checks.text(literal));
    }

    /** {@return the characters, with escapes and references decoded} */
    public String literal() {
        return literal;
    }

    /**
     * Changes the literal.
     *
     * @param literal the characters, with escapes and references decoded
     * @return a copy with the same span
     */
    public Text withLiteral(String literal) {
        return new Text(start, end, Checks.text(literal));
    }

    @Override
    Text copy(int start, int end, Node[] children) {
        return new Text(start, end, literal);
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
