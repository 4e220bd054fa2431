package dev.twinmark;

/**
 * Receives nodes by their class, from {@link Node#accept} or {@link Node#walk}. Every method has a default, so a kind
 * of node that a later version adds arrives at {@link #visitOther}.
 */
public interface Visitor {
    /**
     * Receives each node whose own method is not overridden. Does nothing by default.
     *
     * @param node the node
     */
    default void visitOther(Node node) {}

    /**
     * Asked by a walk after it has visited a node.
     *
     * @param node the node just visited
     * @return whether to walk its children, true by default
     */
    default boolean descendInto(Node node) {
        return true;
    }

    /**
     * Called by a walk for every node, after its children. Does nothing by default.
     *
     * @param node the node that is finished
     */
    default void leave(Node node) {}

    /**
     * Visits a {@link Document}.
     *
     * @param node the node
     */
    default void visit(Document node) {
        visitOther(node);
    }

    /**
     * Visits a {@link Paragraph}.
     *
     * @param node the node
     */
    default void visit(Paragraph node) {
        visitOther(node);
    }

    /**
     * Visits a {@link Heading}.
     *
     * @param node the node
     */
    default void visit(Heading node) {
        visitOther(node);
    }

    /**
     * Visits a {@link ThematicBreak}.
     *
     * @param node the node
     */
    default void visit(ThematicBreak node) {
        visitOther(node);
    }

    /**
     * Visits a {@link CodeBlock}.
     *
     * @param node the node
     */
    default void visit(CodeBlock node) {
        visitOther(node);
    }

    /**
     * Visits an {@link HtmlBlock}.
     *
     * @param node the node
     */
    default void visit(HtmlBlock node) {
        visitOther(node);
    }

    /**
     * Visits a {@link Definition}.
     *
     * @param node the node
     */
    default void visit(Definition node) {
        visitOther(node);
    }

    /**
     * Visits a {@link BlockQuote}.
     *
     * @param node the node
     */
    default void visit(BlockQuote node) {
        visitOther(node);
    }

    /**
     * Visits a {@link ListBlock}.
     *
     * @param node the node
     */
    default void visit(ListBlock node) {
        visitOther(node);
    }

    /**
     * Visits a {@link ListItem}.
     *
     * @param node the node
     */
    default void visit(ListItem node) {
        visitOther(node);
    }

    /**
     * Visits a {@link Table}.
     *
     * @param node the node
     */
    default void visit(Table node) {
        visitOther(node);
    }

    /**
     * Visits a {@link TableRow}.
     *
     * @param node the node
     */
    default void visit(TableRow node) {
        visitOther(node);
    }

    /**
     * Visits a {@link TableCell}.
     *
     * @param node the node
     */
    default void visit(TableCell node) {
        visitOther(node);
    }

    /**
     * Visits a {@link FootnoteDefinition}.
     *
     * @param node the node
     */
    default void visit(FootnoteDefinition node) {
        visitOther(node);
    }

    /**
     * Visits an {@link Alert}.
     *
     * @param node the node
     */
    default void visit(Alert node) {
        visitOther(node);
    }

    /**
     * Visits a {@link Container}.
     *
     * @param node the node
     */
    default void visit(Container node) {
        visitOther(node);
    }

    /**
     * Visits a {@link MathBlock}.
     *
     * @param node the node
     */
    default void visit(MathBlock node) {
        visitOther(node);
    }

    /**
     * Visits a {@link FrontMatter}.
     *
     * @param node the node
     */
    default void visit(FrontMatter node) {
        visitOther(node);
    }

    /**
     * Visits a {@link CustomBlock}.
     *
     * @param node the node
     */
    default void visit(CustomBlock node) {
        visitOther(node);
    }

    /**
     * Visits a {@link Text}.
     *
     * @param node the node
     */
    default void visit(Text node) {
        visitOther(node);
    }

    /**
     * Visits a {@link SoftBreak}.
     *
     * @param node the node
     */
    default void visit(SoftBreak node) {
        visitOther(node);
    }

    /**
     * Visits a {@link HardBreak}.
     *
     * @param node the node
     */
    default void visit(HardBreak node) {
        visitOther(node);
    }

    /**
     * Visits a {@link CodeSpan}.
     *
     * @param node the node
     */
    default void visit(CodeSpan node) {
        visitOther(node);
    }

    /**
     * Visits an {@link Emphasis}.
     *
     * @param node the node
     */
    default void visit(Emphasis node) {
        visitOther(node);
    }

    /**
     * Visits a {@link Strong}.
     *
     * @param node the node
     */
    default void visit(Strong node) {
        visitOther(node);
    }

    /**
     * Visits a {@link Strikethrough}.
     *
     * @param node the node
     */
    default void visit(Strikethrough node) {
        visitOther(node);
    }

    /**
     * Visits a {@link Mark}.
     *
     * @param node the node
     */
    default void visit(Mark node) {
        visitOther(node);
    }

    /**
     * Visits an {@link Insertion}.
     *
     * @param node the node
     */
    default void visit(Insertion node) {
        visitOther(node);
    }

    /**
     * Visits a {@link Link}.
     *
     * @param node the node
     */
    default void visit(Link node) {
        visitOther(node);
    }

    /**
     * Visits an {@link Image}.
     *
     * @param node the node
     */
    default void visit(Image node) {
        visitOther(node);
    }

    /**
     * Visits an {@link HtmlInline}.
     *
     * @param node the node
     */
    default void visit(HtmlInline node) {
        visitOther(node);
    }

    /**
     * Visits an {@link InlineMath}.
     *
     * @param node the node
     */
    default void visit(InlineMath node) {
        visitOther(node);
    }

    /**
     * Visits a {@link FootnoteReference}.
     *
     * @param node the node
     */
    default void visit(FootnoteReference node) {
        visitOther(node);
    }

    /**
     * Visits a {@link CustomInline}.
     *
     * @param node the node
     */
    default void visit(CustomInline node) {
        visitOther(node);
    }
}
