package dev.twinmark.model.grammar;

import java.util.List;

/** Makes values; {@link Value} says what each means. */
public final class Values {
    private Values() {}

    public static final Value NO_CONTAINERS = new Value.NoContainers();

    public static Value.Name name(String name) {
        return new Value.Name(name);
    }

    public static Value number(int number) {
        return new Value.Whole(number);
    }

    public static Value inside(Value containers, Part prefix) {
        return new Value.Inside(containers, prefix.expr());
    }

    public static Value length(Value text) {
        return new Value.Length(text);
    }

    public static Value kept(Value match) {
        return new Value.Kept(match);
    }

    public static Value has(Value match, String kind) {
        return new Value.Has(match, kind);
    }

    public static Value count(Value match, String... kinds) {
        return new Value.Count(match, List.of(kinds));
    }

    public static Value isFalse(Value truth) {
        return new Value.Negation(truth);
    }

    public static Value or(Value left, Value right) {
        return new Value.Operation(Value.Operator.OR, left, right);
    }

    public static Value and(Value left, Value right) {
        return new Value.Operation(Value.Operator.AND, left, right);
    }

    public static Value equal(Value left, Value right) {
        return new Value.Operation(Value.Operator.EQUAL, left, right);
    }

    public static Value atMost(Value left, Value right) {
        return new Value.Operation(Value.Operator.AT_MOST, left, right);
    }

    public static Value less(Value left, Value right) {
        return new Value.Operation(Value.Operator.LESS, left, right);
    }

    public static Value plus(Value left, Value right) {
        return new Value.Operation(Value.Operator.PLUS, left, right);
    }

    public static Value remainder(Value left, Value right) {
        return new Value.Operation(Value.Operator.REMAINDER, left, right);
    }

    public static Value divisible(Value number, int divisor) {
        return equal(remainder(number, number(divisor)), number(0));
    }
}
