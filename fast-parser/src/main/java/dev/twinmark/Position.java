package dev.twinmark;

/**
 * A place in the parsed string.
 *
 * @param line the line, from 1; CR, LF and CRLF each end one
 * @param column the column, from 1, in UTF-16 units; a tab counts as one
 */
public record Position(int line, int column) {
    /** The line and column, as in {@code 3:7}. */
    @Override
    public String toString() {
        return line + ":" + column;
    }
}
