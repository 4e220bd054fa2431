package dev.twinmark.model.catalogue;

import java.util.List;
import java.util.Optional;

/**
 * Our answer to a question on which the specification is silent, or on which well-known parsers depart from it.
 *
 * @param differsIn the parsers that give something else for the example
 * @param rules the ids of the rules that carry the answer out
 * @param amendment what would settle the question, if it comes from a defect of the text
 */
public record Ruling(
        String id,
        Status status,
        String question,
        String answer,
        String reason,
        Example example,
        List<String> differsIn,
        List<String> rules,
        Optional<Amendment> amendment) {
    /** A ruling with no amendment. */
    public Ruling(
            String id,
            Status status,
            String question,
            String answer,
            String reason,
            Example example,
            List<String> differsIn,
            List<String> rules) {
        this(id, status, question, answer, reason, example, differsIn, rules, Optional.empty());
    }

    /** A sentence drafted for a section of the specification, to be followed there by the ruling's example. */
    public record Amendment(String section, String sentence) {}

    public enum Status {
        /** The specification does not say, or is at odds with itself: another answer is no fault. */
        SPEC_SILENT,
        /** The specification's text settles it: another answer is a fault. */
        SPEC_DECIDES
    }
}
