package dev.twinmark;

import dev.twinmark.internal.NodeType;

/** A block of raw HTML. It is rendered as {@link RawHtml} says, whoever made the node. */
public final class HtmlBlock extends Block {
    private final String literal;

    HtmlBlock(int start, int end, String literal) {
        super(NodeType.HTML_BLOCK, start, end, NO_CHILDREN);
        this.literal = literal;
    }

    /**
     * Makes a node that has no span.
     *
     * @param literal the HTML with its indentation, each line ending in LF
     * @return the node
     */
    public static HtmlBlock of(String literal) {
        return new HtmlBlock(NO_OFFSET, NO_OFFSET, Checks.lines(literal));
    }

    /** {@return the HTML with its indentation, each line ending in LF} */
    public String literal() {
        return literal;
    }

    @Override
    HtmlBlock copy(int start, int end, Node[] children) {
        return new HtmlBlock(start, end, literal);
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
