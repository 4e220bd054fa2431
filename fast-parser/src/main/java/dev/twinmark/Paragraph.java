package dev.twinmark;

import dev.twinmark.internal.NodeType;
import java.util.List;

/** A paragraph. Its children are inlines. */
public final class Paragraph extends Block {
    Paragraph(int start, int end, Node[] children) {
        super(NodeType.PARAGRAPH, start, end, children);
    }

    /**
     * Makes a node that has no span.
     *
     * @param children its content
     * @return the node
     */
    public static Paragraph of(List<? extends Inline> children) {
        return new Paragraph(NO_OFFSET, NO_OFFSET, Children.of(NodeType.PARAGRAPH, children));
    }

    /**
     * Makes a node that has no span.
     *
     * @param children its content
     * @return the node
     */
    public static Paragraph of(Inline... children) {
        return of(List.of(children));
    }

    @Override
    Paragraph copy(int start, int end, Node[] children) {
        return new Paragraph(start, end, children);
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
