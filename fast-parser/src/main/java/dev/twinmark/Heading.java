package dev.twinmark;

import dev.twinmark.internal.NodeType;
import java.util.List;

/** A heading. Its children are inlines. */
public final class Heading extends Block {
    /** How a heading is written. */
    public enum Style {
        /** After one to six {@code #}. */
        ATX,
        /** Over a line of {@code =} or {@code -}. */
        SETEXT
    }

    private final int level;
    private final Style style;

    Heading(int start, int end, int level, Style style, Node[] children) {
        super(NodeType.HEADING, start, end, children);
        this.level = level;
        this.style = style;
    }

    /**
     * Makes a node that has no span.
     *
     * @param level the level, from 1 to 6
     * @param children its content
     * @return the node
     */
    public static Heading of(int level, List<? extends Inline> children) {
        return new Heading(
                NO_OFFSET,
                NO_OFFSET,
                Checks.range("A heading's level", level, 1, 6),
                Style.ATX,
                Children.of(NodeType.HEADING, children));
    }

    /**
     * Makes a node that has no span.
     *
     * @param level the level, from 1 to 6
     * @param children its content
     * @return the node
     */
    public static Heading of(int level, Inline... children) {
        return of(level, List.of(children));
    }

    /** {@return the level, from 1 to 6} */
    public int level() {
        return level;
    }

    /** {@return how it was written} */
    public Style style() {
        return style;
    }

    /**
     * Changes the level. Past level 2 the style is ATX.
     *
     * @param level the level, from 1 to 6
     * @return a copy with the same span
     */
    public Heading withLevel(int level) {
        return new Heading(
                start, end, Checks.range("A heading's level", level, 1, 6), level > 2 ? Style.ATX : style, children);
    }

    @Override
    Heading copy(int start, int end, Node[] children) {
        return new Heading(start, end, level, style, children);
    }

    @Override
    Object[] properties() {
        return new Object[] {"level", level, "style", style};
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
