package dev.twinmark.model.grammar;

import java.util.List;

/**
 * An argument, a bound or a side condition. It stands for a whole number, a truth, a text, an expression or a list of
 * containers. A named match is a text, the characters that it consumed, and also knows the items that it made.
 */
public sealed interface Value extends Argument {
    @Override
    default Value value() {
        return this;
    }

    record Whole(int number) implements Value {}

    record Text(String text) implements Value {}

    /** A parameter, or a named match. In a rule's body it is {@code $x}. */
    record Name(String name) implements Value, Part {
        @Override
        public Expr expr() {
            return new Expr.Again(name);
        }

        @Override
        public Value value() {
            return this;
        }
    }

    /** An expression as an argument. Its names keep the meaning that they have where it is written. */
    record Quoted(Expr body) implements Value {}

    /** {@code []}: no containers. */
    record NoContainers() implements Value {}

    /** {@code c + a}: the containers, and inside them one with this prefix. */
    record Inside(Value containers, Expr prefix) implements Value {}

    /** {@code #x}: the number of characters in a text, filler included. */
    record Length(Value text) implements Value {}

    /** {@code not x}. */
    record Negation(Value truth) implements Value {}

    /** {@code x + y} and the like. */
    record Operation(Operator operator, Value left, Value right) implements Value {}

    /** {@code ==} and {@code !=} take two numbers or two texts. {@code and} and {@code or} stop when they know. */
    enum Operator {
        OR("or"),
        AND("and"),
        EQUAL("=="),
        UNEQUAL("!="),
        AT_MOST("<="),
        LESS("<"),
        AT_LEAST(">="),
        GREATER(">"),
        PLUS("+"),
        MINUS("-"),
        REMAINDER("%");

        public final String sign;

        Operator(String sign) {
            this.sign = sign;
        }
    }

    /** {@code x in TABLE}: whether the text is a key of a {@link Table.Words}. */
    record Member(Value key, String table) implements Value {}

    /** {@code TABLE[x]}: the text that a {@link Table.Words} has for the key, or else the empty text. */
    record Lookup(String table, Value key) implements Value {}

    /** {@code lower(x)}: the text with its ASCII letters in lower case. */
    record Lower(Value text) implements Value {}

    /** {@code kept(x)}: the kept texts among a named match's items, joined. Those inside its nodes do not count. */
    record Kept(Value match) implements Value {}

    /**
     * {@code character(x, 16)}: the character with this number, or U+FFFD for zero, a surrogate, a number past Unicode,
     * or a text that is no number in the radix.
     */
    record CodePoint(Value digits, int radix) implements Value {}

    /** {@code has(x, Kind)}: whether a named match made a node of the kind, at any depth. */
    record Has(Value match, String kind) implements Value {}

    /**
     * {@code count(x, A)}: how many of a named match's items are nodes of kind A. {@code count(x, A, B)}: how many
     * items of those are of kind B, and so on.
     */
    record Count(Value match, List<String> kinds) implements Value {}

    /**
     * {@code defined(x, Kind)}: whether the pass over lines made a node of the kind whose {@code Label} matches the
     * text. Two texts match if they are equal after case folding, trimming, and collapsing each run of spaces, tabs and
     * line endings to one space. During that pass it is false.
     */
    record Defined(Value label, String kind) implements Value {}
}
