package dev.twinmark.benchmarks.growth;

import dev.twinmark.LimitExceededException.Limit;
import dev.twinmark.Markdown;
import dev.twinmark.benchmarks.CommandFailure;
import dev.twinmark.benchmarks.hostile.Operation;
import dev.twinmark.benchmarks.hostile.Settings;
import dev.twinmark.benchmarks.hostile.Shape;
import dev.twinmark.benchmarks.hostile.SmallStack;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** One operation on one shape, under some settings, with the limits at their defaults or raised out of reach. */
record Trial(Shape shape, Settings settings, boolean raised, Operation operation) {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    /** With the limits raised, documents are made small enough that expansion adds no more bytes than this. */
    private static final long AFFORDABLE_EXPANSION = 2 << 20;

    /** The growth, or else what was thrown. */
    record Outcome(@Nullable Growth growth, @Nullable Throwable thrown) {
        boolean isFault() {
            return growth == null || !growth.isLinear();
        }

        @Override
        public String toString() {
            return growth == null ? "threw " + thrown : growth.toString();
        }
    }

    Outcome run(int size) throws InterruptedException {
        try {
            return new Outcome(SmallStack.call(PATIENCE, () -> raised ? withoutLimits(size) : withLimits(size)), null);
        } catch (ExecutionException e) {
            return new Outcome(null, e.getCause());
        } catch (TimeoutException e) {
            throw CommandFailure.found(this + ": no result after " + PATIENCE.toMinutes() + " minutes");
        }
    }

    private Growth withLimits(int size) {
        Markdown markdown = settings.builder().build();
        return Growth.measure(size, n -> Meter.measure(operation, markdown, shape.document(n), false));
    }

    /**
     * A definition that is used often, a padded table or a deep prefix makes output that is itself quadratic. Only the
     * expansion limit can stop that, so without it the cost is held against input and output together.
     */
    private Growth withoutLimits(int size) {
        Markdown.Builder builder = settings.builder().maxInput(Long.MAX_VALUE).maxNesting(Integer.MAX_VALUE);
        Markdown probe = builder.maxExpansion(AFFORDABLE_EXPANSION).build();
        Growth growth = Growth.measure(size, n -> Meter.measure(operation, probe, shape.document(n), false));
        if (growth.large().refusal() != Limit.EXPANSION) {
            return growth;
        }
        int affordable = size;
        while (affordable > 1
                && Meter.measure(operation, probe, shape.document(affordable * 10), false)
                                .refusal()
                        != null) {
            affordable /= 2;
        }
        Markdown unlimited = builder.maxExpansion(Long.MAX_VALUE).build();
        return Growth.measure(affordable, n -> costWithOutput(unlimited, shape.document(n)));
    }

    /** The tree counts as output too: an image's description keeps the targets of its links, which HTML drops. */
    private Cost costWithOutput(Markdown markdown, String source) {
        Cost cost = Meter.measure(operation, markdown, source, true);
        long treeSize = markdown.parse(source).toString().length();
        return cost.withWork(Math.max(cost.work(), source.length() + treeSize));
    }

    @Override
    public String toString() {
        return shape + ", " + operation + ", " + (raised ? "raised" : "default") + " limits, " + settings;
    }
}
