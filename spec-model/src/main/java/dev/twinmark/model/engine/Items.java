package dev.twinmark.model.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * The items that have been made so far in a pass. Several can be tied into one <em>bundle</em>, an array of items and
 * bundles, which is laid out only when a node is made. So a result can be kept and used again whatever its size.
 */
public final class Items {
    /** An item takes as much memory as this many characters, so it counts as that much work. */
    static final int STEPS_PER_ITEM = 8;

    static final Object[] NONE = {};

    private final Run run;
    private Object[] made = new Object[32];

    /** Setting it back takes away what has been made since. */
    int size;

    Items(Run run) {
        this.run = run;
    }

    void add(Object itemOrBundle) {
        if (size == made.length) {
            made = Arrays.copyOf(made, 2 * size);
        }
        made[size++] = itemOrBundle;
    }

    /** Ties what has been made since the mark into a bundle, which takes its place. */
    Object[] bundle(int mark) {
        if (mark == size) {
            return NONE;
        }
        Object[] bundle = Arrays.copyOfRange(made, mark, size);
        size = mark;
        add(bundle);
        return bundle;
    }

    /** Takes away what has been made since the mark. */
    List<Item> take(int mark) {
        List<Item> items = laidOut(made, mark, size);
        size = mark;
        return items;
    }

    List<Item> of(Object[] bundle) {
        return laidOut(bundle, 0, bundle.length);
    }

    private List<Item> laidOut(Object[] bundle, int from, int to) {
        if (from == to) {
            return List.of();
        }
        List<Item> items = new ArrayList<>(to - from);
        for (int at = from; at < to; at++) {
            run.spend(STEPS_PER_ITEM);
            if (bundle[at] instanceof Item item) {
                items.add(item);
            } else {
                layOut((Object[]) bundle[at], items);
            }
        }
        return items;
    }

    /** Bundles nest as deeply as brackets do, so this keeps its own stack. */
    private void layOut(Object[] bundle, List<Item> items) {
        Deque<Object> waiting = new ArrayDeque<>();
        waiting.push(bundle);
        while (!waiting.isEmpty()) {
            run.spend(STEPS_PER_ITEM);
            if (waiting.peek() instanceof Object[]) {
                Object[] parts = (Object[]) waiting.pop();
                for (int at = parts.length - 1; at >= 0; at--) {
                    waiting.push(parts[at]);
                }
            } else {
                items.add((Item) waiting.pop());
            }
        }
    }

    public static <T extends Item> List<T> only(Class<T> kind, List<Item> items) {
        List<T> found = new ArrayList<>();
        for (Item item : items) {
            if (kind.isInstance(item)) {
                found.add(kind.cast(item));
            }
        }
        return found;
    }
}
