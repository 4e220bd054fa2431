package dev.twinmark.differential.mutant;

import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Exprs;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.grammar.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * One expression where it stands in a grammar.
 *
 * @param number its place among all the sites of the grammar
 * @param index its place among those of its rule, where each comes after its own parts
 */
record Site(int number, Rule rule, int index, Expr expr) {

    static List<Site> in(Grammar grammar) {
        List<Site> sites = new ArrayList<>();
        for (Rule rule : grammar.rules()) {
            int first = sites.size();
            Exprs.walk(rule.body())
                    .forEach(expr -> sites.add(new Site(sites.size(), rule, sites.size() - first, expr)));
        }
        return sites;
    }

    /** The number of the site of a direct part, or of {@link Edit#WHOLE}. */
    int numberOf(int part) {
        if (part == Edit.WHOLE) {
            return number;
        }
        return number
                - 1
                - (int) partsOf(expr).stream()
                        .skip(part + 1L)
                        .flatMap(Exprs::walk)
                        .count();
    }

    /** The site that this is a direct part of. */
    Optional<Site> parent(List<Site> all) {
        return all.subList(number + 1, all.size()).stream()
                .filter(later -> later.number - Exprs.walk(later.expr).count() < number)
                .findFirst();
    }

    static List<Expr> partsOf(Expr expr) {
        List<Expr> parts = new ArrayList<>();
        Exprs.withParts(expr, part -> {
            parts.add(part);
            return part;
        });
        return parts;
    }

    /** The rule with another expression here. */
    Rule with(Expr other) {
        return rewritten(rule, (at, part) -> at == index ? other : part);
    }

    /** The rule with a change made at each index. */
    static Rule rewritten(Rule rule, BiFunction<Integer, Expr, Expr> change) {
        int[] next = {0};
        return rule.withBody(Exprs.rewritten(rule.body(), part -> change.apply(next[0]++, part)));
    }
}
