package dev.twinmark.model.engine;

import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.GrammarException;
import dev.twinmark.model.grammar.Table;
import dev.twinmark.model.grammar.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.jparsec.pattern.Pattern;

/**
 * Compiles the values of one rule to functions of the run. They give an Integer, a Boolean, a String, a {@link Capture},
 * {@link Closure} or {@link Closure.Containers}.
 */
record Evaluators(Compiler compiler, String rule) {
    Function<Run, Object> any(Value value) {
        if (value instanceof Value.Whole whole) {
            Integer number = whole.number();
            return run -> number;
        } else if (value instanceof Value.Text text) {
            return run -> text.text();
        } else if (value instanceof Value.Name name) {
            int slot = compiler.slot(name.name());
            return run -> {
                if (run.slots[slot] == null) {
                    throw fault(name.name() + " has no value here");
                }
                return run.slots[slot];
            };
        } else if (value instanceof Value.Quoted quoted) {
            return closure(quoted.body())::apply;
        } else if (value instanceof Value.NoContainers) {
            return run -> Closure.Containers.NONE;
        } else if (value instanceof Value.Inside inside) {
            Function<Run, Closure.Containers> outer = containers(inside.containers());
            Function<Run, Closure> prefix = closure(inside.prefix());
            return run -> outer.apply(run).plus(prefix.apply(run));
        } else if (value instanceof Value.Negation negation) {
            return truth(negation.truth()).andThen(truth -> !truth);
        } else if (value instanceof Value.Operation operation) {
            return operation(operation);
        } else if (value instanceof Value.Kept kept) {
            return ofMatch(
                    kept.match(),
                    (match, run) -> new Capture(
                            match.input, match.from, match.to, Items.NONE, match.input.textOf(match.items(run))));
        } else if (value instanceof Value.Has has) {
            return ofMatch(has.match(), (match, run) -> has(match.items(run), has.kind(), run));
        } else if (value instanceof Value.Count count) {
            return ofMatch(count.match(), (match, run) -> count(match.items(run), count.kinds(), run));
        }
        return ofText(value);
    }

    private Function<Run, Object> ofText(Value value) {
        if (value instanceof Value.Length length) {
            return text(length.text()).andThen(text -> text.codePointCount(0, text.length()));
        } else if (value instanceof Value.Lower lower) {
            return text(lower.text())
                    .andThen(text ->
                            StringUtils.replaceChars(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz"));
        } else if (value instanceof Value.Member member) {
            return text(member.key())
                    .andThen(table(member.table(), Table.Words.class).meaning())
                    .andThen(Optional::isPresent);
        } else if (value instanceof Value.Lookup lookup) {
            return text(lookup.key())
                    .andThen(table(lookup.table(), Table.Words.class).meaning())
                    .andThen(found -> found.orElse(""));
        } else if (value instanceof Value.CodePoint point) {
            return text(point.digits()).andThen(digits -> character(digits, point.radix()));
        }
        Value.Defined defined = (Value.Defined) value;
        Function<Run, String> label = text(defined.label());
        return run -> run.definition(defined.kind(), label.apply(run)).isPresent();
    }

    private Function<Run, Object> operation(Value.Operation operation) {
        Value left = operation.left();
        Value right = operation.right();
        return switch (operation.operator()) {
            case OR, AND -> {
                Function<Run, Boolean> first = truth(left);
                Function<Run, Boolean> second = truth(right);
                boolean decides = operation.operator() == Value.Operator.OR;
                yield run -> first.apply(run) == decides ? decides : second.apply(run);
            }
            case EQUAL -> both(textOrNumber(left), textOrNumber(right), String::equals);
            case UNEQUAL -> both(textOrNumber(left), textOrNumber(right), (x, y) -> !x.equals(y));
            case AT_MOST -> both(number(left), number(right), (x, y) -> x <= y);
            case LESS -> both(number(left), number(right), (x, y) -> x < y);
            case AT_LEAST -> both(number(left), number(right), (x, y) -> x >= y);
            case GREATER -> both(number(left), number(right), (x, y) -> x > y);
            case PLUS -> both(number(left), number(right), (x, y) -> x + y);
            case MINUS -> both(number(left), number(right), (x, y) -> x - y);
            case REMAINDER ->
                both(number(left), number(right), (x, y) -> {
                    if (y == 0) {
                        throw fault("a number is divided by zero");
                    }
                    return x % y;
                });
        };
    }

    private static <T> Function<Run, Object> both(
            Function<Run, T> left, Function<Run, T> right, BiFunction<T, T, Object> combine) {
        return run -> combine.apply(left.apply(run), right.apply(run));
    }

    private Function<Run, Closure> closure(Expr expr) {
        Pattern pattern = compiler.of(expr);
        return run -> new Closure(pattern, run.slots.clone());
    }

    private static boolean has(List<Item> items, String kind, Run run) {
        run.spend(items.size());
        for (Item item : items) {
            if (item instanceof Item.Node node && (node.kind().equals(kind) || has(node.items(), kind, run))) {
                return true;
            }
        }
        return false;
    }

    private static int count(List<Item> items, List<String> kinds, Run run) {
        run.spend(items.size());
        int count = 0;
        for (Item item : items) {
            if (item instanceof Item.Node node && node.kind().equals(kinds.get(0))) {
                count += kinds.size() == 1 ? 1 : count(node.items(), kinds.subList(1, kinds.size()), run);
            }
        }
        return count;
    }

    private static String character(String digits, int radix) {
        int number;
        try {
            number = digits.chars().allMatch(digit -> '0' <= digit && digit <= 'z')
                    ? Integer.parseInt(digits, radix)
                    : 0;
        } catch (NumberFormatException e) {
            number = 0;
        }
        boolean surrogate = Character.MIN_SURROGATE <= number && number <= Character.MAX_SURROGATE;
        return Character.toString(number == 0 || surrogate || number > Character.MAX_CODE_POINT ? 0xFFFD : number);
    }

    private Function<Run, Object> ofMatch(Value value, BiFunction<Capture, Run, Object> question) {
        Function<Run, Capture> match = as(Capture.class, "a named match", value);
        return run -> question.apply(match.apply(run), run);
    }

    Function<Run, Boolean> truth(Value value) {
        return as(Boolean.class, "a condition", value);
    }

    Function<Run, Integer> number(Value value) {
        if (value instanceof Value.Whole whole) {
            Integer number = whole.number();
            return run -> number;
        }
        return as(Integer.class, "a number", value);
    }

    Function<Run, Closure.Containers> containers(Value value) {
        return as(Closure.Containers.class, "a list of containers", value);
    }

    Function<Run, String> text(Value value) {
        Function<Run, Object> any = any(value);
        return run -> text(any.apply(run), run);
    }

    Function<Run, String> textOrNumber(Value value) {
        Function<Run, Object> any = any(value);
        return run -> {
            Object found = any.apply(run);
            return found instanceof Integer ? found.toString() : text(found, run);
        };
    }

    private String text(Object value, Run run) {
        String text = value instanceof Capture match ? match.text(run) : checked(String.class, "a text", value);
        run.spend(text.length() / Long.BYTES);
        return text;
    }

    private <T> Function<Run, T> as(Class<T> kind, String name, Value value) {
        return any(value).andThen(found -> checked(kind, name, found));
    }

    private <T> T checked(Class<T> kind, String name, Object value) {
        if (!kind.isInstance(value)) {
            throw fault("something else stands where " + name + " is needed");
        }
        return kind.cast(value);
    }

    <T extends Table> T table(String name, Class<T> kind) {
        return compiler.asked(link -> link.machine.grammar.table(name))
                .filter(kind::isInstance)
                .map(kind::cast)
                .orElseThrow(() -> fault("there is no such table as " + name));
    }

    private GrammarException fault(String message) {
        return new GrammarException(rule, message);
    }
}
