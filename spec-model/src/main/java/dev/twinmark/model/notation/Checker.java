package dev.twinmark.model.notation;

import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Exprs;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.grammar.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds the faults of a grammar that show without a document. Whether a rule can match nothing depends on its arguments,
 * so each rule is {@linkplain Visit visited} once for each list of {@link Shape}s that it is called with, and again
 * whenever more becomes known of a rule that it calls.
 */
public final class Checker {
    private static final int MOST_USES = 10_000;
    private static final long MOST_STEPS = 5_000_000;

    final Grammar base;
    final Set<String> kinds;
    final Map<String, Rule> rules = new LinkedHashMap<>();

    /** The rules that a {@code with} puts in the place of each rule. */
    final Map<String, Set<String>> substitutes = new HashMap<>();

    private final Map<List<Object>, Use> uses = new LinkedHashMap<>();
    private final Set<Use> due = new LinkedHashSet<>();
    private long steps;

    /** A rule with the shapes of its arguments, and what is known of it so far. */
    static final class Use {
        final String id;
        final Rule rule;
        final List<Shape> arguments;
        final Map<Use, Expr> callers = new LinkedHashMap<>();
        boolean empty;

        /** The parameters that it may match, and the calls that it may make, before it has consumed anything. */
        final Set<String> firstNames = new HashSet<>();

        final Map<Use, Expr> firstCalls = new LinkedHashMap<>();

        Use(String id, Rule rule, List<Shape> arguments) {
            this.id = id;
            this.rule = rule;
            this.arguments = arguments;
        }
    }

    private Checker(Grammar base, List<Rule> laid, Set<String> kinds) {
        this.base = base;
        this.kinds = kinds;
        laid.forEach(rule -> rules.put(rule.id(), rule));
        base.rules().forEach(rule -> rules.putIfAbsent(rule.id(), rule));
        rules.values().stream().flatMap(rule -> Exprs.walk(rule.body())).forEach(part -> {
            if (part instanceof Expr.Swap swap && swap.substitute().isPresent()) {
                substitutes
                        .computeIfAbsent(swap.rule(), id -> new LinkedHashSet<>())
                        .add(swap.substitute().get());
            }
        });
    }

    /** Throws the first {@link Fault} of the grammar with these rules laid over it. Nodes may be of the given kinds. */
    public static void check(Grammar base, List<Rule> laid, Set<String> kinds) {
        for (Rule rule : laid) {
            base.rule(rule.id()).ifPresent(old -> sameParameters(rule, old, rule));
        }
        Checker checker = new Checker(base, laid, kinds);
        checker.rules.forEach((id, rule) -> checker.use(
                id, rule, Collections.nCopies(rule.parameters().size(), new Shape(Shape.Kind.UNKNOWN, false))));
        checker.settle();
        checker.findLeftRecursion(laid.stream().map(Rule::id).collect(Collectors.toSet()));
    }

    static void sameParameters(Rule rule, Rule old, Object place) {
        if (rule.parameters().size() != old.parameters().size()) {
            throw new Fault(
                    "`" + Printer.signature(rule) + "` takes the place of `" + Printer.signature(old)
                            + "`, so it needs as many parameters",
                    place);
        }
    }

    Use use(String id, Rule rule, List<Shape> arguments) {
        return uses.computeIfAbsent(List.of(id, arguments), key -> {
            Use use = new Use(id, rule, arguments);
            due.add(use);
            return use;
        });
    }

    void spend(Use use, int more) {
        steps += more;
        if (steps > MOST_STEPS || uses.size() > MOST_USES) {
            throw new Fault("the rules are called in too many different ways to be checked", use.rule);
        }
    }

    private void settle() {
        while (!due.isEmpty()) {
            Use use = due.iterator().next();
            due.remove(use);
            int known = use.firstNames.size();
            boolean empty = new Visit(this, use).body();
            if ((empty && !use.empty) || use.firstNames.size() > known) {
                use.empty |= empty;
                due.addAll(use.callers.keySet());
            }
        }
    }

    /** Takes away the uses that lead nowhere. What is left leads to a circle, which is told from a laid rule on. */
    private void findLeftRecursion(Set<String> laid) {
        Set<Use> left = new LinkedHashSet<>(uses.values());
        boolean shrunk = true;
        while (shrunk) {
            shrunk = left.removeIf(use -> Collections.disjoint(left, use.firstCalls.keySet()));
        }
        if (left.isEmpty()) {
            return;
        }
        List<Use> path = new ArrayList<>();
        Use next = left.iterator().next();
        while (!path.contains(next)) {
            path.add(next);
            next = next.firstCalls.keySet().stream()
                    .filter(left::contains)
                    .findFirst()
                    .orElseThrow();
        }
        List<Use> circle = path.subList(path.indexOf(next), path.size());
        Use first =
                circle.stream().filter(use -> laid.contains(use.id)).findFirst().orElse(next);
        Collections.rotate(circle, -circle.indexOf(first));
        circle.add(first);
        boolean meantBase = circle.size() == 2 && base.rule(first.id).isPresent();
        throw new Fault(
                "left recursion: `" + first.id + "` can call itself before it has consumed anything ("
                        + circle.stream().map(use -> use.id).collect(Collectors.joining(" -> ")) + ")"
                        + (meantBase ? ". The rule that it replaces is `" + Overlay.BASE + first.id + "`" : ""),
                first.firstCalls.getOrDefault(circle.get(1), first.rule.body()));
    }
}
