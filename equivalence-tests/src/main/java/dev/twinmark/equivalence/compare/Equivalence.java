package dev.twinmark.equivalence.compare;

import dev.twinmark.equivalence.Sample;
import dev.twinmark.equivalence.compare.Verdict.Disagreement;
import dev.twinmark.model.ModelLimitException;
import java.time.Duration;
import java.util.List;

/**
 * Compares the two parsers: the whole tree with every attribute and span, HTML through each of the fast parser's five
 * entry points, and XML. Nothing is normalised. Safe to call from many threads.
 */
public final class Equivalence {
    private Equivalence() {}

    /** Compares under {@link Output#EACH_VALUE}. */
    public static Verdict check(Sample sample) {
        return check(sample, Output.EACH_VALUE);
    }

    /**
     * Compares under these output options.
     *
     * @throws IllegalArgumentException if the sample's dialect has an unknown reading
     */
    public static Verdict check(Sample sample, List<Output> outputs) {
        Twin.model(sample.dialect()); // An unknown reading is the caller's error, not a crash of the model.
        Answers answers;
        try {
            answers = Answers.of(sample, outputs);
        } catch (ModelLimitException e) {
            return new Verdict.Refusal(String.valueOf(e.getMessage()));
        } catch (RuntimeException | StackOverflowError e) {
            return new Disagreement(sample, new Difference("running the model", Difference.thrown(e), "not run\n"));
        }
        return answers.firstDifference()
                .<Verdict>map(difference -> new Disagreement(sample, difference))
                .orElseGet(Verdict.Agreement::new);
    }

    /** The smallest disagreement that this one can be reduced to in the time given. */
    public static Disagreement shrink(Disagreement found, List<Output> outputs, Duration time) {
        return found.shrink(sample -> check(sample, outputs), time);
    }
}
