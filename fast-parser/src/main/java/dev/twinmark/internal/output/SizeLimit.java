package dev.twinmark.internal.output;

import dev.twinmark.Document;
import dev.twinmark.LimitExceededException;
import dev.twinmark.LimitExceededException.Limit;
import dev.twinmark.internal.Options;
import org.jspecify.annotations.Nullable;

/**
 * The most bytes of output that a call holds in memory: the expansion limit, on top of a multiple of the input. Dense markup is
 * linear, but with a factor of a hundred and more, so a megabyte of it could fill a heap. While it is joined, a result takes twice its size.
 */
public final class SizeLimit {
    private static final int FACTOR = 48;
    private static final long LEAST_INPUT = 1 << 20;

    private final Options options;
    /** A tree that is measured only once its output is large. */
    private @Nullable Document unmeasured;

    private long inputLength;
    private long held;

    public SizeLimit(long inputLength, Options options) {
        this.inputLength = inputLength;
        this.options = options;
    }

    public SizeLimit(Document document, Options options) {
        this(document.source().length(), options);
        unmeasured = document;
    }

    public void hold(long bytes) {
        held += bytes;
        if (held <= FACTOR * LEAST_INPUT) {
            return;
        } else if (unmeasured != null) {
            inputLength = TreeBudget.lengthOf(unmeasured);
            unmeasured = null;
        }
        long max = options.expansionLimit(inputLength);
        if (held - FACTOR * Math.max(inputLength, LEAST_INPUT) > max) {
            throw new LimitExceededException(Limit.EXPANSION, max, 0);
        }
    }

    /** Makes room for what a hook adds, which is the application's own affair. */
    public void allow(long characters) {
        held -= Character.BYTES * Math.max(0, characters);
    }
}
