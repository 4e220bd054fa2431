package dev.twinmark.model.engine;

import static dev.twinmark.model.engine.Scan.pattern;
import static java.util.Objects.requireNonNull;
import static org.jparsec.pattern.Pattern.MISMATCH;

import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.grammar.Table;
import dev.twinmark.model.grammar.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jparsec.pattern.Pattern;
import org.jparsec.pattern.Patterns;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the expressions of one rule to jparsec's patterns. Sequence, choice, repetition and looking ahead are jparsec's
 * own; the other combinators are patterns that also read or change the {@link Run}.
 */
final class Compiler {
    private final Link link;
    private final String id;
    private final Evaluators values;
    private final List<Predicate<Link>> needs = new ArrayList<>();

    /** The name of each slot of a call. The parameters come first. */
    private final List<String> names;

    /** Counts the parts so far that may make an item. */
    private int makers;

    private Compiler(Link link) {
        this.link = link;
        this.id = link.rule.plainId();
        this.names = new ArrayList<>(link.rule.parameters());
        this.values = new Evaluators(this, link.rule.id());
    }

    static Link.Compiled compile(Link link) {
        Compiler compiler = new Compiler(link);
        compiler.asked(other -> other.rule.id());
        compiler.asked(other -> other.rule.parameters());
        compiler.asked(other -> other.machine.tracing);
        Pattern pattern = compiler.of(link.rule.body());
        return new Link.Compiled(
                pattern, compiler.names.size(), compiler.names.isEmpty() && compiler.makers == 0, compiler.needs);
    }

    /** The link's answer to a question, on which the result then depends. */
    <T> T asked(Function<Link, T> question) {
        T answer = question.apply(link);
        needs.add(other -> answer.equals(question.apply(other)));
        return answer;
    }

    int slot(String name) {
        if (!names.contains(name)) {
            names.add(name);
        }
        return names.indexOf(name);
    }

    Pattern of(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return pattern((scope, at) -> Scan.literal(scope, at, literal.text(), literal.anyCase()));
        } else if (expr instanceof Expr.Chars || expr instanceof Expr.InTable) {
            Scan.Members members = requireNonNull(members(expr));
            return pattern((scope, at) -> members.between(1, 1, scope, at));
        } else if (expr instanceof Expr.Sequence sequence) {
            return undoing(() -> sequence(sequence.parts()), false);
        } else if (expr instanceof Expr.Choice choice) {
            return choice(choice.alternatives());
        } else if (expr instanceof Expr.Repeat repeat) {
            return repeat(repeat);
        } else if (expr instanceof Expr.Ahead ahead) {
            return undoing(() -> of(ahead.body()).peek(), true);
        } else if (expr instanceof Expr.Not not) {
            // How far the body got counts only if it matched, since only then is it the reason for a failure.
            return undoing(() -> unseen(of(not.body()), true).not(), true);
        } else if (expr instanceof Expr.Back back) {
            return undoing(() -> back(back.step(), unseen(of(back.body()), false)), true);
        } else if (expr instanceof Expr.Drop drop) {
            return undoing(() -> of(drop.body()), true);
        } else if (expr instanceof Expr.Bind bind) {
            return bind(slot(bind.name()), of(bind.body()));
        } else if (expr instanceof Expr.Test test) {
            Function<Run, Boolean> condition = values.truth(test.condition());
            return pattern((scope, at) -> scope.run.tested(at, condition.apply(scope.run)) ? 0 : MISMATCH);
        } else if (expr instanceof Expr.Prefixes prefixes) {
            Function<Run, Closure.Containers> containers = values.containers(prefixes.containers());
            makers++;
            return dropping(
                    unseen(pattern((scope, at) -> containers.apply(scope.run).match(prefixes.all(), scope, at)), false),
                    true);
        } else if (expr instanceof Expr.Swap swap) {
            Pattern body = of(swap.body());
            return pattern((scope, at) -> scope.swapping(swaps -> swaps.put(swap.rule(), swap.substitute()))
                    .match(body, at));
        } else if (expr instanceof Expr.Call call) {
            return inPlace(call).orElseGet(() -> making(expr));
        }
        return making(expr);
    }

    private Pattern making(Expr expr) {
        makers++;
        String rule = id;
        if (expr instanceof Expr.Call call) {
            return new Call(
                    call.rule(), call.arguments().stream().map(values::any).toList());
        } else if (expr instanceof Expr.Again again) {
            int slot = slot(again.name());
            Function<Run, String> text = values.text(new Value.Name(again.name()));
            return pattern((scope, at) -> scope.run.slots[slot] instanceof Closure passed
                    ? passed.match(scope, at)
                    : Scan.literal(scope, at, text.apply(scope.run), false));
        } else if (expr instanceof Expr.Node node) {
            return then(
                    of(node.body()),
                    (scope, from, to, mark) -> scope.run.items.add(
                            new Item.Node(from, to, rule, node.kind(), scope.run.items.take(mark))));
        } else if (expr instanceof Expr.Keep keep) {
            return then(of(keep.body()), (scope, from, to, mark) -> {
                scope.run.items.size = mark;
                if (from < to) {
                    scope.run.items.add(new Item.Kept(from, to, rule, null));
                }
            });
        } else if (expr instanceof Expr.Emit emit) {
            return emitting(Patterns.ALWAYS, emit);
        }
        Expr.Pair pair = (Expr.Pair) expr;
        Pattern body = of(pair.body());
        Pairing.Rules rules = new Pairing.Rules(
                rule, slot(Expr.Pair.OPENER), slot(Expr.Pair.CLOSER), of(pair.fits()), of(pair.span()));
        return then(
                body,
                (scope, from, to, mark) -> Pairing.paired(scope.run.items.take(mark), "", rules, scope)
                        .forEach(scope.run.items::add));
    }

    private interface Finish {
        /** A body has matched from one place to the other, and made the items after the mark. */
        void of(Scope scope, int from, int to, int mark);
    }

    private static Pattern then(Pattern body, Finish finish) {
        return pattern((scope, at) -> {
            int mark = scope.run.items.size;
            int length = scope.match(body, at);
            if (length != MISMATCH) {
                finish.of(scope, at, at + length, mark);
            }
            return length;
        });
    }

    /** The pattern, and then a text that stands for what it consumed. */
    private Pattern emitting(Pattern before, Expr.Emit emit) {
        makers++;
        Function<Run, String> text = values.textOrNumber(emit.text());
        String rule = id;
        return then(before, (scope, from, to, mark) -> {
            String emitted = Excerpt.withoutFiller(text.apply(scope.run));
            scope.run.spend(2L * Items.STEPS_PER_ITEM + emitted.length());
            if (!emitted.isEmpty()) {
                scope.run.items.add(new Item.Kept(from, to, rule, emitted));
            }
        });
    }

    private static Pattern bind(int slot, Pattern body) {
        return then(
                body,
                (scope, from, to, mark) -> scope.run.slots[slot] =
                        new Capture(scope.excerpt, from, to, scope.run.items.bundle(mark), null));
    }

    private Pattern sequence(List<Expr> parts) {
        List<Pattern> patterns = new ArrayList<>();
        for (Expr part : parts) {
            if (part instanceof Expr.Emit emit) {
                patterns =
                        new ArrayList<>(List.of(emitting(Patterns.sequence(patterns.toArray(Pattern[]::new)), emit)));
            } else {
                patterns.add(of(part));
            }
        }
        return Patterns.sequence(patterns.toArray(Pattern[]::new));
    }

    /** In a traced parse, the calls that come after an alternative that wins are tried too. */
    private Pattern choice(List<Expr> alternatives) {
        List<Pattern> patterns = alternatives.stream().map(this::of).toList();
        Pattern[] watching = patterns.toArray(Pattern[]::new);
        String rule = id;
        for (int at = 0; at < watching.length && link.machine.tracing; at++) {
            List<Call> rivals = patterns.stream()
                    .skip(at + 1L)
                    .filter(Call.class::isInstance)
                    .map(Call.class::cast)
                    .toList();
            if (alternatives.get(at) instanceof Expr.Call winner
                    && !winner.rule().endsWith(Rule.PRIME)
                    && !rivals.isEmpty()) {
                watching[at] = then(
                        watching[at],
                        (scope, from, to, mark) ->
                                requireNonNull(scope.run.tracer).contest(scope, from, rule, winner.rule(), rivals));
            }
        }
        return Patterns.or(watching);
    }

    private Pattern repeat(Expr.Repeat repeat) {
        Value most = repeat.max().orElse(new Value.Whole(Integer.MAX_VALUE));
        Scan.Members members = members(repeat.body());
        if (repeat.min() instanceof Value.Whole min && most instanceof Value.Whole max) {
            if (members != null) {
                return pattern((scope, at) -> members.between(min.number(), max.number(), scope, at));
            }
            Supplier<Pattern> repeated = () -> times(of(repeat.body()), min.number(), max.number());
            return min.number() > 1 ? undoing(repeated, false) : repeated.get();
        }
        Function<Run, Integer> min = values.number(repeat.min());
        Function<Run, Integer> max = values.number(most);
        if (members != null) {
            return pattern((scope, at) -> members.between(min.apply(scope.run), max.apply(scope.run), scope, at));
        }
        Pattern body = of(repeat.body());
        return dropping(
                pattern((scope, at) -> scope.match(times(body, min.apply(scope.run), max.apply(scope.run)), at)),
                false);
    }

    private static Pattern times(Pattern body, int least, int max) {
        int min = Math.max(0, least);
        if (max < min || max == 0) {
            return pattern((scope, at) -> scope.run.tested(at, max == min) ? 0 : MISMATCH);
        } else if (max == Integer.MAX_VALUE) {
            return min == 0 ? body.many() : body.atLeast(min);
        }
        return min == 0 && max == 1 ? body.optional() : body.times(min, max);
    }

    /** The callee's own pattern, if it is simple enough to stand for the call. */
    private Optional<Pattern> inPlace(Expr.Call call) {
        return call.arguments().isEmpty()
                ? asked(other ->
                        Optional.ofNullable(other.machine.link(call.rule()).inPlace()))
                : Optional.empty();
    }

    /** The set, if the expression is one character of a set. */
    private Scan.@Nullable Members members(Expr expr) {
        if (expr instanceof Expr.Call call && inPlace(call).isPresent()) {
            return members(link.machine.link(call.rule()).rule.body());
        } else if (expr instanceof Expr.InTable table) {
            return Scan.Members.of(values.table(table.table(), Table.Characters.class));
        }
        return expr instanceof Expr.Chars chars ? Scan.Members.of(chars) : null;
    }

    private static Pattern back(Expr.Step step, Pattern body) {
        return pattern((scope, at) -> {
            int here = step == Expr.Step.LINE ? scope.excerpt.lineStart(at) : at;
            int there = here == 0
                    ? 0
                    : step == Expr.Step.LINE
                            ? scope.excerpt.lineStart(here - 1)
                            : scope.text.offsetByCodePoints(at, -1);
            scope.run.spend(1L + at - there);
            return here > 0 && scope.match(body, there) != MISMATCH ? 0 : MISMATCH;
        });
    }

    /** The pattern, whose items are taken away again if it fails, or always. */
    private Pattern undoing(Supplier<Pattern> compile, boolean always) {
        int before = makers;
        Pattern pattern = compile.get();
        return makers == before ? pattern : dropping(pattern, always);
    }

    private static Pattern dropping(Pattern body, boolean always) {
        return pattern((scope, at) -> {
            int mark = scope.run.items.size;
            int length = scope.match(body, at);
            if (always || length == MISMATCH) {
                scope.run.items.size = mark;
            }
            return length;
        });
    }

    /** The pattern, which adds nothing to how far its rule got; or, if so asked, only when it matches. */
    private Pattern unseen(Pattern body, boolean unlessMatched) {
        return !link.machine.tracing
                ? body
                : pattern((scope, at) -> {
                    int reach = scope.run.reach;
                    boolean narrow = scope.run.narrow;
                    int length = scope.match(body, at);
                    if (!unlessMatched || length == MISMATCH) {
                        scope.run.reach = reach;
                        scope.run.narrow = narrow;
                    }
                    return length;
                });
    }
}
