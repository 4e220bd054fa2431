package dev.twinmark.cli.differential;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Lets work finish in good order after Ctrl-C or SIGTERM. */
final class Interruption {
    private static final int MOST_SECONDS = 10;

    private Interruption() {}

    /** Returns an exit status. */
    interface Work {
        int run() throws InterruptedException;
    }

    /** Does the work. If the JVM is told to end meanwhile, it calls {@code stop} and waits for the work to return. */
    static int guard(Runnable stop, Work work) throws InterruptedException {
        CountDownLatch done = new CountDownLatch(1);
        Thread hook = new Thread(() -> {
            stop.run();
            try {
                done.await(MOST_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            return work.run();
        } finally {
            done.countDown();
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException ending) {
                // The hook is running, and has just been released.
            }
        }
    }
}
