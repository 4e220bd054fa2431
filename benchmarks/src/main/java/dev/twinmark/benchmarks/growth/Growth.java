package dev.twinmark.benchmarks.growth;

import java.util.Locale;
import java.util.function.IntFunction;

/** The costs of one call at two sizes. Growth is scaled to a tenfold step: 10 is linear and 100 is quadratic. */
record Growth(Cost small, Cost large) {
    /** Above what caches and a logarithm explain, and below the 32 of n<sup>1.5</sup>. */
    static final double MOST = 30;

    /** A quadratic term that is only starting to show gives this much, and calls for a larger size. */
    private static final double SUSPICIOUS = 17;

    /** The small document is cheap, and noise in its cost would hide growth. */
    private static final int SMALL_REPEATS = 3;

    /** Smaller costs are the clock's noise, or depend on which buffers the library kept from the last call. */
    private static final long LEAST_NANOS = 10_000;

    private static final long LEAST_BYTES = 64 * 1024;

    private static final long TOO_SLOW_TO_GO_ON = 2_000_000_000;
    private static final int FURTHER_STEPS = 3;
    private static final int FURTHER_FACTOR = 4;

    /**
     * Measures at a size and at ten times that. A step may be steep only because it leaves a cache, or runs into a
     * limit, so a steep one is followed by further steps, and growth counts as superlinear if all are steep.
     */
    static Growth measure(int size, IntFunction<Cost> meter) {
        int largeSize = size * 10;
        Growth growth = step(size, largeSize, meter);
        for (int i = 0; i < FURTHER_STEPS && growth.isSuspicious() && growth.mayGoOn(); i++) {
            growth = step(largeSize, largeSize * FURTHER_FACTOR, meter);
            largeSize *= FURTHER_FACTOR;
        }
        return growth;
    }

    /** The large document goes first, so that the small one is not the one to pay for compilation. */
    private static Growth step(int smallSize, int largeSize, IntFunction<Cost> meter) {
        Cost large = meter.apply(largeSize);
        Cost small = meter.apply(smallSize);
        for (int i = 1; i < SMALL_REPEATS; i++) {
            small = small.least(meter.apply(smallSize));
        }
        Growth growth = new Growth(small, large);
        return growth.time() > SUSPICIOUS ? new Growth(small, large.least(meter.apply(largeSize))) : growth;
    }

    private boolean isSuspicious() {
        return time() > SUSPICIOUS || allocation() > MOST;
    }

    private boolean mayGoOn() {
        return large.nanos() < TOO_SLOW_TO_GO_ON || (small.refusal() == null && large.refusal() != null);
    }

    boolean isLinear() {
        return time() <= MOST && allocation() <= MOST;
    }

    double time() {
        return tenfold(small.nanos(), large.nanos(), LEAST_NANOS);
    }

    double allocation() {
        return tenfold(small.allocated(), large.allocated(), LEAST_BYTES);
    }

    private double tenfold(long smallCost, long largeCost, long least) {
        double steps = Math.log10((double) large.work() / small.work());
        return steps <= 0 ? 1 : Math.pow((double) Math.max(largeCost, least) / Math.max(smallCost, least), 1 / steps);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "time x%.0f, allocation x%.0f (%,d characters: %.1f ms, %,d bytes; %,d characters: %.1f ms, %,d bytes)",
                time(),
                allocation(),
                small.work(),
                small.nanos() / 1e6,
                small.allocated(),
                large.work(),
                large.nanos() / 1e6,
                large.allocated());
    }
}
