package dev.twinmark.equivalence.shrink;

import dev.twinmark.equivalence.Sample;
import dev.twinmark.equivalence.shrink.Reductions.Candidates;
import dev.twinmark.equivalence.shrink.Reductions.Reduction;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import net.jqwik.api.Shrinkable;

/**
 * Reduces a text to one that still fails and in which no line, run or pair of characters can be dropped, and no
 * character made plainer. It knows no grammar, so it suits any parser. Given the time, its result is repeatable.
 */
public final class Shrinker {
    private final Predicate<String> fails;
    private final Instant deadline;
    private final Set<String> passed = new HashSet<>();
    private String smallest;

    private Shrinker(String text, Predicate<String> fails, Instant deadline) {
        this.smallest = text;
        this.fails = fails;
        this.deadline = deadline;
    }

    /**
     * The simplest failing text found before the deadline.
     *
     * @param text a text that fails
     * @param fails asked at most once about each candidate, on the calling thread
     */
    public static String shrink(String text, Predicate<String> fails, Instant deadline) {
        return new Shrinker(text, fails, deadline).run();
    }

    /** The simplest failing sample found before the deadline, with no reading or extension that it does not need. */
    public static Sample shrinkSample(Sample sample, Predicate<Sample> fails, Instant deadline) {
        Sample plainer = withPlainDialect(sample, fails);
        String text = shrink(plainer.markdown(), candidate -> fails.test(plainer.with(candidate)), deadline);
        Sample result = withPlainDialect(plainer.with(text), fails);
        return result.dialect().equals(plainer.dialect()) ? result : shrinkSample(result, fails, deadline);
    }

    /** The text as a value that jqwik shrinks by the same steps. */
    public static Shrinkable<String> shrinkable(String text) {
        return new ShrinkableText(text);
    }

    /** The sample as a value that jqwik shrinks by the same steps. */
    public static Shrinkable<Sample> shrinkable(Sample sample) {
        return new ShrinkableSample(sample);
    }

    private static Sample withPlainDialect(Sample sample, Predicate<Sample> fails) {
        Sample plainest = sample;
        for (String word : sample.dialect().words()) {
            Sample candidate = new Sample(sample.markdown(), plainest.dialect().without(word));
            if (fails.test(candidate)) {
                plainest = candidate;
            }
        }
        return plainest;
    }

    private String run() {
        String before;
        do {
            before = smallest;
            Reductions.forLength(smallest.length()).forEach(this::exhaust);
        } while (!smallest.equals(before));
        return smallest;
    }

    /** After a success the same position is tried again, so that one pass does not start over for every cut. */
    private void exhaust(Reduction reduction) {
        Candidates candidates = reduction.of(smallest);
        int position = 0;
        while (position < candidates.count() && Instant.now().isBefore(deadline)) {
            if (accept(candidates.get().apply(position))) {
                candidates = reduction.of(smallest);
            } else {
                position++;
            }
        }
    }

    private boolean accept(String candidate) {
        if (Reductions.SIMPLER.compare(candidate, smallest) >= 0 || passed.contains(candidate)) {
            return false;
        }
        if (!fails.test(candidate)) {
            passed.add(candidate);
            return false;
        }
        smallest = candidate;
        return true;
    }
}
