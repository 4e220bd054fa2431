package dev.twinmark;

import dev.twinmark.internal.NodeType;
import java.util.List;

/** A block quote. Its children are blocks. */
public final class BlockQuote extends Block {
    BlockQuote(int start, int end, Node[] children) {
        super(NodeType.BLOCK_QUOTE, start, end, children);
    }

    /**
     * Makes a node that has no span.
     *
     * @param children its content
     * @return the node
     */
    public static BlockQuote of(List<? extends Block> children) {
        return new BlockQuote(NO_OFFSET, NO_OFFSET, Children.of(NodeType.BLOCK_QUOTE, children));
    }

    /**
     * Makes a node that has no span.
     *
     * @param children its content
     * @return the node
     */
    public static BlockQuote of(Block... children) {
        return of(List.of(children));
    }

    @Override
    BlockQuote copy(int start, int end, Node[] children) {
        return new BlockQuote(start, end, children);
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
