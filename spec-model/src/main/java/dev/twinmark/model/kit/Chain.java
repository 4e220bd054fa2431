package dev.twinmark.model.kit;

import static dev.twinmark.model.kit.Loops.fold;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An immutable list that grows at its end, and is searched from there. */
public final class Chain<T> {
    private record Link<T>(Chain<T> earlier, T item) {}

    /** A chain cut at one item. */
    public record Split<T, K>(Chain<T> before, K found, List<T> after) {}

    private final @Nullable Link<T> last;

    private Chain(@Nullable Link<T> last) {
        this.last = last;
    }

    public static <T> Chain<T> empty() {
        return new Chain<>(null);
    }

    public Chain<T> plus(T item) {
        return new Chain<>(new Link<>(this, item));
    }

    public Chain<T> plusAll(List<? extends T> items) {
        return fold(this, items, Chain::plus);
    }

    public T last() {
        return requireNonNull(last).item;
    }

    /** Cuts the chain at the last item of the kind that passes the test. */
    public <K extends T> Optional<Split<T, K>> splitAtNearest(Class<K> kind, Predicate<K> test) {
        Run run = Run.current();
        for (Link<T> link = last; link != null; link = link.earlier.last) {
            run.spend(1);
            if (kind.isInstance(link.item) && test.test(kind.cast(link.item))) {
                return Optional.of(new Split<>(link.earlier, kind.cast(link.item), itemsAfter(link)));
            }
        }
        return Optional.empty();
    }

    public List<T> toList() {
        return itemsAfter(null);
    }

    @SuppressWarnings("ReferenceEquality") // It is that very link, and comparing by value would walk the chain.
    private List<T> itemsAfter(@Nullable Link<T> stop) {
        List<T> items = new ArrayList<>();
        for (Link<T> link = last; link != null && link != stop; link = link.earlier.last) {
            items.add(link.item);
        }
        Collections.reverse(items);
        return Collections.unmodifiableList(items);
    }
}
