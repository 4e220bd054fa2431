package dev.twinmark.differential.blame;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.mutant.Calls;
import dev.twinmark.differential.mutant.Edit;
import dev.twinmark.differential.mutant.Mutant;
import dev.twinmark.model.catalogue.RuleEntry;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.trace.Match;
import dev.twinmark.model.trace.Trace;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Goes from a mutant to the rule that a maintainer should read. That is never a helper, which states nothing by itself. */
final class Naming {
    private Naming() {}

    static RuleEntry of(Mutant mutant, Diagnosis first, Discrepancy discrepancy, Calls calls, Oracle oracle) {
        Grammar grammar = oracle.model().grammar();
        return switchedOff(mutant, calls, grammar)
                .or(() -> owner(mutant.rule(), first, oracle.model().trace(discrepancy.markdown()), calls, grammar))
                .map(id -> Diagnosis.entry(id, oracle))
                .orElse(first.rule());
    }

    /** To take a rule's call out of a mere list, or to take out its only call, is to break that rule. */
    private static Optional<String> switchedOff(Mutant mutant, Calls calls, Grammar grammar) {
        boolean onlyLists = mutant.rule().helper() || mutant.rule().plainId().endsWith(".precedence");
        return mutant.edit()
                .about()
                .filter(id -> grammar.rule(id).filter(rule -> !rule.helper()).isPresent())
                .filter(id -> onlyLists
                        || calls.callersOf(id).size() == 1
                        || mutant.edit().kind() == Edit.Kind.GUESS);
    }

    /** Of the rules that share a helper, the one that the first diagnosis names, or else one that the document reaches. */
    private static Optional<String> owner(Rule changed, Diagnosis first, Trace trace, Calls calls, Grammar grammar) {
        List<String> fired = trace.fired().stream().map(Match::rule).toList();
        List<String> missed = trace.nearMisses().stream().map(Match::rule).toList();
        return calls.owners(changed.id()).stream()
                .min(Comparator.comparing((String id) -> !id.equals(first.rule().id()))
                        .thenComparing(id -> Stream.of(fired, missed).noneMatch(rules -> rules.contains(id)))
                        .thenComparing(id -> !section(id, grammar).equals(changed.section()))
                        .thenComparing(
                                id -> !section(id, grammar).equals(first.rule().section())));
    }

    private static String section(String id, Grammar grammar) {
        return grammar.rule(id).map(Rule::section).orElse("");
    }
}
