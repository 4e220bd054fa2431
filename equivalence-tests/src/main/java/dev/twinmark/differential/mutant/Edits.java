package dev.twinmark.differential.mutant;

import dev.twinmark.differential.mutant.Edit.Kind;
import dev.twinmark.differential.mutant.Edit.Need;
import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Value;
import dev.twinmark.model.grammar.Value.Operator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The mutation operators: every small change of an expression itself, apart from those of its parts. */
final class Edits {
    private static final Map<Operator, List<Operator>> OTHER_OPERATORS = Map.of(
            Operator.OR, List.of(Operator.AND),
            Operator.AND, List.of(Operator.OR),
            Operator.EQUAL, List.of(Operator.UNEQUAL),
            Operator.UNEQUAL, List.of(Operator.EQUAL),
            Operator.AT_MOST, List.of(Operator.LESS, Operator.GREATER),
            Operator.LESS, List.of(Operator.AT_MOST, Operator.AT_LEAST),
            Operator.AT_LEAST, List.of(Operator.GREATER, Operator.LESS),
            Operator.GREATER, List.of(Operator.AT_LEAST, Operator.AT_MOST),
            Operator.PLUS, List.of(Operator.MINUS),
            Operator.MINUS, List.of(Operator.PLUS));

    private final Expr expr;
    private final List<Edit> edits = new ArrayList<>();

    private Edits(Expr expr) {
        this.expr = expr;
    }

    static List<Edit> of(Expr expr) {
        Edits all = new Edits(expr);
        all.find();
        return all.edits;
    }

    private void find() {
        if (expr instanceof Expr.Choice choice) {
            ofChoice(choice.alternatives());
        } else if (expr instanceof Expr.Sequence sequence) {
            ofSequence(sequence.parts());
        } else if (expr instanceof Expr.Repeat repeat) {
            ofRepeat(repeat);
        } else if (expr instanceof Expr.Chars chars) {
            IntStream.range(0, chars.ranges().size()).forEach(index -> ofRange(chars, index));
        } else if (expr instanceof Expr.Literal literal) {
            ofLiteral(literal.text(), literal.anyCase());
        } else if (expr instanceof Expr.Test test) {
            values(test.condition()).forEach(other -> add(Kind.CONDITION, new Expr.Test(other), Need.TRIED));
        } else if (expr instanceof Expr.Emit emit) {
            values(emit.text()).forEach(other -> add(Kind.CONDITION, new Expr.Emit(other), Need.TRIED));
        } else if (expr instanceof Expr.Prefixes prefixes) {
            add(Kind.CONDITION, new Expr.Prefixes(!prefixes.all(), prefixes.containers()), Need.TRIED);
        } else if (expr instanceof Expr.Call call) {
            for (int i = 0; i < call.arguments().size(); i++) {
                for (Value other : values(call.arguments().get(i)).toList()) {
                    add(Kind.CONDITION, new Expr.Call(call.rule(), with(call.arguments(), i, other)), Need.TRIED);
                }
            }
        }
    }

    private void add(Kind kind, Expr after, Need need) {
        edits.add(Edit.of(kind, expr, after, need));
    }

    private void ofChoice(List<Expr> alternatives) {
        for (int i = 0; i < alternatives.size(); i++) {
            drop(Kind.ALTERNATIVE, alternatives, i, Need.MATCHED, Expr.Choice::new);
            for (int j = i + 1; j < alternatives.size(); j++) {
                List<Expr> swapped = new ArrayList<>(alternatives);
                Collections.swap(swapped, i, j);
                add(Kind.SWAP, new Expr.Choice(swapped), Need.MATCHED);
            }
        }
    }

    private void ofSequence(List<Expr> parts) {
        for (int i = 0; i < parts.size(); i++) {
            boolean looks = looks(parts.get(i));
            drop(looks ? Kind.LOOKAHEAD : Kind.PART, parts, i, looks ? Need.FAILED : Need.TRIED, Expr.Sequence::new);
        }
    }

    static boolean looks(Expr expr) {
        return expr instanceof Expr.Ahead
                || expr instanceof Expr.Not
                || expr instanceof Expr.Back
                || expr instanceof Expr.Test;
    }

    private void drop(Kind kind, List<Expr> parts, int index, Need need, Function<List<Expr>, Expr> whole) {
        List<Expr> left = without(parts, index);
        Expr after = left.size() == 1 ? left.get(0) : whole.apply(left);
        edits.add(new Edit(kind, expr, after, index, need, List.of(), callee(parts.get(index))));
    }

    private static Optional<String> callee(Expr part) {
        return part instanceof Expr.Repeat repeat
                ? callee(repeat.body())
                : part instanceof Expr.Call call ? Optional.of(call.rule()) : Optional.empty();
    }

    /** Each bound moves by one either way. One that is missing becomes the least that it could be. */
    private void ofRepeat(Expr.Repeat repeat) {
        Value min = repeat.min();
        if (repeat.max().equals(Optional.of(min))) {
            bounds(repeat, moved(min, -1), Optional.of(moved(min, -1)), Need.TRIED);
            bounds(repeat, moved(min, 1), Optional.of(moved(min, 1)), Need.MATCHED);
        } else {
            bounds(repeat, moved(min, 1), repeat.max(), Need.MATCHED);
            Value least = min.equals(new Value.Whole(0)) ? new Value.Whole(1) : min;
            bounds(
                    repeat,
                    min,
                    Optional.of(repeat.max().map(max -> moved(max, -1)).orElse(least)),
                    Need.MATCHED);
        }
        bounds(repeat, moved(min, -1), repeat.max(), Need.FAILED);
        repeat.max().ifPresent(max -> bounds(repeat, min, Optional.of(moved(max, 1)), Need.MATCHED));
    }

    /** A maximum of nought drops the part, which another operator does. */
    private void bounds(Expr.Repeat repeat, Value min, Optional<Value> max, Need need) {
        if (!min.equals(new Value.Whole(-1)) && !max.equals(Optional.of(new Value.Whole(0)))) {
            boolean once = min.equals(new Value.Whole(1)) && max.equals(Optional.of(min));
            add(Kind.BOUND, once ? repeat.body() : new Expr.Repeat(repeat.body(), min, max), need);
        }
    }

    private static Value moved(Value bound, int by) {
        return bound instanceof Value.Whole whole
                ? new Value.Whole(whole.number() + by)
                : new Value.Operation(by < 0 ? Operator.MINUS : Operator.PLUS, bound, new Value.Whole(1));
    }

    private void ofRange(Expr.Chars chars, int index) {
        Expr.Range range = chars.ranges().get(index);
        if (chars.negated() || chars.ranges().size() > 1) {
            member(new Expr.Chars(without(chars.ranges(), index), chars.negated()), range);
        }
        int first = range.first();
        int last = range.last();
        if (first < last) {
            moveEnd(chars, index, new Expr.Range(first + 1, last), first);
            moveEnd(chars, index, new Expr.Range(first, last - 1), last);
            moveEnd(chars, index, new Expr.Range(first - 1, last), first - 1);
            moveEnd(chars, index, new Expr.Range(first, last + 1), last + 1);
        }
    }

    private void moveEnd(Expr.Chars chars, int index, Expr.Range range, int character) {
        Expr.Chars after = new Expr.Chars(with(chars.ranges(), index, range), chars.negated());
        if (Character.isValidCodePoint(character) && after.has(character) != chars.has(character)) {
            member(after, new Expr.Range(character, character));
        }
    }

    private void member(Expr.Chars after, Expr.Range changed) {
        edits.add(Edit.of(Kind.MEMBER, expr, after, Need.TRIED).given(List.of(changed)));
    }

    private void ofLiteral(String text, boolean anyCase) {
        shortened(text).forEach(shorter -> add(Kind.LITERAL, new Expr.Literal(shorter, anyCase), Need.TRIED));
        if (text.matches("(?s).*[A-Za-z].*")) {
            add(Kind.LITERAL, new Expr.Literal(text, !anyCase), anyCase ? Need.MATCHED : Need.FAILED);
        }
    }

    private static Stream<String> shortened(String text) {
        return text.codePointCount(0, text.length()) > 1
                ? Stream.of(text.substring(0, text.offsetByCodePoints(text.length(), -1)))
                : Stream.empty();
    }

    /** The value with one change. The expressions inside it are changed where they stand. */
    private static Stream<Value> values(Value value) {
        if (value instanceof Value.Whole whole) {
            return Stream.of(-1, 1).filter(by -> whole.number() + by >= 0).map(by -> moved(whole, by));
        } else if (value instanceof Value.Text text) {
            return shortened(text.text()).map(Value.Text::new);
        } else if (value instanceof Value.Negation negation) {
            return Stream.concat(
                    Stream.of(negation.truth()), values(negation.truth()).map(Value.Negation::new));
        } else if (value instanceof Value.Lower lower) {
            return Stream.of(lower.text());
        } else if (value instanceof Value.Member member) {
            return values(member.key()).map(key -> new Value.Member(key, member.table()));
        } else if (value instanceof Value.Inside inside) {
            return Stream.of(inside.containers());
        }
        return value instanceof Value.Operation operation ? operations(operation) : Stream.empty();
    }

    private static Stream<Value> operations(Value.Operation operation) {
        Operator operator = operation.operator();
        Value left = operation.left();
        Value right = operation.right();
        List<Value> others = new ArrayList<>();
        OTHER_OPERATORS
                .getOrDefault(operator, List.of())
                .forEach(op -> others.add(new Value.Operation(op, left, right)));
        if (operator == Operator.OR || operator == Operator.AND || operator == Operator.PLUS) {
            others.addAll(List.of(left, right));
        }
        values(left).forEach(other -> others.add(new Value.Operation(operator, other, right)));
        values(right).forEach(other -> others.add(new Value.Operation(operator, left, other)));
        return others.stream();
    }

    private static <T> List<T> without(List<T> list, int index) {
        List<T> left = new ArrayList<>(list);
        left.remove(index);
        return left;
    }

    private static <T> List<T> with(List<T> list, int index, T element) {
        List<T> changed = new ArrayList<>(list);
        changed.set(index, element);
        return changed;
    }
}
