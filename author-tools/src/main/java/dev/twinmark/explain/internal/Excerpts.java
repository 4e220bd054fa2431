package dev.twinmark.explain.internal;

import dev.twinmark.explain.Location;
import dev.twinmark.model.tree.Span;

/** Source lines as a compiler shows them: numbered, with carets under the place. */
public record Excerpts(Source source) {
    private static final int WIDEST = 110;
    private static final int BEFORE_CARET = 40;

    /** The line of the location, its carets, and the neighbouring lines from {@code first} to {@code last}. */
    public String show(Location at, int first, int last) {
        int digits = String.valueOf(last).length();
        StringBuilder shown = new StringBuilder();
        for (int line = first; line <= last; line++) {
            String margin = "  " + Columns.padStart(String.valueOf(line), digits) + " | ";
            Span whole = source.line(line);
            int start = line == at.line() && whole.end() - whole.start() > WIDEST
                    ? step(at.start(), -BEFORE_CARET, whole)
                    : whole.start();
            Span part = new Span(start, step(start, WIDEST, whole));
            String lead = start > whole.start() ? "…" : "";
            shown.append((margin + Columns.expandTabs(lead + source.of(part)) + (part.end() < whole.end() ? "…" : ""))
                            .stripTrailing())
                    .append('\n');
            if (line == at.line()) {
                int from = widthUpTo(at.start(), lead, part);
                shown.append(" ".repeat(digits + 2))
                        .append(" | ")
                        .append(" ".repeat(from))
                        .append("^".repeat(Math.max(1, widthUpTo(at.end(), lead, part) - from)))
                        .append('\n');
            }
        }
        return shown.toString();
    }

    private int widthUpTo(int offset, String lead, Span part) {
        int end = Math.max(part.start(), Math.min(offset, part.end()));
        return Columns.width(Columns.expandTabs(lead + source.of(new Span(part.start(), end))));
    }

    /** The offset that many units on, kept inside the line and out of the middle of a character. */
    private int step(int offset, int units, Span line) {
        int to = Math.max(line.start(), Math.min(line.end(), offset + units));
        return to > line.start()
                        && to < line.end()
                        && Character.isLowSurrogate(source.text().charAt(to))
                ? to - 1
                : to;
    }
}
