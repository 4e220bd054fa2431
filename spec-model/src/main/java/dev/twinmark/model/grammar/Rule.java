package dev.twinmark.model.grammar;

import java.util.List;

/**
 * A named expression.
 *
 * @param id its name. A rule that an overlay has replaced and still calls has a prime after its old id, or several
 * @param citations what it states: a section, such as {@code 5.2}, perhaps with a numbered rule or a defined term, as in
 *     {@code 5.2 rule 3} and {@code 6.2 left-flanking delimiter run}; or the name of an extension
 * @param sentence the rule in words
 * @param helper whether it only shortens other rules, and so is not in a trace and has no examples of its own
 */
public record Rule(
        String id, List<String> parameters, Expr body, List<String> citations, String sentence, boolean helper) {
    public static final String PRIME = "'";

    /** The section of its first citation, or the empty string. */
    public String section() {
        return citations.isEmpty() ? "" : citations.get(0).split(" ", 2)[0];
    }

    /** The id without primes, which the nodes that this rule makes carry. */
    public String plainId() {
        return id.replace(PRIME, "");
    }

    public Rule withBody(Expr other) {
        return new Rule(id, parameters, other, citations, sentence, helper);
    }
}
