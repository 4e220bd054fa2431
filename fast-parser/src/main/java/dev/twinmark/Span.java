package dev.twinmark;

/**
 * A half-open range of UTF-16 offsets into the parsed string: {@code source.substring(start, end)} is the node's
 * source. {@link Document#position} gives lines and columns.
 *
 * @param start the offset of the first character
 * @param end the offset after the last character
 */
public record Span(int start, int end) {
    /** The span of a node that was built by hand. Both offsets are -1. */
    public static final Span NONE = new Span(-1, -1);

    /** {@return whether this is a range of the source, and not {@link #NONE}} */
    public boolean isPresent() {
        return start >= 0;
    }

    /** The offsets, as in {@code 3..7}. */
    @Override
    public String toString() {
        return start + ".." + end;
    }
}
