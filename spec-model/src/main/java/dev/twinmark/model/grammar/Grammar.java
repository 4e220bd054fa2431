package dev.twinmark.model.grammar;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Rules by id, with the tables and functions that they need. Immutable. A document is read in three passes, which start
 * at {@link #INPUT}, {@link #FLOW} and {@link #INLINES}.
 */
public final class Grammar {
    /** Reads the source, and keeps its characters. */
    public static final String INPUT = "input";

    /** Reads those characters, with filler after each tab and a last line ending, and makes the blocks. */
    public static final String FLOW = "flow";

    /** Reads the text that a paragraph, a heading or a cell kept. */
    public static final String INLINES = "inlines";

    private static final Recall<Rule, Uses> USES = new Recall<>();

    public static final Grammar EMPTY = new Grammar(Map.of(), Map.of(), List.of(), Set.of());

    private final Map<String, Rule> rules;
    private final Map<String, Table> tables;
    private final List<TreeFunction> functions;
    private final Set<String> swapped;

    private Grammar(
            Map<String, Rule> rules, Map<String, Table> tables, List<TreeFunction> functions, Set<String> swapped) {
        this.rules = rules;
        this.tables = tables;
        this.functions = functions;
        this.swapped = swapped;
    }

    /** The rules in the order in which their ids first appeared. */
    public Collection<Rule> rules() {
        return Collections.unmodifiableCollection(rules.values());
    }

    public Optional<Rule> rule(String id) {
        return Optional.ofNullable(rules.get(id));
    }

    public Collection<Table> tables() {
        return Collections.unmodifiableCollection(tables.values());
    }

    public Optional<Table> table(String name) {
        return Optional.ofNullable(tables.get(name));
    }

    public List<TreeFunction> functions() {
        return Collections.unmodifiableList(functions);
    }

    /** Whether a {@code with} or a {@code without} may change what a call of this rule does. */
    public boolean maySwap(String id) {
        return swapped.contains(id);
    }

    public Grammar with(Overlay overlay) {
        return with(List.of(overlay));
    }

    /** This grammar with the overlays laid over it, first to last. The result has no {@code base.} in it. */
    public Grammar with(List<Overlay> overlays) {
        Grammar result = new Grammar(
                new LinkedHashMap<>(rules),
                new LinkedHashMap<>(tables),
                new ArrayList<>(functions),
                new HashSet<>(swapped));
        overlays.forEach(result::lay);
        return result;
    }

    private void lay(Overlay overlay) {
        Map<String, String> renamed = new HashMap<>();
        List<Rule> laid = new ArrayList<>();
        for (Rule rule : overlay.rules()) {
            Uses uses = USES.of(rule, Uses::of);
            swapped.addAll(uses.swaps);
            Map<String, String> own = new HashMap<>();
            uses.bases.forEach(base -> own.put(base, renamed.computeIfAbsent(base, key -> setAside(base, overlay))));
            laid.add(own.isEmpty() ? rule : uses.resolved.computeIfAbsent(own, key -> resolved(rule, own)));
        }
        laid.forEach(rule -> rules.put(rule.id(), rule));
        overlay.tables().forEach(table -> tables.put(table.name(), table));
        functions.addAll(overlay.functions());
    }

    /** The rules that a rule swaps, its calls of {@code base.}, and the rule itself for each way to rename those. */
    private record Uses(List<String> swaps, List<String> bases, Map<Map<String, String>, Rule> resolved) {
        static Uses of(Rule rule) {
            Uses uses = new Uses(new ArrayList<>(), new ArrayList<>(), new ConcurrentHashMap<>());
            Exprs.walk(rule.body()).forEach(part -> {
                if (part instanceof Expr.Swap swap) {
                    uses.swaps.add(swap.rule());
                } else if (part instanceof Expr.Call call && call.rule().startsWith(Overlay.BASE)) {
                    uses.bases.add(call.rule());
                }
            });
            return uses;
        }
    }

    private static Rule resolved(Rule rule, Map<String, String> renamed) {
        return rule.withBody(Exprs.rewritten(
                rule.body(),
                part -> part instanceof Expr.Call call
                        ? new Expr.Call(renamed.getOrDefault(call.rule(), call.rule()), call.arguments())
                        : part));
    }

    /** Copies the rule that {@code base} names to the first id with primes that is free, and gives that id. */
    private String setAside(String base, Overlay overlay) {
        String id = base.substring(Overlay.BASE.length());
        Rule old = rule(id).orElseThrow(() -> new GrammarException(id, "there is no rule " + id + " to replace"));
        String free = id + Rule.PRIME;
        while (rules.containsKey(free) || defines(overlay, free)) {
            free += Rule.PRIME;
        }
        rules.put(free, new Rule(free, old.parameters(), old.body(), old.citations(), old.sentence(), true));
        return free;
    }

    private static boolean defines(Overlay overlay, String id) {
        return overlay.rules().stream().anyMatch(rule -> rule.id().equals(id));
    }
}
