package dev.twinmark;

import static java.util.Objects.requireNonNull;

import dev.twinmark.internal.NodeType;
import java.util.List;

/** A block quote that {@link Extension#ALERTS} reads as a call-out. Its children are blocks. */
public final class Alert extends Block {
    /** The types of alert. */
    public enum Type {
        /** {@code [!NOTE]}. */
        NOTE,
        /** {@code [!TIP]}. */
        TIP,
        /** {@code [!IMPORTANT]}. */
        IMPORTANT,
        /** {@code [!WARNING]}. */
        WARNING,
        /** {@code [!CAUTION]}. */
        CAUTION
    }

    private final Type type;

    Alert(int start, int end, Type type, Node[] children) {
        super(NodeType.ALERT, start, end, children);
        this.type = type;
    }

    /**
     * Makes a node that has no span.
     *
     * @param type the type named on its first line
     * @param children its content
     * @return the node
     */
    public static Alert of(Type type, List<? extends Block> children) {
        return new Alert(NO_OFFSET, NO_OFFSET, requireNonNull(type), Children.of(NodeType.ALERT, children));
    }

    /**
     * Makes a node that has no span.
     *
     * @param type the type named on its first line
     * @param children its content
     * @return the node
     */
    public static Alert of(Type type, Block... children) {
        return of(type, List.of(children));
    }

    /** {@return the type named on its first line} */
    public Type type() {
        return type;
    }

    @Override
    Alert copy(int start, int end, Node[] children) {
        return new Alert(start, end, type, children);
    }

    @Override
    Object[] properties() {
        return new Object[] {"type", type};
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
