package dev.twinmark;

import dev.twinmark.internal.NodeType;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The root of a tree. Its children are blocks, and it keeps the string that their spans refer to. */
public final class Document extends Node {
    private final SourceLines source;

    Document(int start, int end, SourceLines source, Node[] children) {
        super(NodeType.DOCUMENT, start, end, children);
        this.source = source;
    }

    /**
     * Makes a document that has no source.
     *
     * @param children its content
     * @return the document
     */
    public static Document of(List<? extends Block> children) {
        return new Document(NO_OFFSET, NO_OFFSET, new SourceLines(""), Children.of(NodeType.DOCUMENT, children));
    }

    /**
     * Makes a document that has no source.
     *
     * @param children its content
     * @return the document
     */
    public static Document of(Block... children) {
        return of(List.of(children));
    }

    /** {@return the string that was parsed, empty if the document was built by hand} */
    public String source() {
        return source.text();
    }

    /**
     * Finds the line and column of an offset. The first call indexes the lines; later ones take logarithmic time.
     *
     * @param offset the start or end of a span
     * @return its position
     * @throws IndexOutOfBoundsException if the offset is outside the source
     */
    public Position position(int offset) {
        return source.position(offset);
    }

    /**
     * Replaces each node below the root with what a function makes of it. Children come before their parent, which
     * arrives with its new children. What the function returns is not transformed again.
     *
     * @param replacement returns its argument to keep it
     * @return a document with the same source, which shares the subtrees that did not change
     * @throws IllegalArgumentException if a replacement cannot stand in that place
     */
    public Document transform(UnaryOperator<Node> replacement) {
        return flatTransform(node -> List.of(Objects.requireNonNull(
                replacement.apply(node), "A transformation returned null; use flatTransform to remove a node")));
    }

    /**
     * Like {@link #transform}, but replaces each node with any number of nodes.
     *
     * @param replacement returns an empty list to remove a node, or its children to unwrap it
     * @return a document with the same source, which shares the subtrees that did not change
     * @throws IllegalArgumentException if a replacement cannot stand in that place, or a list or table is left empty
     */
    public Document flatTransform(Function<? super Node, ? extends List<? extends Node>> replacement) {
        return copy(start, end, Trees.rewrite(this, replacement));
    }

    @Override
    public Document withChildren(List<? extends Node> children) {
        return (Document) super.withChildren(children);
    }

    @Override
    Document copy(int start, int end, Node[] children) {
        return new Document(start, end, source, children);
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
