package dev.twinmark.model.catalogue;

import java.util.List;
import java.util.Optional;

/** All rules and all rulings. */
public final class Catalogue {
    private Catalogue() {}

    /** The rules, layer by layer. */
    public static List<RuleEntry> rules() {
        return RuleReader.RULES;
    }

    public static Optional<RuleEntry> rule(String id) {
        return rules().stream().filter(rule -> rule.id().equals(id)).findFirst();
    }

    public static List<Ruling> rulings() {
        return RulingReader.RULINGS;
    }

    public static Optional<Ruling> ruling(String id) {
        return rulings().stream().filter(ruling -> ruling.id().equals(id)).findFirst();
    }
}
