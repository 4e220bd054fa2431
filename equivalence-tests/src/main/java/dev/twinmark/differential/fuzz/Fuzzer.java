package dev.twinmark.differential.fuzz;

import dev.twinmark.differential.subject.Subject;
import dev.twinmark.differential.subject.Subjects;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/**
 * One run of the search. Each subject is searched at its own pace, so a slow one holds up no other. The thread that calls
 * {@link #run} only watches the clock, which is why nothing that a subject does can make the run overstay its time.
 */
public final class Fuzzer {
    private static final long TICK = TimeUnit.MILLISECONDS.toNanos(100);

    private final Subjects subjects;
    private final Plan plan;
    private final CompletableFuture<Boolean> over = new CompletableFuture<>();

    /** How far the run has come, over all subjects. {@code findings} is provisional. */
    public record Progress(Duration elapsed, long cases, long differences, int findings) {}

    public Fuzzer(Subjects subjects, Plan plan) {
        this.subjects = subjects;
        this.plan = plan;
    }

    /** Searches one subject, and closes it. */
    public static List<Finding> findings(Subject subject, Plan plan) throws InterruptedException {
        return new Fuzzer(new Subjects(List.of(subject)), plan)
                .run(progress -> {})
                .findings();
    }

    /**
     * Runs until the plan is done or {@link #stop} is called, and closes the subjects.
     *
     * @throws dev.twinmark.differential.subject.SubjectUnavailableException at once, if a command cannot be run
     */
    public Results run(Consumer<Progress> listener) throws InterruptedException {
        Clock clock = new Clock(plan.time());
        List<Hunt> hunts = subjects.list().stream()
                .map(subject -> new Hunt(subject, plan, clock))
                .toList();
        try {
            start(hunts);
            while (!endsWithin(Math.min(TICK, clock.nanosLeft())) && clock.nanosLeft() > 0) {
                listener.accept(progress(hunts, clock));
            }
            boolean outOfTime = !over.isDone();
            return new Results(
                    plan, hunts.stream().map(hunt -> hunt.results(outOfTime)).toList());
        } finally {
            hunts.forEach(Hunt::close);
            subjects.close();
        }
    }

    /** Makes {@link #run} return with what it has found so far. Any thread may call it. */
    public void stop() {
        over.complete(true);
    }

    private void start(List<Hunt> hunts) {
        CompletableFuture<?>[] searches = hunts.stream()
                .map(hunt -> hunt.start().whenComplete((done, thrown) -> {
                    if (thrown != null) {
                        over.completeExceptionally(thrown);
                    }
                }))
                .toArray(CompletableFuture<?>[]::new);
        var unused = CompletableFuture.allOf(searches).thenRun(this::stop);
    }

    private boolean endsWithin(long nanos) throws InterruptedException {
        try {
            return over.get(nanos, TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            return false;
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }

    private static Progress progress(List<Hunt> hunts, Clock clock) {
        return new Progress(
                clock.elapsed(),
                hunts.stream().mapToLong(Hunt::cases).sum(),
                hunts.stream().mapToLong(Hunt::differences).sum(),
                hunts.stream().mapToInt(Hunt::findings).sum());
    }
}
