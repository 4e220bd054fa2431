package dev.twinmark.differential.mutant;

import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Exprs;
import dev.twinmark.model.grammar.Grammar;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Mechanical tests that show a mutant to read every document as its model does. Thread-safe. */
public final class Equivalents {
    private final Grammar grammar;
    private final List<Site> sites;
    private final Overlap overlap;
    private final Set<String> inFirstPasses;

    public Equivalents(Mutants mutants) {
        this.grammar = mutants.model.grammar();
        this.sites = mutants.sites;
        this.overlap = new Overlap(grammar);
        this.inFirstPasses = mutants.calls.below(Grammar.INPUT, Grammar.FLOW);
    }

    /** What such mutants do, if one of the tests applies. */
    public Optional<String> reason(Mutant mutant) {
        Edit edit = mutant.edit();
        if (edit.kind() == Edit.Kind.SWAP && swapsStrangers(edit)) {
            return Optional.of("swap alternatives that cannot match at the same place");
        } else if (edit.kind() == Edit.Kind.SWAP
                && (onlyLooks(edit.before(), Set.of()) || isOnlyTested(mutant.site, Set.of()))) {
            return Optional.of("swap alternatives where it matters only whether one matches");
        } else if (edit.characters().equals(List.of(new Expr.Range(0, 0)))
                && !inFirstPasses.contains(mutant.rule().id())) {
            return Optional.of("concern a tab's filler in inline text, which has none");
        }
        return Optional.empty();
    }

    /** Whether no two alternatives that change their order can match at the same place. */
    private boolean swapsStrangers(Edit edit) {
        List<Expr> before = Site.partsOf(edit.before());
        int[] moved = edit.swapped();
        return IntStream.range(moved[0], moved[1])
                .noneMatch(i -> overlap.between(before.get(moved[0]), before.get(i + 1))
                        || overlap.between(before.get(i), before.get(moved[1])));
    }

    /** Whether it consumes and makes nothing. */
    private boolean onlyLooks(Expr expr, Set<String> entered) {
        if (expr instanceof Expr.Call call) {
            return !entered.contains(call.rule())
                    && !grammar.maySwap(call.rule())
                    && onlyLooks(grammar.rule(call.rule()).orElseThrow().body(), with(entered, call.rule()));
        }
        return (expr instanceof Expr.Choice || expr instanceof Expr.Sequence)
                ? Site.partsOf(expr).stream().allMatch(part -> onlyLooks(part, entered))
                : Edits.looks(expr);
    }

    /** Whether it comes last in a look ahead or back that names nothing, directly or through every call of its rule. */
    private boolean isOnlyTested(Site site, Set<String> left) {
        Optional<Site> parent = site.parent(sites);
        if (parent.isEmpty()) {
            String id = site.rule().id();
            List<Site> calls = sites.stream()
                    .filter(other -> other.expr() instanceof Expr.Call call
                            && call.rule().equals(id))
                    .toList();
            return !left.contains(id)
                    && !calls.isEmpty()
                    && calls.stream().allMatch(call -> isOnlyTested(call, with(left, id)));
        }
        Expr outer = parent.get().expr();
        if (Edits.looks(outer)) {
            return Exprs.walk(outer).noneMatch(Expr.Bind.class::isInstance);
        }
        boolean isLast = outer instanceof Expr.Sequence && parent.get().number() == site.number() + 1;
        return (isLast || outer instanceof Expr.Choice) && isOnlyTested(parent.get(), left);
    }

    private static Set<String> with(Set<String> ids, String id) {
        Set<String> more = new HashSet<>(ids);
        more.add(id);
        return more;
    }
}
