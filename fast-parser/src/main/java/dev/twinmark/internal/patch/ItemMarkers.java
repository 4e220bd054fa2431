package dev.twinmark.internal.patch;

import dev.twinmark.ListBlock;
import dev.twinmark.ListItem;
import dev.twinmark.Node;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gives the items of an edited list their markers, from first to last. The numbers of later items are not in the tree,
 * so they stay as they are, and a new item counts on from the one before it.
 */
final class ItemMarkers {
    private static final int MAX_NUMBER = 999_999_999;

    private final ListBlock list;
    /** 0 if the source gives every item one number, and otherwise 1. */
    private final int step;

    private boolean first = true;
    private int next;

    ItemMarkers(SourceText source, ListBlock parsed, ListBlock list) {
        this.list = list;
        this.step = parsed.childCount() > 1 && digits(source, parsed.child(0)).equals(digits(source, parsed.child(1)))
                ? 0
                : 1;
        this.next = list.startNumber();
    }

    private static String digits(SourceText source, Node item) {
        int start = item.span().start();
        return source.text.substring(start, source.pastDigits(start));
    }

    /** Corrects the marker of a parsed item that stays. */
    void patch(Edits edits, Node item) {
        String digits = digits(edits.source, item);
        boolean keepsNumber = list.ordered() && !digits.isEmpty() && (!first || Integer.parseInt(digits) == next);
        int start = item.span().start();
        edits.replace(start, start + digits.length() + 1, (keepsNumber ? digits : number()) + list.marker());
        next = keepsNumber ? Integer.parseInt(digits) : next;
        advance(1);
    }

    /** The source of an item from elsewhere with the marker that is due, or null if that has another width. */
    @Nullable
    String renumbered(String item) {
        String marker = number() + list.marker();
        int width = new SourceText(item).pastDigits(0) + 1;
        if (width != marker.length()) {
            return null;
        }
        advance(1);
        return marker + item.substring(width);
    }

    /** A list that starts with the marker that is due. */
    ListBlock listOf(List<Node> items) {
        ListBlock part = ListBlock.of(
                list.marker(),
                next,
                list.tight(),
                items.stream().map(ListItem.class::cast).collect(Collectors.toList()));
        advance(items.size());
        return part;
    }

    private String number() {
        return list.ordered() ? Integer.toString(next) : "";
    }

    private void advance(int items) {
        first = false;
        next = (int) Math.min(MAX_NUMBER, next + (long) step * items);
    }
}
