package dev.twinmark.cli.grammar;

import static java.util.Objects.requireNonNull;

import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.RuleEntry;
import dev.twinmark.model.catalogue.Ruling;
import dev.twinmark.model.dialect.Dialects;
import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.grammar.Table;
import dev.twinmark.model.notation.Printer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** How the built-in rules lead to each other. The rulebook, {@code twinmark rules} and the playground all show this. */
public final class Book {
    private Book() {}

    /** A rule as one overlay gives it, and the rules and tables that its body names, in order. */
    public record Definition(Overlay overlay, Rule rule, List<String> names) {}

    public static final List<Overlay> OVERLAYS = Dialects.everyOverlay();

    /** For each id, where it is first defined, and then where it is replaced. */
    private static final Map<String, List<Definition>> DEFINITIONS = new LinkedHashMap<>();

    static {
        for (Overlay overlay : OVERLAYS) {
            for (Rule rule : overlay.rules()) {
                Set<String> names = new LinkedHashSet<>();
                Printer.definition(rule, text -> text, name -> {
                    names.add(withoutBase(name));
                    return name;
                });
                names.remove(rule.id());
                DEFINITIONS
                        .computeIfAbsent(rule.id(), id -> new ArrayList<>())
                        .add(new Definition(overlay, rule, List.copyOf(names)));
            }
        }
    }

    public static String withoutBase(String name) {
        return name.startsWith(Overlay.BASE) ? name.substring(Overlay.BASE.length()) : name;
    }

    /** The catalogue's rules, and then the helpers. */
    public static List<RuleEntry> entries() {
        Stream<RuleEntry> helpers = DEFINITIONS.keySet().stream()
                .flatMap(id -> Catalogue.rule(id).stream())
                .filter(entry -> definition(entry).rule().helper());
        return Stream.concat(Catalogue.rules().stream(), helpers).toList();
    }

    /** The entry's rule. For an id that has none of its own, it is the rule that took it over. */
    public static Definition definition(RuleEntry entry) {
        return definitions(StringUtils.split(entry.source(), "( ", 2)[0]).get(0);
    }

    /** The readings and extensions that give the entry's rule another body. */
    public static List<Definition> replacements(RuleEntry entry) {
        return definitions(definition(entry).rule().id()).stream().skip(1).toList();
    }

    private static List<Definition> definitions(String id) {
        return requireNonNull(DEFINITIONS.get(id), id);
    }

    /** Each rule that names this one, in the first of its forms that does. */
    public static List<Definition> uses(String id) {
        return DEFINITIONS.values().stream()
                .flatMap(forms ->
                        forms.stream().filter(form -> form.names().contains(id)).limit(1))
                .toList();
    }

    public static List<String> users(String id) {
        return uses(id).stream().map(user -> user.rule().id()).toList();
    }

    public static List<String> rulings(String id) {
        return Catalogue.rulings().stream()
                .filter(ruling -> ruling.rules().contains(id))
                .map(Ruling::id)
                .toList();
    }

    public static List<Table> tables() {
        return OVERLAYS.stream().flatMap(overlay -> overlay.tables().stream()).toList();
    }

    public static Optional<Table> table(String name) {
        return tables().stream().filter(table -> table.name().equals(name)).findFirst();
    }

    /** What the rule states, such as {@code §5.2 rule 3} or {@code the extension table}. */
    public static List<String> citations(Rule rule) {
        return rule.citations().stream()
                .map(cited -> (Character.isDigit(cited.charAt(0)) ? "§" : "the extension ") + cited)
                .toList();
    }
}
