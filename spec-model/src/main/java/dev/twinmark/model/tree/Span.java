package dev.twinmark.model.tree;

/** A half-open range of UTF-16 offsets into the string that was parsed. */
public record Span(int start, int end) {
    /** From the start of this span to the end of the other. */
    public Span through(Span last) {
        return new Span(start, last.end);
    }

    /** The empty span at the start of this one. */
    public Span atStart() {
        return new Span(start, start);
    }

    /** The empty span at the end of this one. */
    public Span atEnd() {
        return new Span(end, end);
    }

    public boolean contains(Span other) {
        return start <= other.start && other.end <= end;
    }

    /** The characters of the source that this span covers. */
    public String of(String source) {
        return source.substring(start, end);
    }
}
