package dev.twinmark.differential.mutant;

import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Exprs;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.grammar.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Which rules of a grammar call which. */
public final class Calls {
    private final Grammar grammar;
    private final Map<String, Set<String>> callees = new HashMap<>();
    private final Map<String, Set<String>> callers = new HashMap<>();

    public Calls(Grammar grammar) {
        this.grammar = grammar;
        for (Rule rule : grammar.rules()) {
            Exprs.walk(rule.body()).forEach(part -> {
                if (part instanceof Expr.Call call) {
                    callees.computeIfAbsent(rule.id(), id -> new LinkedHashSet<>())
                            .add(call.rule());
                    callers.computeIfAbsent(call.rule(), id -> new LinkedHashSet<>())
                            .add(rule.id());
                }
            });
        }
    }

    /** These rules and all that they lead to. */
    public Set<String> below(String... ids) {
        return closure(List.of(ids), callees, id -> true);
    }

    /** The rule, and its callers for as long as they pass the test, with the first on each way that does not. */
    Set<String> above(String id, Predicate<Rule> passes) {
        return closure(
                List.of(id),
                callers,
                other -> grammar.rule(other).filter(passes).isPresent());
    }

    /** The rule itself, or for a helper the nearest rules that call it and are none. */
    public List<String> owners(String id) {
        return above(id, Rule::helper).stream()
                .map(other -> grammar.rule(other).orElseThrow())
                .filter(rule -> !rule.helper())
                .map(Rule::plainId)
                .toList();
    }

    public Set<String> callersOf(String id) {
        return callers.getOrDefault(id, Set.of());
    }

    private static Set<String> closure(List<String> first, Map<String, Set<String>> edges, Predicate<String> goesOn) {
        Set<String> found = new LinkedHashSet<>(first);
        List<String> queue = new ArrayList<>(found);
        for (int i = 0; i < queue.size(); i++) {
            if (goesOn.test(queue.get(i))) {
                edges.getOrDefault(queue.get(i), Set.of()).stream()
                        .filter(found::add)
                        .forEach(queue::add);
            }
        }
        return found;
    }
}
