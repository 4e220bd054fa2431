package dev.twinmark;

import dev.twinmark.internal.NodeType;

/** A raw HTML tag. It is rendered as {@link RawHtml} says, whoever made the node. */
public final class HtmlInline extends Inline {
    private final String literal;

    HtmlInline(int start, int end, String literal) {
        super(NodeType.HTML_INLINE, start, end, NO_CHILDREN);
        this.literal = literal;
    }

    /**
     * Makes a node that has no span.
     *
     * @param literal the tag
     * @return the node
     */
    public static HtmlInline of(String literal) {
        return new HtmlInline(NO_OFFSET, NO_OFFSET, Checks.text(literal));
    }

    /** {@return the tag} */
    public String literal() {
        return literal;
    }

    @Override
    HtmlInline copy(int start, int end, Node[] children) {
        return new HtmlInline(start, end, literal);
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
