package dev.twinmark;

import dev.twinmark.internal.NodeType;
import dev.twinmark.internal.plaintext.PlainText;
import dev.twinmark.internal.walk.Cursor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A node of an immutable document tree. Later versions may add kinds of node, so give a chain of {@code instanceof}
 * tests a fallback, or use a {@link Visitor}. No method recurses, so a tree may be of any depth.
 */
public abstract class Node {
    static final int NO_OFFSET = -1;
    static final Node[] NO_CHILDREN = {};
    private static final Object[] NO_PROPERTIES = {};

    final NodeType nodeType;
    final int start;
    final int end;
    final Node[] children;

    Node(NodeType nodeType, int start, int end, Node[] children) {
        this.nodeType = nodeType;
        this.start = start;
        this.end = end;
        this.children = children;
    }

    /** A node of the same class and properties. */
    abstract Node copy(int start, int end, Node[] children);

    /** Names and values in turn: all that the node holds besides its span and children. */
    Object[] properties() {
        return NO_PROPERTIES;
    }

    /** {@return where the node stands in the parsed string, or {@link Span#NONE} if it was built by hand} */
    public final Span span() {
        return start == NO_OFFSET ? Span.NONE : new Span(start, end);
    }

    /** {@return the children in order, as an unmodifiable list} */
    public final List<Node> children() {
        return Collections.unmodifiableList(Arrays.asList(children));
    }

    /** {@return the number of children} */
    public final int childCount() {
        return children.length;
    }

    /**
     * Gets one child.
     *
     * @param index from 0 to {@link #childCount()} less one
     * @return the child
     * @throws IndexOutOfBoundsException if there is no such child
     */
    public final Node child(int index) {
        return children[index];
    }

    /**
     * Gives the node's words, such as a heading's title or a link's text. Code and math count as words; markup, URLs and
     * the tags of raw HTML do not. The result is not escaped for HTML.
     *
     * @return the text, with LF for each line break and between blocks, and a tab between cells
     */
    public final String text() {
        return PlainText.of(this);
    }

    /**
     * Replaces the children. Adjacent text is merged and empty text is dropped.
     *
     * @param children the new content
     * @return a copy of the same class, with the same span
     * @throws IllegalArgumentException if this kind of node cannot hold them
     */
    public Node withChildren(List<? extends Node> children) {
        return copy(start, end, Children.of(nodeType, children));
    }

    /**
     * Calls the visitor's method for this node alone.
     *
     * @param visitor the visitor
     */
    public abstract void accept(Visitor visitor);

    /**
     * Visits this node and its descendants in source order, parents first.
     *
     * @param visitor the visitor
     */
    public final void walk(Visitor visitor) {
        Trees.walk(this, visitor);
    }

    /**
     * Visits this node and its descendants in source order, parents first, each with its ancestors.
     *
     * @param visitor receives a node and the list from its parent up to this node, which holds only during the call
     */
    public final void walkWithAncestors(BiConsumer<? super Node, List<Node>> visitor) {
        for (Cursor at = new Cursor(this); at.next(); ) {
            if (at.entering()) {
                visitor.accept(at.node(), at.ancestors());
            }
        }
    }

    /**
     * Finds the nodes of one class below this one.
     *
     * @param <T> the class
     * @param type the class, such as {@code Link.class}; {@code Node.class} finds all
     * @return a new list in source order, parents first
     */
    public final <T extends Node> List<T> descendants(Class<T> type) {
        List<T> found = new ArrayList<>();
        walk(new Visitor() {
            private boolean belowRoot;

            @Override
            public void visitOther(Node node) {
                if (belowRoot && type.isInstance(node)) {
                    found.add(type.cast(node));
                }
                belowRoot = true;
            }
        });
        return found;
    }

    /**
     * Compares trees as {@link #equals} does, but for their spans.
     *
     * @param other the other tree
     * @return whether kinds, properties and children are the same throughout
     */
    public final boolean equalsIgnoringSpans(Node other) {
        return Trees.equal(this, other, /* spans= */ false);
    }

    /** Two trees are equal if their kinds, properties, spans and children are. */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Node node && Trees.equal(this, node, /* spans= */ true);
    }

    /** A hash of the whole tree, computed at each call. */
    @Override
    public final int hashCode() {
        return Trees.hash(this);
    }

    /** The whole tree on one line, for debugging. The form may change. */
    @Override
    public final String toString() {
        return Trees.describe(this);
    }
}
