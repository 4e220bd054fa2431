package dev.twinmark;

import dev.twinmark.internal.NodeType;
import java.util.List;

/** A link. Its children are inlines. The destination is checked when it is rendered, and not before. */
public final class Link extends Inline {
    private final String destination;
    private final String title;
    private final LinkKind kind;
    private final String label;

    Link(int start, int end, String destination, String title, LinkKind kind, String label, Node[] children) {
        super(NodeType.LINK, start, end, children);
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
    public static Link of(String destination, String title, List<? extends Inline> children) {
        return new Link(
                NO_OFFSET,
                NO_OFFSET,
                Checks.text(destination),
                Checks.text(title),
                LinkKind.INLINE,
                "",
                Children.of(NodeType.LINK, children));
    }

    /**
     * Makes a node that has no span.
     *
     * @param destination the URL, with escapes and references decoded and nothing percent-encoded
     * @param title the decoded title, empty if there is none
     * @param children its content
     * @return the node
     */
    public static Link of(String destination, String title, Inline... children) {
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

    /** {@return the label that was looked up, as written; all that a wiki link has in its brackets; or else empty} */
    public String label() {
        return label;
    }

    /**
     * Changes the destination. The copy is of the inline kind, except that a wiki link stays one, with the text it had,
     * if the new page can be written without escapes.
     *
     * @param destination the URL, with escapes and references decoded and nothing percent-encoded
     * @return a copy with the same span
     */
    public Link withDestination(String destination) {
        String page = Checks.text(destination);
        if (kind == LinkKind.WIKI && page.equals(this.destination)) {
            return this;
        }
        String wiki = kind == LinkKind.WIKI ? WikiLabels.withPage(label, page) : null;
        return wiki != null
                ? new Link(start, end, page, title, kind, wiki, children)
                : new Link(start, end, page, title, LinkKind.INLINE, "", children);
    }

    /**
     * Changes the title. The copy is of the inline kind.
     *
     * @param title the decoded title, empty if there is none
     * @return a copy with the same span
     */
    public Link withTitle(String title) {
        return new Link(start, end, destination, Checks.text(title), LinkKind.INLINE, "", children);
    }

    /**
     * Replaces the children. If they differ, a shortcut or collapsed reference becomes a full one and an autolink
     * an inline link, since the text no longer says where it leads. A wiki link stays one if it gets plain text.
     */
    @Override
    public Link withChildren(List<? extends Node> children) {
        Node[] text = Children.of(nodeType, children);

        LinkKind newKind = kind.forText(this.children, text);
        String wiki = kind == LinkKind.WIKI && newKind != kind ? WikiLabels.withText(label, text) : null;
        if (wiki != null) {
            return new Link(start, end, destination, title, kind, wiki, text);
        }
        return new Link(start, end, destination, title, newKind, newKind == LinkKind.INLINE ? "" : label, text);
    }

    @Override
    Link copy(int start, int end, Node[] children) {
        return new Link(start, end, destination, title, kind, label, children);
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
