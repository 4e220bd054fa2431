package dev.twinmark;

import dev.twinmark.internal.NodeType;

/** A link reference definition. When an edit of a {@link Document} changes it, the links that use it follow. */
public final class Definition extends Block {
    private final String label;
    private final String destination;
    private final String title;

    Definition(int start, int end, String label, String destination, String title) {
        super(NodeType.DEFINITION, start, end, NO_CHILDREN);
        this.label = label;
        this.destination = destination;
        this.title = title;
    }

    /**
     * Makes a node that has no span.
     *
     * @param label the label as written, without its brackets
     * @param destination the URL, with escapes and references decoded and nothing percent-encoded
     * @param title the decoded title, empty if there is none
     * @return the node
     */
    public static Definition of(String label, String destination, String title) {
        return new Definition(
                NO_OFFSET, NO_OFFSET, Checks.linkLabel(label), Checks.text(destination), Checks.text(title));
    }

    /** {@return the label as written, without its brackets} */
    public String label() {
        return label;
    }

    /** {@return the URL, with escapes and references decoded and nothing percent-encoded} */
    public String destination() {
        return destination;
    }

    /** {@return the decoded title, empty if there is none} */
    public String title() {
        return title;
    }

    /**
     * Changes the destination.
     *
     * @param destination the URL, with escapes and references decoded and nothing percent-encoded
     * @return a copy with the same span
     */
    public Definition withDestination(String destination) {
        return new Definition(start, end, label, Checks.text(destination), title);
    }

    /**
     * Changes the title.
     *
     * @param title the decoded title, empty if there is none
     * @return a copy with the same span
     */
    public Definition withTitle(String title) {
        return new Definition(start, end, label, destination, Checks.text(title));
    }

    @Override
    Definition copy(int start, int end, Node[] children) {
        return new Definition(start, end, label, destination, title);
    }

    @Override
    Object[] properties() {
        return new Object[] {"label", label, "destination", destination, "title", title};
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
