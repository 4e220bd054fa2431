package dev.twinmark;

import dev.twinmark.internal.NodeType;
import java.util.List;

/** An image. Its children are the inlines of its description. */
public final class Image extends Inline {
    private final String destination;
    private final String title;
    private final LinkKind kind;
    private final String label;

    Image(int start, int end, String destination, String title, LinkKind kind, String label, Node[] children) {
        super(NodeType.IMAGE, start, end, children);
        this.destination = destination;
        this.title = title;
        this.kind = kind;
        this.label = label;
    }

    /**
     * Makes a node that has no span.
     *
     * @param destination the URL, with escapes and references decoded and nothing percent-encoded
     * @param title the decoded title, empty if there is none
     * @param children its content
     * @return the node
     */
    public static Image of(String destination, String title, List<? extends Inline> children) {
        return new Image(
                NO_OFFSET,
                NO_OFFSET,
                Checks.text(destination),
                Checks.text(title),
                LinkKind.INLINE,
                "",
                Children.of(NodeType.IMAGE, children));
    }

    /**
     * Makes a node that has no span.
     *
     * @param destination the URL, with escapes and references decoded and nothing percent-encoded
     * @param title the decoded title, empty if there is none
     * @param children its content
     * @return the node
     */
    public static Image of(String destination, String title, Inline... children) {
        return of(destination, title, List.of(children));
    }

    /** {@return the URL, with escapes and references decoded and nothing percent-encoded} */
    public String destination() {
        return destination;
    }

    /** {@return the decoded title, empty if there is none} */
    public String title() {
        return title;
    }

    /** {@return how it was written} */
    public LinkKind kind() {
        return kind;
    }

    /** {@return the label that was looked up, as written; empty unless it is a reference} */
    public String label() {
        return label;
    }

    /**
     * Changes the destination. The copy is of the inline kind.
     *
     * @param destination the URL, with escapes and references decoded and nothing percent-encoded
     * @return a copy with the same span
     */
    public Image withDestination(String destination) {
        return new Image(start, end, Checks.text(destination), title, LinkKind.INLINE, "", children);
    }

    /**
     * Changes the title. The copy is of the inline kind.
     *
     * @param title the decoded title, empty if there is none
     * @return a copy with the same span
     */
    public Image withTitle(String title) {
        return new Image(start, end, destination, Checks.text(title), LinkKind.INLINE, "", children);
    }

    /**
     * Replaces the children. If they differ, a shortcut or collapsed reference becomes a full one and an autolink an
     * inline link, since the text no longer says where it leads.
     */
    @Override
    public Image withChildren(List<? extends Node> children) {
        Node[] text = Children.of(nodeType, children);

        return new Image(start, end, destination, title, kind.forText(this.children, text), label, text);
    }

    @Override
    Image copy(int start, int end, Node[] children) {
        return new Image(start, end, destination, title, kind, label, children);
    }

    @Override
    Object[] properties() {
        return new Object[] {"destination", destination, "title", title, "kind", kind, "label", label};
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
