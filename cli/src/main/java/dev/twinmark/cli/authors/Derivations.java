package dev.twinmark.cli.authors;

import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Exprs;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.grammar.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Writes random texts that a rule is likely to match, for syntax that no generator knows yet. It passes over side
 * conditions and containers, so the parser has the last word.
 */
final class Derivations {
    private static final int MOST_STEPS = 400;
    private static final int MOST_CALLS = 6;
    private static final int MOST_REPEATS = 12;
    private static final List<String> BEFORE = List.of("", "", "", "a\n", "a ", "> ", "- ", "a\n\n");
    private static final List<String> AFTER = List.of("", "", "\n", "a\n", " a\n", "\na\n");

    private final Grammar grammar;
    private final SplittableRandom random = new SplittableRandom(1);
    private final StringBuilder text = new StringBuilder();
    private int steps;

    Derivations(Grammar grammar) {
        this.grammar = grammar;
    }

    /** A document around one text of the rule. */
    String of(Rule rule) {
        text.setLength(0);
        steps = 0;
        write(rule.body(), new HashMap<>(), 0);
        return any(BEFORE) + text + any(AFTER);
    }

    private void write(Expr expr, Map<String, String> names, int calls) {
        if (++steps > MOST_STEPS || text.length() > MOST_STEPS) {
            return;
        }
        if (expr instanceof Expr.Literal literal) {
            text.append(literal.text());
        } else if (expr instanceof Expr.Chars chars) {
            text.appendCodePoint(member(chars));
        } else if (expr instanceof Expr.InTable) {
            text.append(any(List.of(" ", "!")));
        } else if (expr instanceof Expr.Choice choice) {
            write(any(choice.alternatives()), names, calls);
        } else if (expr instanceof Expr.Repeat repeat) {
            int min = bound(repeat.min(), 1);
            int max = repeat.max().map(most -> bound(most, min + 1)).orElse(min + 2);
            for (int count = any(List.of(min, Math.min(min + 1, max), max)); count > 0; count--) {
                write(repeat.body(), names, calls);
            }
        } else if (expr instanceof Expr.Bind bind) {
            int start = text.length();
            write(bind.body(), names, calls);
            names.put(bind.name(), text.substring(start));
        } else if (expr instanceof Expr.Again again) {
            text.append(names.getOrDefault(again.name(), ""));
        } else if (expr instanceof Expr.Call call) {
            grammar.rule(call.rule())
                    .filter(rule -> calls < MOST_CALLS)
                    .ifPresent(rule -> call(rule, call, names, calls));
        } else if (expr instanceof Expr.Ahead ahead) {
            int start = text.length();
            write(ahead.body(), names, calls);
            text.setLength(start);
        } else if (!(expr instanceof Expr.Not || expr instanceof Expr.Back || expr instanceof Expr.Prefixes)) {
            Exprs.withParts(expr, part -> {
                write(part, names, calls);
                return part;
            });
        }
    }

    /** Each argument stands for one text throughout the call. */
    private void call(Rule rule, Expr.Call call, Map<String, String> names, int calls) {
        Map<String, String> passed = new HashMap<>();
        for (int i = 0; i < rule.parameters().size(); i++) {
            Value argument = call.arguments().get(i);
            int start = text.length();
            if (argument instanceof Value.Quoted quoted) {
                write(quoted.body(), names, calls + 1);
            } else if (argument instanceof Value.Name name) {
                write(name.expr(), names, calls);
            } else if (argument instanceof Value.Text literal) {
                text.append(literal.text());
            }
            passed.put(rule.parameters().get(i), text.substring(start));
            text.setLength(start);
        }
        write(rule.body(), passed, calls + 1);
    }

    private static int bound(Value bound, int unknown) {
        return bound instanceof Value.Whole whole ? Math.min(whole.number(), MOST_REPEATS) : unknown;
    }

    private int member(Expr.Chars chars) {
        if (chars.negated() || chars.ranges().isEmpty()) {
            return "ab1 .".chars().filter(chars::has).findFirst().orElse('é');
        }
        Expr.Range range = any(chars.ranges());
        return range.last() == 0 ? ' ' : random.nextInt(range.first(), range.last() + 1);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
