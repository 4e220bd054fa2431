package dev.twinmark;

import dev.twinmark.internal.NodeType;
import java.util.List;

/** An application's own block, rendered as its children unless a {@link NodeRenderer} says otherwise. */
public final class CustomBlock extends Block {
    private final String name;

    CustomBlock(int start, int end, String name, Node[] children) {
        super(NodeType.CUSTOM_BLOCK, start, end, children);
        this.name = name;
    }

    /**
     * Makes a node that has no span.
     *
     * @param name the name by which the application knows it
     * @param children its content
     * @return the node
     */
    public static CustomBlock of(String name, List<? extends Block> children) {
        return new CustomBlock(NO_OFFSET, NO_OFFSET, Checks.text(name), Children.of(NodeType.CUSTOM_BLOCK, children));
    }

    /**
     * Makes a node that has no span.
     *
     * @param name the name by which the application knows it
     * @param children its content
     * @return the node
     */
    public static CustomBlock of(String name, Block... children) {
        return of(name, List.of(children));
    }

    /** {@return the name by which the application knows it} */
    public String name() {
        return name;
    }

    @Override
    CustomBlock copy(int start, int end, Node[] children) {
        return new CustomBlock(start, end, name, children);
    }

    @Override
    Object[] properties() {
        return new Object[] {"name", name};
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
