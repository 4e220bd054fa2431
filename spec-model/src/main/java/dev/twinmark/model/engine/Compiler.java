package dev.twinmark.model.engine;

import static dev.twinmark.model.engine.Scan.INDEX;
import static java.util.Objects.requireNonNull;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.GrammarException;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.grammar.Table;
import dev.twinmark.model.grammar.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.pattern.Pattern;
import org.jparsec.pattern.Patterns;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the expressions of one rule to jparsec. A parser's result is a bundle of {@link Items}. An expression that makes
 * no item and needs no call becomes a jparsec {@link Pattern}, which is faster than a parser.
 */
final class Compiler {
    private final Machine machine;
    private final Rule rule;
    private final Evaluators values;

    /** The name of each slot in the rule's frame. The parameters come first. */
    private final List<String> names;

    /** A parser, and the same as a pattern if there is one. */
    record Code(Parser<Object> parser, @Nullable Pattern pattern) {}

    Compiler(Machine machine, Rule rule) {
        this.machine = machine;
        this.rule = rule;
        this.names = new ArrayList<>(rule.parameters());
        this.values = new Evaluators(this, machine.grammar, rule.id());
    }

    int slots() {
        return names.size();
    }

    int slot(String name) {
        if (!names.contains(name)) {
            names.add(name);
        }
        return names.indexOf(name);
    }

    Code code(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return scan((view, at) -> Scan.literal(view, at, literal.text(), literal.anyCase()));
        } else if (expr instanceof Expr.Chars || expr instanceof Expr.InTable) {
            Scan.Members members = requireNonNull(members(expr));
            return scan((view, at) -> members.between(1, 1, view, at));
        } else if (expr instanceof Expr.Sequence sequence) {
            return inOrder(sequence.parts());
        } else if (expr instanceof Expr.Choice choice) {
            return firstOf(choice.alternatives());
        } else if (expr instanceof Expr.Repeat repeat) {
            return repeat(repeat);
        } else if (expr instanceof Expr.Ahead ahead) {
            Code body = code(ahead.body());
            return body.pattern != null ? of(body.pattern.peek()) : of(nothing(body.parser.peek()));
        } else if (expr instanceof Expr.Not not) {
            return not(code(not.body()));
        } else if (expr instanceof Expr.Back back) {
            return back(back.step(), code(back.body()));
        } else if (expr instanceof Expr.Bind bind) {
            return bind(slot(bind.name()), code(bind.body()));
        } else if (expr instanceof Expr.Again again) {
            return again(again.name());
        } else if (expr instanceof Expr.Test test) {
            Function<Run, Boolean> condition = values.truth(test.condition());
            return scan((view, at) -> view.run().tested(at, condition.apply(view.run())) ? 0 : Pattern.MISMATCH);
        } else if (expr instanceof Expr.Call call) {
            return call(call);
        } else if (expr instanceof Expr.Prefixes prefixes) {
            Function<Run, Containers> containers = values.containers(prefixes.containers());
            return of(unseen(chosen(run -> containers.apply(run).prefixes(prefixes.all()))));
        } else if (expr instanceof Expr.Swap swap) {
            return of(Run.framed(frame -> frame.swapping(swap), code(swap.body()).parser));
        }
        return of(making(expr));
    }

    /** The combinators that decide which items are made. */
    private Parser<Object> making(Expr expr) {
        String id = rule.plainId();
        if (expr instanceof Expr.Node node) {
            return sequence(
                    INDEX,
                    code(node.body()).parser,
                    INDEX,
                    (from, made, to) -> new Item.Node(from, to, id, node.kind(), Items.of(made, Run.current())));
        } else if (expr instanceof Expr.Keep keep) {
            return sequence(
                    INDEX,
                    code(keep.body()).parser,
                    INDEX,
                    (from, made, to) -> from < to ? new Item.Kept(from, to, id, null) : List.of());
        } else if (expr instanceof Expr.Drop drop) {
            return nothing(code(drop.body()).parser);
        } else if (expr instanceof Expr.Emit emit) {
            return emit(emit, -1);
        }
        Expr.Pair pair = (Expr.Pair) expr;
        Parser<Object> body = code(pair.body()).parser;
        Pairing.Rules rules = new Pairing.Rules(
                id, slot(Expr.Pair.OPENER), slot(Expr.Pair.CLOSER), code(pair.fits()).parser, code(pair.span()).parser);
        return body.map(made -> Pairing.paired(Items.of(made, Run.current()), "", rules, Run.current()));
    }

    /** The slot, if there is one, holds the place at which the sequence around it started. */
    private Parser<Object> emit(Expr.Emit emit, int startSlot) {
        Function<Run, String> text = values.textOrNumber(emit.text());
        String id = rule.plainId();
        return INDEX.map(to -> {
            Run run = Run.current();
            String emitted = Excerpt.withoutFiller(text.apply(run));
            run.spend(Items.STEPS_PER_ITEM + (long) emitted.length());
            return emitted.isEmpty()
                    ? List.of()
                    : new Item.Kept(startSlot < 0 ? to : (Integer) run.frame.slots[startSlot], to, id, emitted);
        });
    }

    private Code inOrder(List<Expr> parts) {
        List<Code> codes = new ArrayList<>();
        int startSlot = parts.stream().anyMatch(Expr.Emit.class::isInstance) ? slot("start " + slots()) : -1;
        if (startSlot >= 0) {
            codes.add(of(Scan.action((run, at) -> run.frame.slots[startSlot] = at, true)));
        }
        for (Expr part : parts) {
            Code code = part instanceof Expr.Emit emit ? of(emit(emit, startSlot)) : code(part);
            Pattern before = codes.isEmpty() ? null : codes.get(codes.size() - 1).pattern;
            if (before != null && code.pattern != null) {
                codes.set(codes.size() - 1, of(before.next(code.pattern)));
            } else {
                codes.add(code);
            }
        }
        return codes.size() == 1
                ? codes.get(0)
                : of(Parsers.array(codes.stream().map(Code::parser).toArray(Parser<?>[]::new))
                        .cast());
    }

    private Code firstOf(List<Expr> alternatives) {
        List<Code> codes = alternatives.stream().map(this::code).toList();
        if (codes.stream().allMatch(code -> code.pattern != null)) {
            return of(Patterns.or(codes.stream().map(Code::pattern).toArray(Pattern[]::new)));
        }
        List<Parser<Object>> parsers = codes.stream().map(Code::parser).toList();
        return of(Parsers.or(machine.tracing ? Contests.watching(rule, alternatives, parsers, machine) : parsers));
    }

    private Code repeat(Expr.Repeat repeat) {
        Function<Run, Integer> min = values.number(repeat.min());
        Function<Run, Integer> max = values.number(repeat.max().orElse(new Value.Whole(Integer.MAX_VALUE)));
        Scan.Members members = members(repeat.body());
        if (members != null) {
            return scan((view, at) -> members.between(min.apply(view.run()), max.apply(view.run()), view, at));
        }
        Code body = code(repeat.body());
        if (repeat.min() instanceof Value.Whole least
                && repeat.max().orElse(new Value.Whole(Integer.MAX_VALUE)) instanceof Value.Whole most) {
            return times(body, least.number(), most.number());
        }
        return of(chosen(run -> times(body, min.apply(run), max.apply(run)).parser));
    }

    private static Code times(Code body, int least, int max) {
        int min = Math.max(0, least);
        if (max < min) {
            return of(Patterns.NEVER);
        } else if (body.pattern != null) {
            return of(max == Integer.MAX_VALUE ? body.pattern.atLeast(min) : body.pattern.times(min, max));
        } else if (min == 0 && max == 1) {
            return of(Parsers.or(body.parser, Parsers.<Object>constant(List.of())));
        }
        return of((max == Integer.MAX_VALUE ? body.parser.atLeast(min) : body.parser.times(min, max)).cast());
    }

    /** The set, if the expression is one character of a set. */
    private Scan.@Nullable Members members(Expr expr) {
        if (expr instanceof Expr.Call call && machine.compiled(call.rule()).inPlace() != null) {
            return members(machine.compiled(call.rule()).rule.body());
        } else if (expr instanceof Expr.InTable table) {
            return new Scan.Members(
                    values.table(table.table(), Table.Characters.class).members(), false);
        }
        return expr instanceof Expr.Chars chars ? Scan.Members.of(chars) : null;
    }

    /** How far the body got counts only if it matched, since only then is it the reason for a failure. */
    private Code not(Code body) {
        if (!machine.tracing) {
            return body.pattern != null ? of(body.pattern.not()) : of(nothing(body.parser.not("a match")));
        }
        return of(nothing(Run.framed(frame -> frame.passingOn(Frame.Progress.IF_MATCHED), body.parser)
                .not("a match")));
    }

    /** How far the parser gets does not count. */
    private Parser<Object> unseen(Parser<Object> parser) {
        return machine.tracing ? Run.framed(frame -> frame.passingOn(Frame.Progress.NEVER), parser) : parser;
    }

    private Code back(Expr.Step step, Code body) {
        return scan((view, at) -> {
            Excerpt input = view.excerpt();
            int here = step == Expr.Step.LINE ? input.lineStart(at) : at;
            if (here == 0) {
                view.run().spend(1L + at);
                return Pattern.MISMATCH;
            }
            int there = step == Expr.Step.LINE
                    ? input.lineStart(here - 1)
                    : input.text().offsetByCodePoints(at, -1);
            view.run().spend(at - there);
            boolean matches = (body.pattern != null && !machine.tracing)
                    ? body.pattern.match(view, there, view.length()) != Pattern.MISMATCH
                    : view.run().match(body.parser, view.run().frame.passingOn(Frame.Progress.NEVER), there) != null;
            return matches ? 0 : Pattern.MISMATCH;
        });
    }

    private static Code bind(int slot, Code body) {
        Pattern pattern = body.pattern;
        if (pattern == null) {
            return of(sequence(INDEX, body.parser, INDEX, (from, made, to) -> {
                Frame frame = Run.current().frame;
                frame.slots[slot] = new Capture(frame.scope.view.excerpt(), from, to, made, null);
                return made;
            }));
        }
        return scan((view, at) -> {
            int length = pattern.match(view, at, view.length());
            if (length != Pattern.MISMATCH) {
                view.run().frame.slots[slot] = new Capture(view.excerpt(), at, at + length, null, null);
            }
            return length;
        });
    }

    /** Only a parameter can stand for an expression. */
    private Code again(String name) {
        Function<Run, String> text = values.text(new Value.Name(name));
        Code literally = scan((view, at) -> Scan.literal(view, at, text.apply(view.run()), false));
        int slot = slot(name);
        return rule.parameters().contains(name)
                ? of(chosen(
                        run -> run.frame.slots[slot] instanceof Parser<?> passed ? passed.cast() : literally.parser))
                : literally;
    }

    private Code call(Expr.Call call) {
        Compiled callee = machine.compiled(call.rule());
        if (callee.rule.parameters().size() != call.arguments().size()) {
            throw new GrammarException(rule.id(), call.rule() + " is called with the wrong number of arguments");
        }
        Pattern inPlace = callee.inPlace();
        if (inPlace != null) {
            return of(inPlace);
        }
        List<Function<Run, Object>> arguments =
                call.arguments().stream().map(values::any).toList();
        Parser<Object> parser = INDEX.next(at -> Run.current().enter(callee, arguments, at));
        Starts starts = callee.starts();
        return of(
                starts.anywhere()
                        ? parser
                        : Scan.parser(Scan.pattern((view, at) ->
                                        at < view.length() && starts.has(view.charAt(at)) ? 0 : Pattern.MISMATCH))
                                .next(parser));
    }

    /** The parser that the run's values call for at that moment. */
    private static Parser<Object> chosen(Function<Run, Parser<Object>> choice) {
        return Parsers.always().next(nothing -> {
            Run run = Run.current();
            run.spend(1);
            return choice.apply(run);
        });
    }

    static Parser<Object> nothing(Parser<?> parser) {
        return parser.<Object>retn(List.of());
    }

    private static Code scan(Scan.Measure measure) {
        return of(Scan.pattern(measure));
    }

    private static Code of(Pattern pattern) {
        return new Code(Scan.parser(pattern), pattern);
    }

    private static Code of(Parser<Object> parser) {
        return new Code(parser, null);
    }
}
