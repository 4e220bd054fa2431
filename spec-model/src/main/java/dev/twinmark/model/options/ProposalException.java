package dev.twinmark.model.options;

import dev.twinmark.model.tree.LineMap;

/** A fault of a {@link Proposal}. The message is {@code NAME:LINE:COLUMN: problem}. */
public final class ProposalException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final int line;
    private final int column;
    private final String problem;

    /** A fault at an offset in the text of the proposal with this name. */
    public ProposalException(String name, String text, int offset, String problem) {
        LineMap lines = new LineMap(text);
        this.name = name;
        this.line = lines.line(offset);
        this.column = lines.column(offset);
        this.problem = problem;
    }

    @Override
    public String getMessage() {
        return name + ":" + line + ":" + column + ": " + problem;
    }

    /** From 1. */
    public int line() {
        return line;
    }

    /** From 1. */
    public int column() {
        return column;
    }

    public String problem() {
        return problem;
    }
}
