package dev.twinmark.differential.mutant;

import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Exprs;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.grammar.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Whether two expressions can match at the same place. Each is read as a regular expression that matches at least what it
 * does, and the two are run side by side, a character at a time. So "no" is certain, and "yes" is not.
 */
final class Overlap {
    private static final int NOT_ASCII = 128;
    private static final int LONGEST_REST = 24;
    private static final int MOST_STATES = 3_000;

    private final Grammar grammar;
    private final Map<List<Expr>, Boolean> known = new ConcurrentHashMap<>();

    /** One of these characters, and then the rest. Without a rest, anything may come. */
    private record Step(BitSet characters, List<Expr> rest) {}

    Overlap(Grammar grammar) {
        this.grammar = grammar;
    }

    boolean between(Expr one, Expr other) {
        return known.computeIfAbsent(
                List.of(one, other),
                pair -> !excludes(one, other)
                        && !excludes(other, one)
                        && meet(List.of(one), List.of(other), new HashSet<>()));
    }

    /** Whether one starts with {@code !a} and the other with {@code a}, where that means the same in both. */
    private boolean excludes(Expr one, Expr other) {
        return firsts(one).stream()
                .anyMatch(
                        first -> first instanceof Expr.Not not && firsts(other).contains(not.body()));
    }

    private List<Expr> firsts(Expr expr) {
        Optional<Expr> first = expr instanceof Expr.Sequence sequence
                ? sequence.parts().stream().findFirst()
                : expr instanceof Expr.Call call && passesOnItsNames(call) ? body(call) : Optional.empty();
        return join(List.of(expr), first.map(this::firsts).orElse(List.of()));
    }

    private boolean passesOnItsNames(Expr.Call call) {
        return grammar.rule(call.rule()).stream()
                .flatMap(rule -> rule.parameters().stream())
                .map(Value.Name::new)
                .toList()
                .equals(call.arguments());
    }

    private boolean meet(List<Expr> one, List<Expr> other, Set<List<List<Expr>>> seen) {
        if (one.isEmpty() || other.isEmpty() || seen.size() > MOST_STATES) {
            return true;
        } else if (!seen.add(List.of(one, other))) {
            return false;
        }
        List<Step> theirs = steps(other);
        for (Step mine : steps(one)) {
            for (Step their : theirs) {
                if (mine.characters.intersects(their.characters) && meet(mine.rest, their.rest, seen)) {
                    return true;
                }
            }
        }
        return false;
    }

    private List<Step> steps(List<Expr> parts) {
        BitSet any = new BitSet();
        any.set(0, NOT_ASCII + 2); // The last is the end of the text.
        List<Step> steps = new ArrayList<>();
        expand(parts, any, steps, new HashSet<>());
        return steps;
    }

    private void expand(List<Expr> parts, BitSet allowed, List<Step> steps, Set<Step> seen) {
        if (parts.isEmpty() || parts.size() > LONGEST_REST) {
            steps.add(new Step(allowed, List.of()));
        } else if (seen.add(new Step(allowed, parts))) {
            Expr first = parts.get(0);
            List<Expr> rest = parts.subList(1, parts.size());
            BitSet narrowed = (BitSet) allowed.clone();
            if (first instanceof Expr.Chars chars) {
                narrowed.and(members(chars));
                steps.add(new Step(narrowed, rest));
                return;
            } else if (first instanceof Expr.Not not && not.body() instanceof Expr.Chars chars) {
                narrowed.andNot(members(chars).get(0, NOT_ASCII));
            } else if (first instanceof Expr.Not not && not.body() instanceof Expr.Literal literal) {
                literal.text()
                        .chars()
                        .filter(c -> literal.text().length() == 1 && c < NOT_ASCII)
                        .forEach(narrowed::clear);
            }
            readings(first, rest).forEach(reading -> expand(reading, narrowed, steps, seen));
        }
    }

    /** What may come in place of the expression and the rest. The empty list stands for anything. */
    private Stream<List<Expr>> readings(Expr expr, List<Expr> rest) {
        if (expr instanceof Expr.Literal literal) {
            List<Expr> characters = literal.text()
                    .codePoints()
                    .mapToObj(c -> character(c, literal.anyCase()))
                    .toList();
            return Stream.of(join(characters, rest));
        } else if (expr instanceof Expr.Sequence sequence) {
            return Stream.of(join(sequence.parts(), rest));
        } else if (expr instanceof Expr.Choice choice) {
            return choice.alternatives().stream().map(alternative -> join(List.of(alternative), rest));
        } else if (expr instanceof Expr.Repeat repeat) {
            return repetitions(repeat, rest);
        } else if (expr instanceof Expr.Not
                || expr instanceof Expr.Back
                || expr instanceof Expr.Test
                || expr instanceof Expr.Emit) {
            return Stream.of(rest);
        } else if (expr instanceof Expr.Ahead ahead) {
            return Stream.of(List.of(ahead.body()));
        } else if (expr instanceof Expr.Call call) {
            return Stream.of(body(call).map(body -> join(List.of(body), rest)).orElse(List.of()));
        } else if (expr instanceof Expr.Bind
                || expr instanceof Expr.Node
                || expr instanceof Expr.Keep
                || expr instanceof Expr.Drop) {
            return Stream.of(join(Site.partsOf(expr), rest));
        }
        return Stream.of(List.of());
    }

    private static Stream<List<Expr>> repetitions(Expr.Repeat repeat, List<Expr> rest) {
        int min = repeat.min() instanceof Value.Whole least ? least.number() : 0;
        Optional<Integer> max =
                repeat.max().filter(Value.Whole.class::isInstance).map(most -> ((Value.Whole) most).number());
        Expr more = new Expr.Repeat(
                repeat.body(), new Value.Whole(Math.max(0, min - 1)), max.map(most -> new Value.Whole(most - 1)));
        return Stream.concat(
                min <= 0 ? Stream.of(rest) : Stream.empty(),
                max.orElse(1) > 0 ? Stream.of(join(List.of(repeat.body(), more), rest)) : Stream.empty());
    }

    /** The callee's body, with the texts and expressions that it is given in their places. */
    private Optional<Expr> body(Expr.Call call) {
        if (grammar.maySwap(call.rule())) {
            return Optional.empty();
        }
        Rule callee = grammar.rule(call.rule()).orElseThrow();
        Map<Value, Value> given = new HashMap<>();
        for (int i = 0; i < call.arguments().size(); i++) {
            Value argument = call.arguments().get(i);
            if (argument instanceof Value.Text
                    || (argument instanceof Value.Quoted quoted
                            && Exprs.walk(quoted.body()).noneMatch(Overlap::usesNames))) {
                given.put(new Value.Name(callee.parameters().get(i)), argument);
            }
        }
        return Optional.of(
                given.isEmpty() ? callee.body() : Exprs.rewritten(callee.body(), part -> filledIn(part, given)));
    }

    private static boolean usesNames(Expr expr) {
        return expr instanceof Expr.Again
                || (expr instanceof Expr.Call call && !call.arguments().isEmpty());
    }

    private static Expr filledIn(Expr part, Map<Value, Value> given) {
        if (part instanceof Expr.Call call) {
            return new Expr.Call(
                    call.rule(),
                    call.arguments().stream()
                            .map(argument -> given.getOrDefault(argument, argument))
                            .toList());
        }
        Value value = part instanceof Expr.Again again ? given.get(new Value.Name(again.name())) : null;
        return value instanceof Value.Quoted quoted
                ? quoted.body()
                : value instanceof Value.Text text ? new Expr.Literal(text.text(), false) : part;
    }

    private static Expr character(int c, boolean anyCase) {
        Stream<Integer> cases =
                anyCase ? Stream.of(c, Character.toLowerCase(c), Character.toUpperCase(c)) : Stream.of(c);
        return new Expr.Chars(cases.map(one -> new Expr.Range(one, one)).toList(), false);
    }

    private static BitSet members(Expr.Chars chars) {
        BitSet members = new BitSet();
        for (Expr.Range range : chars.ranges()) {
            members.set(Math.min(range.first(), NOT_ASCII), Math.min(range.last(), NOT_ASCII) + 1);
        }
        if (chars.negated()) {
            members.flip(0, NOT_ASCII);
            members.set(NOT_ASCII);
        }
        return members;
    }

    private static List<Expr> join(List<Expr> first, List<Expr> rest) {
        List<Expr> both = new ArrayList<>(first);
        both.addAll(rest);
        return both;
    }
}
