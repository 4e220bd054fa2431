package dev.twinmark;

import dev.twinmark.internal.NodeType;
import java.util.List;

/** A bullet list or an ordered list. Its children are {@link ListItem}s. */
public final class ListBlock extends Block {
    private final char marker;
    private final int startNumber;
    private final boolean tight;

    ListBlock(int start, int end, char marker, int startNumber, boolean tight, Node[] children) {
        super(NodeType.LIST_BLOCK, start, end, children);
        this.marker = marker;
        this.startNumber = startNumber;
        this.tight = tight;
    }

    /**
     * Makes a node that has no span.
     *
     * @param marker the bullet ({@code -}, {@code +} or {@code *}) or the delimiter after the number ({@code .} or {@code )})
     * @param startNumber the number of the first item; 1 in a bullet list
     * @param tight whether the paragraphs of its items are rendered without {@code <p>}
     * @param children its content
     * @return the node
     */
    public static ListBlock of(char marker, int startNumber, boolean tight, List<? extends ListItem> children) {
        return new ListBlock(
                NO_OFFSET,
                NO_OFFSET,
                Checks.oneOf("A list's marker", marker, "-+*.)"),
                marker == '.' || marker == ')' ? Checks.range("A list's start number", startNumber, 0, 999_999_999) : 1,
                tight,
                Children.of(NodeType.LIST_BLOCK, children));
    }

    /**
     * Makes a node that has no span.
     *
     * @param marker the bullet ({@code -}, {@code +} or {@code *}) or the delimiter after the number ({@code .} or {@code )})
     * @param startNumber the number of the first item; 1 in a bullet list
     * @param tight whether the paragraphs of its items are rendered without {@code <p>}
     * @param children its content
     * @return the node
     */
    public static ListBlock of(char marker, int startNumber, boolean tight, ListItem... children) {
        return of(marker, startNumber, tight, List.of(children));
    }

    /** {@return the bullet ({@code -}, {@code +} or {@code *}) or the delimiter after the number ({@code .} or {@code )})} */
    public char marker() {
        return marker;
    }

    /** {@return the number of the first item; 1 in a bullet list} */
    public int startNumber() {
        return startNumber;
    }

    /** {@return whether the paragraphs of its items are rendered without {@code <p>}} */
    public boolean tight() {
        return tight;
    }

    /** {@return whether the items are numbered} */
    public boolean ordered() {
        return marker == '.' || marker == ')';
    }

    /**
     * Changes the tightness.
     *
     * @param tight whether the paragraphs of its items are rendered without {@code <p>}
     * @return a copy with the same span
     */
    public ListBlock withTight(boolean tight) {
        return new ListBlock(start, end, marker, startNumber, tight, children);
    }

    @Override
    ListBlock copy(int start, int end, Node[] children) {
        return new ListBlock(start, end, marker, startNumber, tight, children);
    }

    @Override
    Object[] properties() {
        return new Object[] {"marker", marker, "startNumber", startNumber, "tight", tight};
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
