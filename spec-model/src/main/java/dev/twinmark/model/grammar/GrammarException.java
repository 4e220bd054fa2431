package dev.twinmark.model.grammar;

/** A fault of a grammar. Those that ship have none, so it is a fault of rules that a caller has laid over them. */
public final class GrammarException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String rule;

    public GrammarException(String rule, String message) {
        super(message);
        this.rule = rule;
    }

    /** The id of the rule in which the fault showed. */
    public String rule() {
        return rule;
    }
}
