package dev.twinmark.differential.mutant;

import dev.twinmark.model.Model;
import dev.twinmark.model.grammar.Rule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Every mutant of one model: each of the {@link Edits} at each expression of its grammar. Thread-safe. */
public final class Mutants {
    final Model model;
    final List<Site> sites;
    private final List<Mutant> all = new ArrayList<>();
    final Calls calls;
    private final Probes probes;

    public Mutants(Model model) {
        this.model = model;
        this.sites = Site.in(model.grammar());
        this.calls = new Calls(model.grammar());
        this.probes = new Probes(model, sites);
        Set<Rule> seen = new HashSet<>(model.grammar().rules());
        for (Site site : sites) {
            for (Edit edit : Edits.of(site.expr())) {
                Mutant mutant = mutant(site, edit);
                if (seen.add(mutant.rule())) {
                    all.add(mutant);
                }
            }
        }
    }

    Mutant mutant(Site site, Edit edit) {
        return new Mutant(model, site.with(edit.after()), site, edit);
    }

    /** In the order of the grammar. No two have the same rule. */
    public List<Mutant> all() {
        return List.copyOf(all);
    }

    public Calls calls() {
        return calls;
    }

    public Reach reach(String markdown) {
        return probes.of(markdown);
    }
}
