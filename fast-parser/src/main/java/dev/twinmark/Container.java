package dev.twinmark;

import dev.twinmark.internal.NodeType;
import java.util.List;

/** The blocks between {@code ::: name} and {@code :::}, with {@link Extension#CONTAINERS}. */
public final class Container extends Block {
    private final String name;
    private final String title;

    Container(int start, int end, String name, String title, Node[] children) {
        super(NodeType.CONTAINER, start, end, children);
        this.name = name;
        this.title = title;
    }

    /**
     * Makes a node that has no span.
     *
     * @param name one word that does not start with a colon
     * @param title one line without spaces at its ends, empty if there is none
     * @param children its content
     * @return the node
     * @throws IllegalArgumentException if the name or title is not of that form
     */
    public static Container of(String name, String title, List<? extends Block> children) {
        return new Container(
                NO_OFFSET,
                NO_OFFSET,
                Checks.containerName(name),
                Checks.containerTitle(title),
                Children.of(NodeType.CONTAINER, children));
    }

    /**
     * Makes a node that has no span.
     *
     * @param name one word that does not start with a colon
     * @param title one line without spaces at its ends, empty if there is none
     * @param children its content
     * @return the node
     * @throws IllegalArgumentException if the name or title is not of that form
     */
    public static Container of(String name, String title, Block... children) {
        return of(name, title, List.of(children));
    }

    /** {@return the name as written, which is the class of its {@code div}} */
    public String name() {
        return name;
    }

    /** {@return the rest of the opening line as written, which HTML leaves out; empty if there is none} */
    public String title() {
        return title;
    }

    @Override
    Container copy(int start, int end, Node[] children) {
        return new Container(start, end, name, title, children);
    }

    @Override
    Object[] properties() {
        return new Object[] {"name", name, "title", title};
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
