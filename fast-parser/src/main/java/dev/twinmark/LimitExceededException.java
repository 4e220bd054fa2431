package dev.twinmark;

/** A document is refused because it passes a limit. A limit never changes the output silently. */
public final class LimitExceededException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The limits. */
    public enum Limit {
        /** The size of the input in bytes of UTF-8: {@link Markdown.Builder#maxInput}. */
        INPUT,
        /** The depth of containers and, separately, of inlines: {@link Markdown.Builder#maxNesting}. */
        NESTING,
        /** The bytes that the output gains beyond what its input explains: {@link Markdown.Builder#maxExpansion}. */
        EXPANSION
    }

    /** The limit that was passed. */
    private final Limit limit;
    /** Its value. */
    private final long value;
    /** The line, or 0. */
    private final int line;

    /**
     * Makes an exception whose message names the limit, its value, the line and how to raise it.
     *
     * @param limit the limit that was passed
     * @param value the value it had
     * @param line the line on which it was passed, from 1; 0 if it has none
     */
    public LimitExceededException(Limit limit, long value, int line) {
        super(message(limit, value, line));
        this.limit = limit;
        this.value = value;
        this.line = line;
    }

    private static String message(Limit limit, long value, int line) {
        String raise = " is exceeded" + (line > 0 ? " at line " + line : "") + "; raise it with Markdown.Builder.";
        return switch (limit) {
            case INPUT -> "The input limit of " + value + " bytes" + raise + "maxInput";
            case NESTING -> "The nesting limit of " + value + " levels" + raise + "maxNesting";
            case EXPANSION ->
                "The expansion limit of " + value
                        + " bytes added by references, table padding, line prefixes or dense markup" + raise
                        + "maxExpansion";
        };
    }

    /** {@return the limit that was passed} */
    public Limit limit() {
        return limit;
    }

    /** {@return the value that the limit had} */
    public long value() {
        return value;
    }

    /** {@return the line on which the limit was passed, from 1; 0 if it has none} */
    public int line() {
        return line;
    }
}
