package dev.twinmark.benchmarks.speed;

import dev.twinmark.benchmarks.CommandFailure;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one fork of {@link CorpusBenchmark}, with no JVM flags but those of JMH itself. */
final class Jmh {
    private static final int ITERATIONS = 4;

    private Jmh() {}

    static Sample run(Job job, Schedule schedule) {
        Options options = new OptionsBuilder()
                .include(CorpusBenchmark.class.getName())
                .param("subject", job.subject().name())
                .param("work", job.work().name())
                .param("folder", job.corpus().folder().toString())
                .mode(Mode.Throughput)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .jvmArgs()
                .warmupIterations(ITERATIONS)
                .warmupTime(TimeValue.milliseconds(schedule.warmUpMillis() / ITERATIONS))
                .measurementIterations(ITERATIONS)
                .measurementTime(TimeValue.milliseconds(schedule.measureMillis() / ITERATIONS))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        try {
            RunResult result = new Runner(options).runSingle();
            Result<?> allocation = result.getSecondaryResults().get("gc.alloc.rate.norm");
            return new Sample(
                    result.getPrimaryResult().getScore(), allocation == null ? Double.NaN : allocation.getScore());
        } catch (RunnerException e) {
            throw CommandFailure.usage("JMH could not run " + job + ": " + reason(e));
        }
    }

    /** JMH attaches what a benchmark threw to its own exception as suppressed. */
    private static String reason(RunnerException e) {
        Throwable cause = e.getCause() == null ? e : e.getCause();
        return String.valueOf(cause.getSuppressed().length > 0 ? cause.getSuppressed()[0] : cause);
    }
}
