package dev.twinmark.internal.input;

import dev.twinmark.LimitExceededException;
import dev.twinmark.LimitExceededException.Limit;
import dev.twinmark.internal.Options;

/** The limits on nesting and expansion, as they apply to one document. */
public final class Budget {
    private final Source source;
    private final int maxNesting;
    private final long maxExpansion;
    private long expansion;

    public Budget(Source source, Options options) {
        this.source = source;
        this.maxNesting = options.maxNesting();
        this.maxExpansion = options.expansionLimit(source.inputSize());
    }

    public void checkNesting(int depth, int position) {
        if (depth > maxNesting) {
            throw new LimitExceededException(Limit.NESTING, maxNesting, source.lineOf(position));
        }
    }

    /** Accounts for output that has no source of its own: a definition used again, or the padding of a table row. */
    public void expand(long bytes, int position) {
        expansion += bytes;
        if (expansion > maxExpansion) {
            throw new LimitExceededException(Limit.EXPANSION, maxExpansion, source.lineOf(position));
        }
    }
}
