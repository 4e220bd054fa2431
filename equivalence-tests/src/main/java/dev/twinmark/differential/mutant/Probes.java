package dev.twinmark.differential.mutant;

import dev.twinmark.model.Model;
import dev.twinmark.model.ModelLimitException;
import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.grammar.Table;
import dev.twinmark.model.grammar.Value;
import dev.twinmark.model.write.HtmlOptions;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Finds a document's {@link Reach}. A trace would know only rules, and no helpers. So this runs a copy of the grammar with
 * a test before and after every expression, which always holds and which looks up its own number in a table that counts.
 */
final class Probes {
    private static final String TABLE = "PROBES";

    private final Model probed;
    private final int sites;

    /** For each site, how often it was tried, and then how often it matched. */
    private int[] counts = {};

    Probes(Model model, List<Site> all) {
        this.sites = all.size();
        List<Rule> rules = all.stream()
                .filter(site -> site.index() == 0)
                .map(first -> Site.rewritten(first.rule(), (index, expr) -> probed(first.number() + index, expr)))
                .toList();
        Table table = new Table.Words(TABLE, "", List::of, key -> {
            counts[Integer.parseInt(key)]++;
            return Optional.of("");
        });
        this.probed =
                Model.of(model.options(), model.grammar().with(new Overlay(TABLE, rules, List.of(table), List.of())));
    }

    private static Expr probed(int site, Expr expr) {
        return new Expr.Sequence(List.of(probe(2 * site), expr, probe(2 * site + 1)));
    }

    private static Expr probe(int number) {
        return new Expr.Test(new Value.Member(new Value.Text(Integer.toString(number)), TABLE));
    }

    synchronized Reach of(String markdown) {
        counts = new int[2 * sites];
        BitSet matched = new BitSet();
        BitSet failed = new BitSet();
        try {
            probed.toHtml(markdown, HtmlOptions.UNSAFE);
            for (int site = 0; site < sites; site++) {
                matched.set(site, counts[2 * site + 1] > 0);
                failed.set(site, counts[2 * site] > counts[2 * site + 1]);
            }
        } catch (ModelLimitException probesAreWorkToo) {
            matched.set(0, sites);
            failed.set(0, sites);
        }
        return new Reach(markdown, matched, failed);
    }
}
