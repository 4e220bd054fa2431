package dev.twinmark.benchmarks.growth;

import dev.twinmark.LimitExceededException.Limit;
import org.jspecify.annotations.Nullable;

/**
 * What one call took.
 *
 * @param work the characters that the cost should be proportional to
 * @param refusal the limit that refused the document, if one did
 */
record Cost(long work, long nanos, long allocated, @Nullable Limit refusal) {
    /** Noise only ever adds, so the least of several measurements is the best. */
    Cost least(Cost other) {
        return new Cost(work, Math.min(nanos, other.nanos), Math.min(allocated, other.allocated), refusal);
    }

    Cost withWork(long newWork) {
        return new Cost(newWork, nanos, allocated, refusal);
    }
}
