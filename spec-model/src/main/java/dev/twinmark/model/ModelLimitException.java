package dev.twinmark.model;

/** The model's refusal of a document that is past one of its limits. */
public final class ModelLimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Limit {
        SIZE,
        NESTING,
        WORK
    }

    private final Limit limit;

    public ModelLimitException(Limit limit, String message) {
        super(message);
        this.limit = limit;
    }

    public Limit limit() {
        return limit;
    }
}
