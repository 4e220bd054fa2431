package dev.twinmark.internal.walk;

import dev.twinmark.internal.Strings;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Writes lines inside containers, each of which has a marker for its first line and a prefix for the later ones.
 * Prefixes make the output quadratic in the depth, so they are charged to the expansion limit.
 */
public final class Lines {
    private final Output out;
    /** What the next line starts with: prefixes, then the markers of containers that have no line yet. */
    private final StringBuilder lead = new StringBuilder();
    /** What the lines after it start with. */
    private final StringBuilder prefix = new StringBuilder();
    /** For each open container, the lengths of the prefix before it, with and without trailing spaces. */
    private final Deque<Lengths> outer = new ArrayDeque<>();

    private record Lengths(int full, int trimmed) {}

    private int origin;
    private int trimmedPrefix;
    /** How much of the prefix the next line has before its markers, or -1 if it has no markers. */
    private int markersAt = -1;

    public Lines(Output out) {
        this.out = out;
    }

    public void open(String marker, String laterLines) {
        if (markersAt < 0) {
            markersAt = prefix.length();
        }
        lead.append(marker);
        outer.push(new Lengths(prefix.length(), trimmedPrefix));
        if (!Strings.isBlank(laterLines)) {
            trimmedPrefix = prefix.length() + Strings.stripTrailing(laterLines).length();
        }
        prefix.append(laterLines);
    }

    /** Opens a container that has no marker. No other's may be waiting. */
    public void indent(String everyLine) {
        open("", everyLine);
        markersAt = -1;
    }

    /** Counts columns that somebody else will put before every line. */
    public void startAt(int column) {
        origin = column;
    }

    /** Ends the innermost container, and writes its marker if it had no line. */
    public void close() {
        endMarkerLine();
        Lengths lengths = outer.pop();
        prefix.setLength(lengths.full());
        trimmedPrefix = lengths.trimmed();
    }

    /** Puts markers that are waiting for content on a line of their own. */
    public void endMarkerLine() {
        if (markersAt >= 0) {
            line("");
        }
    }

    /** Writes one line; if it is empty, without trailing spaces. */
    public void line(String text) {
        int inherited = markersAt >= 0 ? markersAt : text.isEmpty() ? trimmedPrefix : prefix.length();
        out.charge(inherited);
        out.buffer()
                .append(prefix, 0, inherited)
                .append(text.isEmpty() ? Strings.stripTrailing(lead.toString()) : lead);
        out.buffer().append(text).append('\n');
        out.drain();
        lead.setLength(0);
        markersAt = -1;
    }

    /** Writes each line of a text, of which the last need not end in LF, with an indentation unless it is empty. */
    public void lines(String indent, String text) {
        int start = 0;
        while (start < text.length()) {
            int end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            line(start == end ? "" : indent + text.substring(start, end));
            start = end + 1;
        }
    }

    /** What {@code line("")} would write now, for {@link #verbatim} to write once containers have closed. */
    public String blankLine() {
        return prefix.substring(0, trimmedPrefix);
    }

    public void verbatim(String line) {
        out.charge(line.length());
        out.buffer().append(line).append('\n');
    }

    /** The column, from 0, at which the next line's text will start. */
    public int column() {
        return origin + (markersAt >= 0 ? markersAt + lead.length() : prefix.length());
    }

    /** Whether the next line's text will follow the marker of an item or footnote, where spaces are padding. */
    public boolean followsPaddedMarker() {
        return markersAt >= 0 && lead.charAt(lead.length() - 2) != '>';
    }
}
