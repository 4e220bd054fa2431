package dev.twinmark.model.engine;

import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The text that a pass reads. It is the source, or is made of parts of another excerpt, and so knows its spans. */
public final class Excerpt {
    /** No source can hold it after the first pass, since the specification replaces U+0000. */
    private static final char FILLER = '\0';

    private static final int TAB_STOP = 4;

    private final String text;
    private final @Nullable Excerpt parent;

    /** Where each part starts in the text. */
    private final int[] starts;

    /** Each part, with its place in the parent. */
    private final List<Item.Kept> parts;

    private Excerpt(String text, @Nullable Excerpt parent, int[] starts, List<Item.Kept> parts) {
        this.text = text;
        this.parent = parent;
        this.starts = starts;
        this.parts = parts;
    }

    public static Excerpt of(String source) {
        return new Excerpt(source, null, new int[0], List.of());
    }

    public String text() {
        return text;
    }

    /** The kept texts among the items, joined. */
    public String textOf(List<? extends Item> items) {
        StringBuilder joined = new StringBuilder();
        for (Item item : items) {
            if (item instanceof Item.Kept kept) {
                joined.append(kept.emitted() != null ? kept.emitted() : text.substring(kept.from(), kept.to()));
            }
        }
        return withoutFiller(joined.toString());
    }

    static String withoutFiller(String cells) {
        return StringUtils.remove(cells, FILLER);
    }

    /** The same characters as {@link #textOf}, each with its place. */
    public Excerpt excerptOf(List<? extends Item> items) {
        List<Item.Kept> parts = new ArrayList<>();
        for (Item item : items) {
            if (item instanceof Item.Kept kept && kept.emitted() != null) {
                parts.add(kept);
            } else if (item instanceof Item.Kept) {
                int start = item.from();
                for (int at = start; at < item.to(); at++) {
                    if (text.charAt(at) == FILLER) {
                        parts.add(copy(start, at));
                        start = at + 1;
                    }
                }
                parts.add(copy(start, item.to()));
            }
        }
        return joined(parts);
    }

    /** This text with each tab followed by filler up to its tab stop, and with a last line ending. */
    public Excerpt inColumns() {
        List<Item.Kept> parts = new ArrayList<>();
        int start = 0;
        int column = 0;
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            column = character == '\n' ? 0 : Character.isLowSurrogate(character) ? column : column + 1;
            if (character == '\t') {
                int width = Math.floorMod(-column, TAB_STOP);
                parts.add(copy(start, at + 1));
                parts.add(new Item.Kept(at, at + 1, "", String.valueOf(FILLER).repeat(width)));
                column += width;
                start = at + 1;
            }
        }
        parts.add(copy(start, text.length()));
        parts.add(new Item.Kept(text.length(), text.length(), "", column > 0 ? "\n" : ""));
        return joined(parts);
    }

    private static Item.Kept copy(int from, int to) {
        return new Item.Kept(from, to, "", null);
    }

    private Excerpt joined(List<Item.Kept> parts) {
        parts.removeIf(part -> part.emitted() == null
                ? part.from() == part.to()
                : part.emitted().isEmpty());
        StringBuilder joined = new StringBuilder();
        int[] starts = new int[parts.size()];
        for (int at = 0; at < starts.length; at++) {
            Item.Kept part = parts.get(at);
            starts[at] = joined.length();
            joined.append(part.emitted() != null ? part.emitted() : text.substring(part.from(), part.to()));
        }
        return new Excerpt(text.contentEquals(joined) ? text : joined.toString(), this, starts, parts);
    }

    /** The span of the source that these characters stand for. */
    public Span span(int from, int to) {
        if (parent == null) {
            return new Span(from, to);
        }
        int start = from < text.length() ? inParent(from, false) : from == 0 ? 0 : inParent(from - 1, true);
        return parent.span(start, from < to ? Math.max(start, inParent(to - 1, true)) : start);
    }

    /** Where the character starts or ends in the parent. Each character that was emitted stands for all of its part. */
    private int inParent(int index, boolean end) {
        int found = Arrays.binarySearch(starts, index);
        int at = found >= 0 ? found : -found - 2;
        Item.Kept part = parts.get(at);
        if (part.emitted() != null) {
            return end ? part.to() : part.from();
        }
        return part.from() + index - starts[at] + (end ? 1 : 0);
    }

    /** What the item consumed, less the spacing and line endings at either end that are in none of its own items. */
    public Span spanOf(Item item) {
        int start = edge(item, false);
        return span(start, Math.max(start, edge(item, true)));
    }

    private int edge(Item item, boolean end) {
        if (!(item instanceof Item.Node node)) {
            return end ? item.to() : item.from();
        }
        int from = node.from();
        int to = node.to();
        // An empty item after all else, which only says something about the node, does not hold its end in place.
        int last = node.items().size() - 1;
        while (end && last >= 0 && node.items().get(last).from() == to) {
            last--;
        }
        if (last >= 0) {
            int inner = edge(node.items().get(end ? last : 0), end);
            from = end ? inner : from;
            to = end ? to : inner;
        }
        while (from < to && " \t\n\0".indexOf(text.charAt(end ? to - 1 : from)) >= 0) {
            from += end ? 0 : 1;
            to -= end ? 1 : 0;
        }
        return end ? to : from;
    }

    /** The index after the line ending that comes next, or else the length. */
    public int nextLine(int at) {
        int ending = text.indexOf('\n', at);
        return ending < 0 ? text.length() : ending + 1;
    }

    /** The index at which the line of this place starts. */
    public int lineStart(int at) {
        return text.lastIndexOf('\n', at - 1) + 1;
    }
}
