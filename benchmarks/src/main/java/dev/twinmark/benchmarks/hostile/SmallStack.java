package dev.twinmark.benchmarks.hostile;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs work on a thread whose stack is too small for any recursion over a document. */
public final class SmallStack {
    private static final int BYTES = 256 * 1024;

    private SmallStack() {}

    /** After a timeout the work goes on, on a daemon thread, since Java cannot stop it. */
    public static <T> T call(Duration timeout, Callable<T> work)
            throws ExecutionException, InterruptedException, TimeoutException {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(null, task, "small-stack", BYTES);
        thread.setDaemon(true);
        thread.start();
        return task.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
    }
}
