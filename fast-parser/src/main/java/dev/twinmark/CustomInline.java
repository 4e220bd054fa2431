package dev.twinmark;

import dev.twinmark.internal.NodeType;
import java.util.List;

/** An application's own inline, rendered as its children unless a {@link NodeRenderer} says otherwise. */
public final class CustomInline extends Inline {
    private final String name;

    CustomInline(int start, int end, String name, Node[] children) {
        super(NodeType.CUSTOM_INLINE, start, end, children);
        this.name = name;
    }

    /**
     * Makes a node that has no span.
     *
     * @param name the name by which the application knows it
     * @param children its content
     * @return the node
     */
    public static CustomInline of(String name, List<? extends Inline> children) {
        return new CustomInline(NO_OFFSET, NO_OFFSET, Checks.text(name), Children.of(NodeType.CUSTOM_INLINE, children));
    }

    /**
     * Makes a node that has no span.
     *
     * @param name the name by which the application knows it
     * @param children its content
     * @return the node
     */
    public static CustomInline of(String name, Inline... children) {
        return of(name, List.of(children));
    }

    /** {@return the name by which the application knows it} */
    public String name() {
        return name;
    }

    @Override
    CustomInline copy(int start, int end, Node[] children) {
        return new CustomInline(start, end, name, children);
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
