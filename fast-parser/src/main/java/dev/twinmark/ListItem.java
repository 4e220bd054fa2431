package dev.twinmark;

import static java.util.Objects.requireNonNull;

import dev.twinmark.internal.NodeType;
import java.util.List;

/** An item of a list. Its children are blocks. */
public final class ListItem extends Block {
    /** The checkbox of {@link Extension#TASKLIST}. */
    public enum Task {
        /** The item is not a task. */
        NONE,
        /** {@code [ ]}. */
        UNCHECKED,
        /** {@code [x]} or {@code [X]}. */
        CHECKED
    }

    private final Task task;

    ListItem(int start, int end, Task task, Node[] children) {
        super(NodeType.LIST_ITEM, start, end, children);
        this.task = task;
    }

    /**
     * Makes a node that has no span.
     *
     * @param children its content
     * @return the node
     */
    public static ListItem of(List<? extends Block> children) {
        return new ListItem(NO_OFFSET, NO_OFFSET, Task.NONE, Children.of(NodeType.LIST_ITEM, children));
    }

    /**
     * Makes a node that has no span.
     *
     * @param children its content
     * @return the node
     */
    public static ListItem of(Block... children) {
        return of(List.of(children));
    }

    /** {@return the state of its checkbox} */
    public Task task() {
        return task;
    }

    /**
     * Changes the checkbox.
     *
     * @param task the state of its checkbox
     * @return a copy with the same span
     */
    public ListItem withTask(Task task) {
        return new ListItem(start, end, requireNonNull(task), children);
    }

    @Override
    ListItem copy(int start, int end, Node[] children) {
        return new ListItem(start, end, task, children);
    }

    @Override
    Object[] properties() {
        return new Object[] {"task", task};
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
