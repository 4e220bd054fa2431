package dev.twinmark.model.catalogue;

import java.util.List;

/**
 * Our answer to a question on which the specification is silent, or on which well-known parsers depart from it.
 *
 * @param differsIn the parsers that give something else for the example
 * @param rules the ids of the rules that carry the answer out
 */
public record Ruling(
        String id,
        Status status,
        String question,
        String answer,
        String reason,
        Example example,
        List<String> differsIn,
        List<String> rules) {
    public enum Status {
        /** The specification does not say, or is at odds with itself: another answer is no fault. */
        SPEC_SILENT,
        /** The specification's text settles it: another answer is a fault. */
        SPEC_DECIDES
    }
}
