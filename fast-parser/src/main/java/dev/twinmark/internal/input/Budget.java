package dev.twinmark.internal.input;

import dev.twinmark.LimitExceededException;
import dev.twinmark.LimitExceededException.Limit;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.lexical.Utf8;

/** The limits on input, nesting and expansion, as they apply to one document and one kind of output. */
public final class Budget {
    private static final int MAX_BYTES_PER_CHAR = 3;

    private final Source source;
    private final Options options;
    private final Costs costs;
    /** Until this is first passed it ignores the size of the input, which for a string has to be counted. */
    private long maxExpansion;

    private long expansion;

    public Budget(Source source, Options options, Costs costs) {
        this.source = source;
        this.options = options;
        this.costs = costs;
        this.maxExpansion = options.expansionLimit(0);
    }

    public static void checkInput(byte[] markdown, long max) {
        if (markdown.length > max) {
            throw new LimitExceededException(Limit.INPUT, max, Source.lineOf(markdown, (int) max));
        }
    }

    public static void checkInput(String markdown, long max) {
        if ((long) MAX_BYTES_PER_CHAR * markdown.length() <= max) {
            return;
        }
        long size = 0;
        int line = 1;
        for (int i = 0; i < markdown.length(); ) {
            int c = markdown.codePointAt(i);
            size += Utf8.length(c);
            if (size > max) {
                throw new LimitExceededException(Limit.INPUT, max, line);
            }
            i += Character.charCount(c);
            line += c == '\n' || (c == '\r' && !markdown.startsWith("\n", i)) ? 1 : 0;
        }
    }

    public void checkNesting(int depth, int position) {
        if (depth > options.maxNesting()) {
            throw new LimitExceededException(Limit.NESTING, options.maxNesting(), source.lineOf(position));
        }
    }

    public Costs costs() {
        return costs;
    }

    /** Accounts for output that has no source of its own: a definition used again, or the padding of a table row. */
    public void expand(long bytes, int position) {
        expansion += bytes;
        if (expansion > maxExpansion) {
            maxExpansion = options.expansionLimit(source.inputSize());
            if (expansion > maxExpansion) {
                throw new LimitExceededException(Limit.EXPANSION, maxExpansion, source.lineOf(position));
            }
        }
    }

    /** Forgets what a trial pass over the text has spent. */
    public void refund() {
        expansion = 0;
    }
}
