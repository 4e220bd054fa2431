package dev.twinmark.equivalence.campaign;

import dev.twinmark.equivalence.Sample;
import java.time.Duration;
import java.util.function.LongFunction;

/** A numbered series of samples, which is run until its count or its time is used up. */
record Stage(String name, LongFunction<Sample> samples, long count, Duration time) {
    static final long ENDLESS = Long.MAX_VALUE / 2;
    static final Duration UNTIMED = Duration.ofNanos(Long.MAX_VALUE);
}
