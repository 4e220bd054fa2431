package dev.twinmark.model.notation;

import static dev.twinmark.model.notation.Shape.Kind.CONTAINERS;
import static dev.twinmark.model.notation.Shape.Kind.EXPRESSION;
import static dev.twinmark.model.notation.Shape.Kind.MATCH;
import static dev.twinmark.model.notation.Shape.Kind.NUMBER;
import static dev.twinmark.model.notation.Shape.Kind.TEXT;
import static dev.twinmark.model.notation.Shape.Kind.TRUTH;

import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Exprs;
import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.grammar.Table;
import dev.twinmark.model.grammar.Value;
import dev.twinmark.model.notation.Checker.Use;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One pass of the {@link Checker} through a rule's body. Wherever it says {@code first}, nothing is consumed yet. */
final class Visit {
    private final Checker checker;
    private final Use use;
    private Map<String, Shape> names = new HashMap<>();

    /** The innermost expression, which stands for a value that has no place of its own. */
    private Object here;

    Visit(Checker checker, Use use) {
        this.checker = checker;
        this.use = use;
        this.here = use.rule;
    }

    boolean body() {
        for (int i = 0; i < use.arguments.size(); i++) {
            names.put(use.rule.parameters().get(i), use.arguments.get(i));
        }
        return empty(use.rule.body(), true);
    }

    /** Checks the expression, and says whether it may match nothing. */
    private boolean empty(Expr expr, boolean first) {
        checker.spend(use, 1);
        here = expr;
        if (expr instanceof Expr.Literal literal) {
            return literal.text().isEmpty();
        } else if (expr instanceof Expr.InTable table) {
            table(table.table(), Table.Characters.class, expr);
            return false;
        } else if (expr instanceof Expr.Sequence sequence) {
            boolean empty = true;
            for (Expr part : sequence.parts()) {
                empty &= empty(part, first && empty);
            }
            return empty;
        } else if (expr instanceof Expr.Choice choice) {
            return choice.alternatives().stream()
                    .map(part -> apart(part, first))
                    .toList()
                    .contains(true);
        } else if (expr instanceof Expr.Repeat repeat) {
            return repeat(repeat, first);
        } else if (expr instanceof Expr.Bind bind) {
            boolean empty = empty(bind.body(), first);
            bind(bind.name(), empty, expr);
            return empty;
        } else if (expr instanceof Expr.Again again) {
            return needs(new Value.Name(again.name()), first, TEXT, EXPRESSION).empty();
        } else if (expr instanceof Expr.Call call) {
            return call(call, first);
        } else if (expr instanceof Expr.Prefixes prefixes) {
            return needs(prefixes.containers(), first, CONTAINERS).empty() || !prefixes.all();
        } else if (expr instanceof Expr.Node node) {
            kind(node.kind(), expr);
            return empty(node.body(), first);
        } else if (expr instanceof Expr.Keep keep) {
            return empty(keep.body(), first);
        } else if (expr instanceof Expr.Drop drop) {
            return empty(drop.body(), first);
        } else if (expr instanceof Expr.Swap swap) {
            Rule old = plainRule(swap.rule());
            swap.substitute().ifPresent(id -> Checker.sameParameters(plainRule(id), old, expr));
            return empty(swap.body(), first);
        } else if (expr instanceof Expr.Pair pair) {
            return pair(pair, first);
        } else if (expr instanceof Expr.Ahead ahead) {
            empty(ahead.body(), first);
        } else if (expr instanceof Expr.Not not) {
            // `!""` never matches, so it does not match nothing either.
            return !apart(not.body(), first) || !(not.body() instanceof Expr.Literal);
        } else if (expr instanceof Expr.Back back) {
            apart(back.body(), first);
        } else if (expr instanceof Expr.Test test) {
            needs(test.condition(), false, TRUTH);
        } else if (expr instanceof Expr.Emit emit) {
            needs(emit.text(), false, TEXT, NUMBER);
        }
        return !(expr instanceof Expr.Chars);
    }

    /** The same for an expression whose names end with it. */
    private boolean apart(Expr expr, boolean first) {
        Map<String, Shape> outer = names;
        checker.spend(use, outer.size());
        names = new HashMap<>(outer);
        boolean empty = empty(expr, first);
        names = outer;
        return empty;
    }

    private void bind(String name, boolean empty, Expr place) {
        if (names.put(name, new Shape(MATCH, empty)) != null) {
            throw fault(place, "the name `" + name + "` is bound twice. Choose another");
        }
    }

    private boolean repeat(Expr.Repeat repeat, boolean first) {
        boolean none = needs(repeat.min(), false, NUMBER).empty();
        repeat.max().ifPresent(max -> needs(max, false, NUMBER));
        if (repeat.min() instanceof Value.Whole min
                && repeat.max().orElse(min) instanceof Value.Whole max
                && max.number() < min.number()) {
            throw fault(repeat, "the least number of repetitions is more than the greatest");
        }
        boolean empty = apart(repeat.body(), first);
        boolean once = repeat.max().orElse(null) instanceof Value.Whole max && max.number() <= 1;
        if (empty && !once) {
            throw fault(
                    repeat,
                    "the loop `" + Printer.expression(repeat) + "` in `" + use.id
                            + "` can match nothing. Each round must consume a character");
        }
        return none || empty;
    }

    private boolean pair(Expr.Pair pair, boolean first) {
        boolean empty = empty(pair.body(), first);
        List<String> runs = List.of(Expr.Pair.OPENER, Expr.Pair.CLOSER);
        runs.forEach(run -> bind(run, false, pair));
        apart(pair.fits(), false);
        apart(pair.span(), false);
        runs.forEach(names::remove);
        return empty;
    }

    private boolean call(Expr.Call call, boolean first) {
        Rule rule = rule(call.rule());
        if (rule.parameters().size() != call.arguments().size()) {
            throw fault(
                    call,
                    "wrong number of arguments: `" + Printer.signature(rule) + "` takes "
                            + rule.parameters().size() + ", not "
                            + call.arguments().size());
        }
        List<Shape> shapes = call.arguments().stream()
                .map(argument -> shape(argument, false))
                .toList();
        Use called = called(call.rule(), rule, shapes, call);
        if (first) {
            use.firstCalls.putIfAbsent(called, call);
            for (int i = 0; i < shapes.size(); i++) {
                if (called.firstNames.contains(rule.parameters().get(i))) {
                    shape(call.arguments().get(i), true);
                }
            }
        }
        boolean empty = called.empty;
        for (String id : checker.substitutes.getOrDefault(call.rule(), Set.of())) {
            Rule substitute = checker.rules.get(id);
            if (substitute != null && substitute.parameters().size() == shapes.size()) {
                empty |= called(id, substitute, shapes, call).empty;
            }
        }
        return empty;
    }

    private Use called(String id, Rule rule, List<Shape> shapes, Expr.Call call) {
        Use called = checker.use(id, rule, shapes);
        called.callers.putIfAbsent(use, call);
        return called;
    }

    private Rule plainRule(String id) {
        if (id.startsWith(Overlay.BASE)) {
            throw fault(here, "`with` and `without` take ids without `" + Overlay.BASE + "`");
        }
        return rule(id);
    }

    private Rule rule(String id) {
        if (id.startsWith(Overlay.BASE)) {
            return checker.base.rule(id.substring(Overlay.BASE.length())).orElseThrow(() -> {
                List<String> known = checker.base.rules().stream()
                        .map(rule -> Overlay.BASE + rule.id())
                        .toList();
                return fault(here, Fault.unknown("rule", id, known));
            });
        }
        return Optional.ofNullable(checker.rules.get(id)).orElseThrow(() -> {
            List<String> known = new ArrayList<>(checker.rules.keySet());
            known.addAll(names.keySet());
            return unknown("rule", id, known, here);
        });
    }

    private Fault unknown(String what, String name, List<String> known, Object place) {
        boolean bound = Exprs.walk(use.rule.body())
                .anyMatch(part -> part instanceof Expr.Bind bind && bind.name().equals(name));
        return fault(
                place,
                bound
                        ? "the name `" + name + "` is used outside its scope. It holds from its `" + name
                                + ":` to the end of the alternative, repetition, `!` or argument that this is in"
                        : Fault.unknown(what, name, known));
    }

    private Shape needs(Value value, boolean first, Shape.Kind... kinds) {
        Shape shape = shape(value, first);
        if (!shape.isOneOf(Set.of(kinds))) {
            String needed = Stream.of(kinds).map(kind -> kind.words).collect(Collectors.joining(" or "));
            String problem = "`" + Printer.value(value) + "` is " + shape.kind().words + ", where `" + use.id
                    + "` needs " + needed
                    + (shape.kind() == CONTAINERS && kinds[0] == NUMBER
                            ? ". A parameter is added to containers as `c + $name`"
                            : "");
            // A parameter of the wrong kind is the fault of whoever passed it.
            if (value instanceof Value.Name name && use.rule.parameters().contains(name.name())) {
                Object call = use.callers.isEmpty()
                        ? value
                        : use.callers.values().iterator().next();
                throw new Fault("wrong kind of argument: " + problem, call, value, here);
            }
            throw fault(value, problem);
        }
        return shape;
    }

    private Shape shape(Value value, boolean first) {
        checker.spend(use, 1);
        if (value instanceof Value.Whole whole) {
            return new Shape(NUMBER, whole.number() <= 0);
        } else if (value instanceof Value.Text text) {
            return new Shape(TEXT, text.text().isEmpty());
        } else if (value instanceof Value.Name name) {
            if (first) {
                use.firstNames.add(name.name());
            }
            return Optional.ofNullable(names.get(name.name()))
                    .orElseThrow(() -> unknown("name", name.name(), List.copyOf(names.keySet()), value));
        } else if (value instanceof Value.Quoted quoted) {
            return new Shape(EXPRESSION, apart(quoted.body(), first));
        } else if (value instanceof Value.NoContainers) {
            return new Shape(CONTAINERS, true);
        } else if (value instanceof Value.Inside inside) {
            boolean outer = needs(inside.containers(), first, CONTAINERS).empty();
            return new Shape(CONTAINERS, apart(inside.prefix(), first && outer) && outer);
        } else if (value instanceof Value.Length length) {
            return new Shape(NUMBER, needs(length.text(), false, TEXT).empty());
        } else if (value instanceof Value.Lower lower) {
            return new Shape(TEXT, needs(lower.text(), false, TEXT).empty());
        } else if (value instanceof Value.Operation operation) {
            return operation(operation);
        } else if (value instanceof Value.Negation negation) {
            return gives(TRUTH, negation.truth(), TRUTH);
        } else if (value instanceof Value.Kept kept) {
            return gives(TEXT, kept.match(), MATCH);
        } else if (value instanceof Value.CodePoint point) {
            return gives(TEXT, point.digits(), TEXT);
        } else if (value instanceof Value.Member member) {
            table(member.table(), Table.Words.class, value);
            return gives(TRUTH, member.key(), TEXT);
        } else if (value instanceof Value.Lookup lookup) {
            table(lookup.table(), Table.Words.class, value);
            return gives(TEXT, lookup.key(), TEXT);
        } else if (value instanceof Value.Has has) {
            kind(has.kind(), value);
            return gives(TRUTH, has.match(), MATCH);
        } else if (value instanceof Value.Count count) {
            count.kinds().forEach(kind -> kind(kind, value));
            return gives(NUMBER, count.match(), MATCH);
        }
        Value.Defined defined = (Value.Defined) value;
        kind(defined.kind(), value);
        return gives(TRUTH, defined.label(), TEXT);
    }

    private Shape gives(Shape.Kind result, Value operand, Shape.Kind needed) {
        needs(operand, false, needed);
        return new Shape(result, true);
    }

    private Shape operation(Value.Operation operation) {
        Shape.Kind[] kinds = switch (operation.operator()) {
            case OR, AND -> new Shape.Kind[] {TRUTH};
            case EQUAL, UNEQUAL -> new Shape.Kind[] {NUMBER, TEXT};
            default -> new Shape.Kind[] {NUMBER};
        };
        boolean left = needs(operation.left(), false, kinds).empty();
        boolean right = needs(operation.right(), false, kinds).empty();
        return Boxes.level(operation.operator()) < Boxes.SUM
                ? new Shape(TRUTH, true)
                : new Shape(NUMBER, operation.operator() != Value.Operator.PLUS || (left && right));
    }

    private void table(String name, Class<? extends Table> kind, Object place) {
        if (checker.base.table(name).filter(kind::isInstance).isEmpty()) {
            String what = kind == Table.Words.class ? "table of words" : "table of characters";
            List<String> known = checker.base.tables().stream()
                    .filter(kind::isInstance)
                    .map(Table::name)
                    .toList();
            throw fault(place, Fault.unknown(what, name, known));
        }
    }

    private void kind(String kind, Object place) {
        if (!checker.kinds.contains(kind)) {
            throw fault(place, Fault.unknown("kind of node", kind, checker.kinds));
        }
    }

    private Fault fault(Object place, String message) {
        return new Fault(message, place, here);
    }
}
