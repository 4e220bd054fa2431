package dev.twinmark.explain;

/**
 * A half-open range of UTF-16 offsets into the document. Lines and columns start at 1, and the end column is the one
 * after the last character.
 */
public record Location(int start, int end, int line, int column, int endLine, int endColumn) {
    /** Whether any of the range is on the line. */
    public boolean touchesLine(int number) {
        int lastLine = endColumn == 1 && endLine > line ? endLine - 1 : endLine;
        return line <= number && number <= lastLine;
    }
}
