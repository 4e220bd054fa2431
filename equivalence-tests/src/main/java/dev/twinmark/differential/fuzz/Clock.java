package dev.twinmark.differential.fuzz;

import java.time.Duration;
import java.util.Optional;

/** The time that a run has used and has left. */
final class Clock {
    private final long start = System.nanoTime();
    private final long total;

    Clock(Optional<Duration> total) {
        this.total = total.map(Duration::toNanos).orElse(Long.MAX_VALUE);
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    long nanosLeft() {
        return total - elapsed().toNanos();
    }

    /** The whole time of the run, which is all but endless if it has no bound. */
    long totalNanos() {
        return total;
    }

    /** Whether so little is left that a difference found now could hardly be shrunk. */
    boolean isNearlyUp() {
        return nanosLeft() < total / 20;
    }
}
