package dev.twinmark;

import dev.twinmark.internal.NodeType;

/** A reference to a footnote, with {@link Extension#FOOTNOTES}. */
public final class FootnoteReference extends Inline {
    private final String label;

    FootnoteReference(int start, int end, String label) {
        super(NodeType.FOOTNOTE_REFERENCE, start, end, NO_CHILDREN);
        this.label = label;
    }

    /**
     * Makes a node that has no span.
     *
     * @param label the label as written, without the {@code ^}
     * @return the node
     */
    public static FootnoteReference of(String label) {
        return new FootnoteReference(NO_OFFSET, NO_OFFSET, Checks.footnoteLabel(label));
    }

    /** {@return the label as written, without the {@code ^}} */
    public String label() {
        return label;
    }

    @Override
    FootnoteReference copy(int start, int end, Node[] children) {
        return new FootnoteReference(start, end, label);
    }

    @Override
    Object[] properties() {
        return new Object[] {"label", label};
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
