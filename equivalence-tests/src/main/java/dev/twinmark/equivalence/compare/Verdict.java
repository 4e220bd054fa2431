package dev.twinmark.equivalence.compare;

import dev.twinmark.equivalence.Sample;
import dev.twinmark.equivalence.shrink.Shrinker;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Function;

/** What came of comparing the parsers on one sample. */
public sealed interface Verdict {
    /** Everything that was compared is the same. */
    record Agreement() implements Verdict {}

    /** The sample is past one of the model's limits, so nothing is known. The reason is fit for users. */
    record Refusal(String reason) implements Verdict {}

    /** The parsers differ, or one of them threw. */
    record Disagreement(Sample sample, Difference difference) implements Verdict {
        /** The input with its white space visible, both results around their first difference, and the rules. */
        public String report() {
            return Report.of(sample, difference);
        }

        /** The smallest sample on which the check still finds a disagreement, as far as the time allows. */
        public Disagreement shrink(Function<Sample, Verdict> check, Duration time) {
            Sample smallest = Shrinker.shrinkSample(
                    sample,
                    candidate -> check.apply(candidate) instanceof Disagreement,
                    Instant.now().plus(time));
            return check.apply(smallest) instanceof Disagreement shrunk ? shrunk : this;
        }
    }
}
