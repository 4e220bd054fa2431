package dev.twinmark;

import dev.twinmark.internal.NodeType;

/** The metadata at the top of a document, with {@link Extension#FRONT_MATTER}. It is not rendered as HTML. */
public final class FrontMatter extends Block {
    private final String literal;

    FrontMatter(int start, int end, String literal) {
        super(NodeType.FRONT_MATTER, start, end, NO_CHILDREN);
        this.literal = literal;
    }

    /**
     * Makes a node that has no span.
     *
     * @param literal the lines between the markers, each ending in LF
     * @return the node
     */
    public static FrontMatter of(String literal) {
        return new FrontMatter(NO_OFFSET, NO_OFFSET, Checks.lines(literal));
    }

    /** {@return the lines between the markers, each ending in LF} */
    public String literal() {
        return literal;
    }

    @Override
    FrontMatter copy(int start, int end, Node[] children) {
        return new FrontMatter(start, end, literal);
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
