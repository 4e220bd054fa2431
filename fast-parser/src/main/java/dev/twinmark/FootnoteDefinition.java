package dev.twinmark;

import dev.twinmark.internal.NodeType;
import java.util.List;

/** A footnote of {@link Extension#FOOTNOTES}, where it was written. Its children are blocks. */
public final class FootnoteDefinition extends Block {
    private final String label;

    FootnoteDefinition(int start, int end, String label, Node[] children) {
        super(NodeType.FOOTNOTE_DEFINITION, start, end, children);
        this.label = label;
    }

    /**
     * Makes a node that has no span.
     *
     * @param label the label as written, without the {@code ^}
     * @param children its content
     * @return the node
     */
    public static FootnoteDefinition of(String label, List<? extends Block> children) {
        return new FootnoteDefinition(
                NO_OFFSET, NO_OFFSET, Checks.footnoteLabel(label), Children.of(NodeType.FOOTNOTE_DEFINITION, children));
    }

    /**
     * Makes a node that has no span.
     *
     * @param label the label as written, without the {@code ^}
     * @param children its content
     * @return the node
     */
    public static FootnoteDefinition of(String label, Block... children) {
        return of(label, List.of(children));
    }

    /** {@return the label as written, without the {@code ^}} */
    public String label() {
        return label;
    }

    @Override
    FootnoteDefinition copy(int start, int end, Node[] children) {
        return new FootnoteDefinition(start, end, label, children);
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
