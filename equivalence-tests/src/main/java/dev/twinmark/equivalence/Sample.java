package dev.twinmark.equivalence;

/** A document, and the dialect in which to read it. */
public record Sample(String markdown, Dialect dialect) {
    /** The document as plain CommonMark. */
    public static Sample of(String markdown) {
        return new Sample(markdown, Dialect.COMMONMARK);
    }

    /** Another document in the same dialect. */
    public Sample with(String otherMarkdown) {
        return new Sample(otherMarkdown, dialect);
    }

    @Override
    public String toString() {
        String quoted = '"' + Visible.line(markdown) + '"';
        return dialect.equals(Dialect.COMMONMARK) ? quoted : quoted + " with " + dialect;
    }
}
