package dev.twinmark.explain;

import dev.twinmark.model.Model;
import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.RuleEntry;
import dev.twinmark.model.options.Options;
import java.util.HashMap;
import java.util.Map;

/** The rules that one explanation cites. */
final class Rulebook {
    private final Model model;
    private final Map<String, Citation> cited = new HashMap<>();

    Rulebook(Options options) {
        this.model = Model.of(options);
    }

    Citation cite(String id) {
        return cited.computeIfAbsent(id, key -> {
            RuleEntry rule =
                    Catalogue.rule(id, model.options(), model.grammar()).orElseThrow();
            return new Citation(rule.id(), rule.section(), rule.statement());
        });
    }
}
