package dev.twinmark.model.kit;

import static dev.twinmark.model.kit.Combinators.given;
import static dev.twinmark.model.kit.Combinators.lazily;
import static org.jparsec.Parsers.constant;
import static org.jparsec.Parsers.never;
import static org.jparsec.Parsers.sequence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jparsec.Parser;

/** Repetition that jparsec does not offer. None of it uses the call stack. */
public final class Loops {
    private Loops() {}

    /** The outcome of one round of {@link #loop}: either a state for the next round, or the result. */
    public record Step<S, R>(Optional<S> state, Optional<R> result) {}

    public static <S, R> Parser<Step<S, R>> again(Parser<S> state) {
        return state.map(next -> new Step<>(Optional.of(next), Optional.empty()));
    }

    public static <S, R> Parser<Step<S, R>> done(Parser<R> result) {
        return result.map(last -> new Step<>(Optional.empty(), Optional.of(last)));
    }

    /** Runs rounds until one is {@link #done}. A round that asks for another must have consumed something. */
    public static <S, R> Parser<R> loop(S first, Function<S, Parser<Step<S, R>>> round) {
        return lazily(() -> {
            var latest = new Object() {
                Step<S, R> step = new Step<>(Optional.of(first), Optional.empty());
            };
            Parser<?> once =
                    lazily(() -> latest.step.state().map(round).orElse(never())).map(step -> latest.step = step);
            return sequence(once.skipMany(), lazily(() -> given(latest.step.result())));
        });
    }

    /** The parsers in order, for as long as they match. Gives the number that did. */
    public static Parser<Integer> asManyAsMatch(List<? extends Parser<?>> parsers) {
        return parsers.isEmpty()
                ? constant(0)
                : lazily(() -> {
                    Iterator<? extends Parser<?>> remaining = parsers.iterator();
                    Parser<Boolean> next =
                            lazily(() -> remaining.hasNext() ? remaining.next().retn(true) : never());
                    // Unlike many(), times() goes on after a match that consumes nothing.
                    return next.times(0, parsers.size()).map(List::size);
                });
    }

    public static <S, T> S fold(S first, List<T> items, BiFunction<S, T, S> step) {
        S state = first;
        for (T item : items) {
            state = step.apply(state, item);
        }
        return state;
    }

    /** Rewrites the excerpt for as long as the rewrite applies. */
    public static Excerpt rewritten(Excerpt first, Function<Excerpt, Optional<Excerpt>> rewrite) {
        Excerpt latest = first;
        for (Optional<Excerpt> next = rewrite.apply(latest); next.isPresent(); next = rewrite.apply(latest)) {
            latest = next.get();
            Run.current().spend(latest.length());
        }
        return latest;
    }

    /** Replaces each longest run of items of one kind, and each other item, by what the two functions give. */
    public static <T, K extends T, R> List<R> mapRuns(
            List<T> items, Class<K> kind, Function<List<K>, List<R>> ofRun, Function<T, R> ofOther) {
        List<R> results = new ArrayList<>();
        int at = 0;
        while (at < items.size()) {
            List<K> run = new ArrayList<>();
            while (at < items.size() && kind.isInstance(items.get(at))) {
                run.add(kind.cast(items.get(at++)));
            }
            results.addAll(run.isEmpty() ? List.of(ofOther.apply(items.get(at++))) : ofRun.apply(run));
        }
        return Collections.unmodifiableList(results);
    }

    public static <T, R> List<R> each(List<T> items, Function<? super T, ? extends R> change) {
        List<R> results = new ArrayList<>(items.size());
        items.forEach(item -> results.add(change.apply(item)));
        return Collections.unmodifiableList(results);
    }

    public static <T, R> List<R> flatten(List<T> items, Function<? super T, ? extends List<? extends R>> parts) {
        List<R> results = new ArrayList<>();
        items.forEach(item -> results.addAll(parts.apply(item)));
        return Collections.unmodifiableList(results);
    }

    /** Combines each of the first list with the one at the same place in the second, which is at least as long. */
    public static <A, B, R> List<R> zip(List<A> first, List<B> second, BiFunction<A, B, R> combine) {
        Iterator<B> others = second.iterator();
        return each(first, item -> combine.apply(item, others.next()));
    }

    public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return Collections.unmodifiableList(both);
    }

    public static <T> T lastOf(List<T> items) {
        return items.get(items.size() - 1);
    }

    public static <T> List<T> afterFirst(List<T> items) {
        return items.subList(1, items.size());
    }
}
