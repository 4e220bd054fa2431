package dev.twinmark.model.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parser's result is a <em>bundle</em>: null, an item, or an array or list of bundles. So joining two results costs the
 * same however many items they have, and they are laid out only when a node is made.
 */
public final class Items {
    private Items() {}

    /** An item takes as much memory as this many characters, so it counts as that much work. */
    static final int STEPS_PER_ITEM = 8;

    static List<Item> of(@Nullable Object bundle, Run run) {
        if (bundle == null) {
            return List.of();
        } else if (bundle instanceof Item item) {
            return List.of(item);
        }
        List<Item> items = new ArrayList<>(4);
        List<@Nullable Object> waiting = new ArrayList<>();
        waiting.add(bundle);
        while (!waiting.isEmpty()) {
            Object next = waiting.remove(waiting.size() - 1);
            if (next instanceof Item item) {
                run.spend(STEPS_PER_ITEM);
                items.add(item);
            } else if (next != null) {
                Object[] parts = next instanceof List<?> list ? list.toArray() : (Object[]) next;
                run.spend(1);
                for (int at = parts.length - 1; at >= 0; at--) {
                    waiting.add(parts[at]);
                }
            }
        }
        return items;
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
