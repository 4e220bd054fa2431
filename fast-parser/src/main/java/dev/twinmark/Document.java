package dev.twinmark;

import dev.twinmark.internal.NodeType;
import dev.twinmark.internal.patch.Original;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The root of a tree. Its children are blocks, and it keeps the string that their spans refer to. */
public final class Document extends Node {
    private final SourceLines source;
    /** The blocks that the source was parsed to, with which {@link Markdown#toSource} compares the children. */
    private final Node[] parsed;

    Document(int start, int end, SourceLines source, Node[] parsed, Node[] children) {
        super(NodeType.DOCUMENT, start, end, children);
        this.source = source;
        this.parsed = parsed;
    }

    /**
     * Makes a document that has no source.
     *
     * @param children its content
     * @return the document
     */
    public static Document of(List<? extends Block> children) {
        return new Document(
                NO_OFFSET, NO_OFFSET, new SourceLines(""), NO_CHILDREN, Children.of(NodeType.DOCUMENT, children));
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
     * Finds a destination, without any pointed brackets, in the source, as it was written.
     *
     * @param node a link, image or definition. A reference has no destination of its own: ask for its definition's
     * @return its span, or {@link Span#NONE} if the node has none or was not parsed from this source
     */
    public Span destinationSpan(Node node) {
        return new Original(this).partsOf(node).destination();
    }

    /**
     * Finds a title, without its quotes, in the source, as it was written.
     *
     * @param node an inline link or image, or a definition
     * @return its span, or {@link Span#NONE} if the node has none or was not parsed from this source
     */
    public Span titleSpan(Node node) {
        return new Original(this).partsOf(node).title();
    }

    /**
     * Finds a label, without its brackets and a footnote's caret, in the source, as it was written.
     *
     * @param node a reference or a definition, of a link, an image or a footnote
     * @return its span, or {@link Span#NONE} if the node has none or was not parsed from this source
     */
    public Span labelSpan(Node node) {
        return new Original(this).partsOf(node).label();
    }

    /**
     * Finds an info string in the source, as it was written.
     *
     * @param node a fenced code block. If it has no info string, the span is empty and follows the fence
     * @return its span, or {@link Span#NONE} if the node has none or was not parsed from this source
     */
    public Span infoSpan(Node node) {
        return new Original(this).partsOf(node).info();
    }

    /**
     * Replaces each node below the root with what a function makes of it. Children come before their parent, which
     * arrives with its new children. What the function returns is not transformed again. Links follow a {@link Definition}
     * that has changed.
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
        return flatTransformWithAncestors((node, ancestors) -> replacement.apply(node));
    }

    /**
     * Like {@link #flatTransform}, for a function that needs to know where a node is.
     *
     * @param replacement also receives the node's ancestors as they were, from its parent up to this document. That
     *     list holds only during the call
     * @return a document with the same source, which shares the subtrees that did not change
     * @throws IllegalArgumentException if a replacement cannot stand in that place, or a list or table is left empty
     */
    public Document flatTransformWithAncestors(
            BiFunction<? super Node, List<Node>, ? extends List<? extends Node>> replacement) {
        return edited(Trees.rewrite(this, replacement));
    }

    private Document edited(Node[] blocks) {
        return copy(start, end, Redirects.follow(this, copy(start, end, blocks)));
    }

    Document parsed() {
        return copy(start, end, parsed);
    }

    @Override
    public Document withChildren(List<? extends Node> children) {
        return edited(Children.of(nodeType, children));
    }

    @Override
    Document copy(int start, int end, Node[] children) {
        return new Document(start, end, source, parsed, children);
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
