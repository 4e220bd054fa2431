package dev.twinmark.differential.fuzz;

import dev.twinmark.differential.Oracle;
import java.time.Duration;
import java.util.Optional;

/**
 * What a run does. It ends after {@code cases} documents for each subject or after {@code time}, whichever is first.
 *
 * @param time the bound on the whole run, shrinking included
 * @param timeout how long a subject may take over one document; by default a few seconds, or more for a slow one
 * @param threads how many documents each subject is given at once; the findings do not depend on it
 */
public record Plan(
        Oracle oracle,
        long seed,
        long cases,
        Optional<Duration> time,
        Optional<Duration> timeout,
        int threads,
        Known known) {

    /** The number of cases of a run that only time ends. */
    public static final long ENDLESS = Long.MAX_VALUE;

    /** A repeatable run of so many documents of CommonMark, on all cores. */
    public static Plan of(long seed, long cases) {
        int cores = Runtime.getRuntime().availableProcessors();
        return new Plan(Oracle.commonMark(), seed, cases, Optional.empty(), Optional.empty(), cores, Known.NONE);
    }

    public Plan withOracle(Oracle oracle) {
        return new Plan(oracle, seed, cases, time, timeout, threads, known);
    }

    public Plan withTime(Duration time) {
        return new Plan(oracle, seed, cases, Optional.of(time), timeout, threads, known);
    }

    public Plan withTimeout(Duration timeout) {
        return new Plan(oracle, seed, cases, time, Optional.of(timeout), threads, known);
    }

    public Plan withThreads(int threads) {
        return new Plan(oracle, seed, cases, time, timeout, threads, known);
    }

    public Plan withKnown(Known known) {
        return new Plan(oracle, seed, cases, time, timeout, threads, known);
    }
}
