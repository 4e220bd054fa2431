package dev.twinmark.differential.fuzz;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.blame.Diagnosis;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * One fault of one subject.
 *
 * @param example the simplest document that shows it
 * @param variants other shrunk documents that were put down to the same cause
 */
public record Finding(
        String subject, Discrepancy example, Diagnosis diagnosis, Shrinking shrinking, List<Discrepancy> variants) {

    /** What a reader would notice first comes first, and among equals what the specification settles. */
    static final Comparator<Finding> MOST_VISIBLE_FIRST = Comparator.comparing(Finding::effect)
            .thenComparing(finding -> finding.diagnosis().verdict())
            .thenComparing(Finding::example, Lead.SIMPLEST_FIRST);

    /** What a reader would see of the example. */
    public Effect effect() {
        return Effect.of(example);
    }

    /** How far the example was shrunk. */
    public enum Shrinking {
        /** No step of the shrinker makes it simpler. */
        COMPLETE(""),
        /** The run ended first. */
        UNFINISHED("not fully shrunk: the run ended first"),
        /** The subject did not do the same when it was given the document again. */
        UNREPEATABLE("not repeatable: the subject answers this document differently from time to time");

        private final String caveat;

        Shrinking(String caveat) {
            this.caveat = caveat;
        }

        /** The name in stored findings. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** What a reader should know; empty if nothing. */
        public String caveat() {
            return caveat;
        }
    }
}
