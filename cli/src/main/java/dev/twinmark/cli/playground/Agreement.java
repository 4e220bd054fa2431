package dev.twinmark.cli.playground;

import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.Sample;
import dev.twinmark.equivalence.compare.Equivalence;
import dev.twinmark.equivalence.compare.Verdict;

/**
 * Whether the two parsers agree on a document.
 *
 * @param verdict {@code agree}, {@code differ} or {@code unknown}
 */
record Agreement(String verdict, String report) {
    static Agreement of(Query query) {
        if (query.hasProposal()) {
            return new Agreement(
                    "unknown", "Only the model runs a proposal: the fast parser has no grammar to change.");
        }
        Dialect dialect = Dialect.of(query.options().settings());
        Verdict verdict = Equivalence.check(new Sample(query.markdown(), dialect));
        if (verdict instanceof Verdict.Disagreement found) {
            return new Agreement("differ", found.report());
        }
        return verdict instanceof Verdict.Refusal refusal
                ? new Agreement("unknown", refusal.reason())
                : new Agreement("agree", "");
    }
}
