package dev.twinmark.differential;

import dev.twinmark.differential.subject.Outcome;

/** A document on which a subject did not give the expected HTML. */
public record Discrepancy(String markdown, String expected, Outcome actual) {
    /** The kind of a subject that answered, with other HTML. */
    public static final String WRONG_HTML = "html";

    /** {@link #WRONG_HTML}, or the label of the way in which the subject failed. */
    public String kind() {
        return actual instanceof Outcome.Failure failure ? failure.kind().label() : WRONG_HTML;
    }
}
