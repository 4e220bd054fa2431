package dev.twinmark.differential.subject;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Daemon threads for calls that may never return, so that the caller can stop waiting. */
final class Background {
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "twinmark-subject");
        thread.setDaemon(true);
        return thread;
    });

    private Background() {}

    static <T> Future<T> start(Callable<T> task) {
        return THREADS.submit(task);
    }

    static void run(Runnable task) {
        THREADS.execute(task);
    }

    /** The task's result, or nothing if {@link System#nanoTime} reaches the deadline first. */
    static <T> Optional<T> await(Future<T> task, long deadline) {
        try {
            return Optional.of(task.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            throw interrupted();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        }
    }

    static CancellationException interrupted() {
        Thread.currentThread().interrupt();
        return new CancellationException("interrupted");
    }
}
