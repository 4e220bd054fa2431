package dev.twinmark.model.catalogue;

import java.util.List;
import java.util.Optional;

/** All rules and all rulings. */
public final class Catalogue {
    private Catalogue() {}

    /** The rules that a trace reports, layer by layer. */
    public static List<RuleEntry> rules() {
        return RuleReader.RULES;
    }

    /** One of those, or a helper: a rule that only shortens others, and has no examples. */
    public static Optional<RuleEntry> rule(String id) {
        return Optional.ofNullable(RuleReader.ALL.get(id));
    }

    public static List<Ruling> rulings() {
        return RulingReader.RULINGS;
    }

    public static Optional<Ruling> ruling(String id) {
        return rulings().stream().filter(ruling -> ruling.id().equals(id)).findFirst();
    }
}
