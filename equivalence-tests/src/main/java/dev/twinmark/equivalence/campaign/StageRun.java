package dev.twinmark.equivalence.campaign;

import dev.twinmark.equivalence.Sample;
import dev.twinmark.equivalence.compare.Output;
import dev.twinmark.equivalence.compare.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs one stage on several threads. Which samples are checked does not depend on how many threads there are. */
final class StageRun {
    private static final Duration SHRINKING = Duration.ofSeconds(5);
    private static final Duration BETWEEN_REPORTS = Duration.ofSeconds(10);
    private static final Duration HANG = Duration.ofSeconds(60);

    /** A sample made a parser hang or the JVM fail, so the run cannot go on. */
    static final class Abandoned extends Exception {
        private static final long serialVersionUID = 1L;

        Abandoned(String message) {
            super(message);
        }
    }

    /** How many samples came to each verdict. */
    record Tally(long agreed, long refused, long differed) {
        Tally plus(Tally other) {
            return new Tally(agreed + other.agreed, refused + other.refused, differed + other.differed);
        }

        long checked() {
            return agreed + refused + differed;
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%,d agreed, %,d differed", agreed, differed)
                    + (refused > 0 ? String.format(Locale.ROOT, ", %,d past the model's limits", refused) : "");
        }
    }

    private final Stage stage;
    private final Findings findings;
    private final BiFunction<Sample, List<Output>, Verdict> check;
    private final long started = System.nanoTime();
    private final AtomicLong next = new AtomicLong();
    private final LongAdder agreed = new LongAdder();
    private final LongAdder refused = new LongAdder();
    private final LongAdder differed = new LongAdder();
    private volatile boolean over;

    StageRun(Stage stage, Findings findings, BiFunction<Sample, List<Output>, Verdict> check) {
        this.stage = stage;
        this.findings = findings;
        this.check = check;
    }

    Tally run(int threads, Consumer<String> progress) throws Abandoned, InterruptedException {
        List<Worker> workers = new ArrayList<>();
        for (int i = 0; i < threads; i++) {
            workers.add(new Worker());
        }
        workers.forEach(worker -> worker.thread.start());
        try {
            for (Worker worker : workers) {
                while (!worker.finishesWithin(BETWEEN_REPORTS)) {
                    requireHealthy(workers);
                    progress.accept(progress());
                }
            }
            requireHealthy(workers);
        } finally {
            over = true;
        }
        return tally();
    }

    private void requireHealthy(List<Worker> workers) throws Abandoned {
        for (Worker worker : workers) {
            if (worker.failure != null) {
                throw new Abandoned(origin(worker.index) + " ended in " + worker.failure + ": " + worker.sample);
            }
            if (worker.thread.isAlive() && System.nanoTime() - worker.since > HANG.toNanos()) {
                throw new Abandoned(origin(worker.index) + ", or a part of it, had no answer after " + HANG.toSeconds()
                        + " s: " + worker.sample);
            }
        }
    }

    private Tally tally() {
        return new Tally(agreed.sum(), refused.sum(), differed.sum());
    }

    private String progress() {
        Tally tally = tally();
        double elapsed = (double) (System.nanoTime() - started);
        double done = Math.max(
                (double) tally.checked() / stage.count(), elapsed / stage.time().toNanos());
        return String.format(
                Locale.ROOT,
                "%s: %.0f%%, %s, %,.0f a second",
                stage.name(),
                100 * Math.min(1, done),
                tally,
                tally.checked() * 1e9 / elapsed);
    }

    private String origin(long index) {
        return stage.name() + " #" + index;
    }

    private final class Worker {
        /** A daemon, so that a parser that hangs cannot keep the program from reporting it and ending. */
        final Thread thread = new Thread(this::work, "campaign");

        volatile long index;
        volatile long since = System.nanoTime();
        volatile @Nullable Sample sample;
        volatile @Nullable Throwable failure;

        Worker() {
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((dead, thrown) -> {
                failure = thrown;
                over = true;
            });
        }

        boolean finishesWithin(Duration time) throws InterruptedException {
            thread.join(time.toMillis());
            return !thread.isAlive();
        }

        private void work() {
            while (!over) {
                index = next.getAndIncrement();
                since = System.nanoTime();
                if (index >= stage.count() || since - started > stage.time().toNanos()) {
                    return;
                }
                checkOne(stage.samples().apply(index));
            }
        }

        private void checkOne(Sample current) {
            sample = current;
            List<Output> outputs = List.of(Output.inTurn(index));
            Verdict verdict = check.apply(current, outputs);
            if (verdict instanceof Verdict.Disagreement found) {
                differed.increment();
                findings.add(origin(index), found.shrink(candidate -> check.apply(candidate, outputs), SHRINKING));
                if (findings.enough()) {
                    over = true;
                }
            } else {
                (verdict instanceof Verdict.Refusal ? refused : agreed).increment();
            }
        }
    }
}
