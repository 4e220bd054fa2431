package dev.twinmark.benchmarks.growth;

import dev.twinmark.benchmarks.CommandFailure;
import dev.twinmark.benchmarks.hostile.Operation;
import dev.twinmark.benchmarks.hostile.RandomShapes;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Looks for superlinear growth that the catalogue lacks. */
@Command(
        name = "search",
        description = "Tries generated patterns (prefix, a^n, middle, b^n, suffix) under random options.")
public final class SearchCommand implements Callable<Integer> {
    private static final int SIZE = 2_000;
    private static final Duration SHRINKING_TIME = Duration.ofSeconds(20);

    @Option(names = "--seconds", description = "How long to search (default: ${DEFAULT-VALUE}).")
    private int seconds = 60;

    @Option(names = "--seed", description = "Repeats an earlier search (default: a new seed).")
    private long seed = System.currentTimeMillis();

    @Option(names = "--operation", paramLabel = "NAME", description = "Only this one of ${COMPLETION-CANDIDATES}.")
    private @Nullable Operation operation;

    @Override
    public Integer call() throws InterruptedException {
        CommandFailure.requireRange("--seconds", seconds, 1, Integer.MAX_VALUE);
        System.out.println("Searching for " + seconds + " s with --seed " + seed);
        RandomShapes random = new RandomShapes(seed);
        Instant end = Instant.now().plusSeconds(seconds);
        long tried = 0;
        int faults = 0;
        for (; Instant.now().isBefore(end); tried++) {
            Candidate candidate = new Candidate(
                    random.repetition(), random.settings(), operation == null ? random.operation() : operation);
            Trial.Outcome outcome = candidate.trial().run(SIZE);
            // Among tens of thousands of trials, the JIT compiler makes one look steep. Real growth shows again.
            if (outcome.isFault() && candidate.trial().run(SIZE).isFault()) {
                faults++;
                System.out.println("FAULT " + candidate.trial() + ": " + outcome);
                System.out.println("  shrunk to " + shrink(candidate).trial());
            }
        }
        System.out.printf(Locale.ROOT, "%,d patterns, %d faults%n", tried, faults);
        return faults == 0 ? 0 : 1;
    }

    private static Candidate shrink(Candidate found) throws InterruptedException {
        Instant end = Instant.now().plus(SHRINKING_TIME);
        Candidate simplest = found;
        Iterator<Candidate> simpler = found.simpler().iterator();
        while (simpler.hasNext() && Instant.now().isBefore(end)) {
            Candidate next = simpler.next();
            if (next.trial().run(SIZE).isFault()) {
                simplest = next;
                simpler = next.simpler().iterator();
            }
        }
        return simplest;
    }
}
