package dev.twinmark.differential.fuzz;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** The threads that work on one subject. */
final class Crew implements AutoCloseable {
    private final int size;
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "twinmark-fuzz");
        thread.setDaemon(true);
        return thread;
    });

    Crew(int size) {
        this.size = size;
    }

    CompletableFuture<Void> start(Runnable task) {
        return CompletableFuture.runAsync(task, threads);
    }

    /** Does tasks 0, 1, and so on, until there were {@code count} or it is enough. Returns how many were done. */
    int forEach(int count, BooleanSupplier enough, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        Runnable work = () -> {
            while (!threads.isShutdown() && !enough.getAsBoolean()) {
                int index = next.getAndIncrement();
                if (index >= count) {
                    return;
                }
                task.accept(index);
            }
        };
        CompletableFuture.allOf(Stream.generate(() -> start(work)).limit(size).toArray(CompletableFuture<?>[]::new))
                .join();
        return Math.min(next.get(), count);
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
