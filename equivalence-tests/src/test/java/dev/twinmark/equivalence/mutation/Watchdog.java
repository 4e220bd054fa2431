package dev.twinmark.equivalence.mutation;

import static org.junit.jupiter.api.Assertions.fail;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/**
 * Fails a check that loops for ever. PIT's own timeout reads the wall clock, so a busy machine would kill mutants that
 * should live, and it costs a new JVM each time. This counts the processor time spent on one document instead.
 */
final class Watchdog {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    /** Thousands of times what an ordinary document needs. */
    private static final Duration PATIENCE = Duration.ofMillis(250);

    static final Duration PATIENCE_WHILE_CLASSES_LOAD = Duration.ofSeconds(2);
    private static final AtomicInteger CHECKED = new AtomicInteger();

    private Watchdog() {}

    static <T> void checkEach(List<T> items, Consumer<T> check) throws Exception {
        checkEach(items, check, PATIENCE);
    }

    static <T> void checkEach(List<T> items, Consumer<T> check, Duration patience) throws Exception {
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Thread worker = new Thread(() -> items.forEach(check.andThen(done -> CHECKED.incrementAndGet())));
        worker.setDaemon(true);
        worker.setUncaughtExceptionHandler((thread, thrown) -> failure.set(thrown));
        worker.start();
        int checked = CHECKED.get();
        long lastProgress = 0;
        for (worker.join(25); worker.isAlive(); worker.join(25)) {
            long spent = THREADS.getThreadCpuTime(worker.getId());
            if (CHECKED.get() != checked) {
                checked = CHECKED.get();
                lastProgress = spent;
            } else if (spent - lastProgress > (checked < 100 ? PATIENCE_WHILE_CLASSES_LOAD : patience).toNanos()) {
                stop(worker);
            }
        }
        if (failure.get() != null) {
            fail(failure.get());
        }
    }

    /** Java 20 and later cannot stop a thread, and there PIT's timeout has to. */
    private static void stop(Thread worker) throws Exception {
        if (Runtime.version().feature() < 20) {
            Thread.class.getMethod("stop").invoke(worker);
        }
    }
}
