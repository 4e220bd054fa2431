package dev.twinmark.model.catalogue;

import dev.twinmark.model.dialect.Dialects;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.notation.Printer;
import dev.twinmark.model.options.Options;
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

    /** The same for a model with these options and this grammar, in which a proposal may have added or replaced it. */
    public static Optional<RuleEntry> rule(String id, Options options, Grammar grammar) {
        if (options.proposals().isEmpty()) {
            return rule(id);
        }
        Grammar unproposed = Dialects.grammar(options.withoutProposals());
        Layer layer = rule(id).map(RuleEntry::layer).orElse(Layer.EXTENSION);
        return grammar.rules().stream()
                .filter(rule -> rule.plainId().equals(id))
                .findFirst()
                .filter(rule -> !unproposed.rule(id).equals(Optional.of(rule)))
                .map(rule -> new RuleEntry(
                        id,
                        layer,
                        rule.section(),
                        rule.sentence(),
                        "docs/proposals.md",
                        Printer.definition(rule),
                        List.of(),
                        List.of()))
                .or(() -> rule(id));
    }

    public static List<Ruling> rulings() {
        return RulingReader.RULINGS;
    }

    public static Optional<Ruling> ruling(String id) {
        return rulings().stream().filter(ruling -> ruling.id().equals(id)).findFirst();
    }
}
