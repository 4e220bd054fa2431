package dev.twinmark.explain;

import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.RuleEntry;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The model's rules by id. */
final class Rulebook {
    private Rulebook() {}

    private static final Map<String, Citation> RULES = Catalogue.rules().stream()
            .collect(
                    Collectors.toMap(RuleEntry::id, rule -> new Citation(rule.id(), rule.section(), rule.statement())));

    static Citation cite(String id) {
        return Objects.requireNonNull(RULES.get(id), id);
    }
}
