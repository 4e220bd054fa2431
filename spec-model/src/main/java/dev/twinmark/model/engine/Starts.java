package dev.twinmark.model.engine;

import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Value;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;

/**
 * The characters at which an expression can get anywhere, so that it need not be tried at others.
 *
 * @param characters ASCII characters, and one bit for all the others
 * @param anywhere whether it may also match where the next character is none of those
 */
record Starts(BitSet characters, boolean anywhere) {
    private static final int NOT_ASCII = 128;
    private static final Starts NONE = new Starts(new BitSet(), false);
    private static final Starts EMPTY = new Starts(new BitSet(), true);
    static final Starts UNKNOWN = new Starts(of(new Expr.Chars(List.of(), true)).characters, true);

    boolean has(char character) {
        return characters.get(Math.min(character, NOT_ASCII));
    }

    Starts or(Starts other) {
        return union(other, anywhere || other.anywhere);
    }

    private Starts union(Starts other, boolean anywhere) {
        BitSet both = (BitSet) characters.clone();
        both.or(other.characters);
        return new Starts(both, anywhere);
    }

    static Starts of(Expr expr, Machine machine) {
        if (expr instanceof Expr.Literal literal) {
            return literal.text().isEmpty() ? EMPTY : of(literal);
        } else if (expr instanceof Expr.Chars chars) {
            return of(chars);
        } else if (expr instanceof Expr.Sequence sequence) {
            Starts all = EMPTY;
            for (Iterator<Expr> parts = sequence.parts().iterator(); parts.hasNext() && all.anywhere; ) {
                Starts next = of(parts.next(), machine);
                all = all.union(next, next.anywhere);
            }
            return all;
        } else if (expr instanceof Expr.Choice choice) {
            Starts all = NONE;
            for (Expr alternative : choice.alternatives()) {
                all = all.or(of(alternative, machine));
            }
            return all;
        } else if (expr instanceof Expr.Repeat repeat) {
            boolean needed = repeat.min() instanceof Value.Whole min && min.number() > 0;
            return of(repeat.body(), machine).or(needed ? NONE : EMPTY);
        } else if (expr instanceof Expr.Call call) {
            return machine.compiled(call.rule()).starts();
        } else if (expr instanceof Expr.Not not) {
            return of(not.body(), machine).or(EMPTY);
        } else if (expr instanceof Expr.Ahead ahead) {
            return of(ahead.body(), machine);
        } else if (expr instanceof Expr.Bind bind) {
            return of(bind.body(), machine);
        } else if (expr instanceof Expr.Node node) {
            return of(node.body(), machine);
        } else if (expr instanceof Expr.Keep keep) {
            return of(keep.body(), machine);
        }
        return expr instanceof Expr.Back || expr instanceof Expr.Emit ? EMPTY : UNKNOWN;
    }

    private static Starts of(Expr.Literal literal) {
        char first = literal.text().charAt(0);
        BitSet characters = new BitSet();
        characters.set(Math.min(first, NOT_ASCII));
        if (literal.anyCase() && first < NOT_ASCII) {
            characters.set(Character.toLowerCase(first));
            characters.set(Character.toUpperCase(first));
        }
        return new Starts(characters, false);
    }

    /** Exact for ASCII. */
    static Starts of(Expr.Chars chars) {
        BitSet characters = new BitSet();
        for (Expr.Range range : chars.ranges()) {
            characters.set(Math.min(range.first(), NOT_ASCII), Math.min(range.last(), NOT_ASCII) + 1);
        }
        if (chars.negated()) {
            characters.flip(0, NOT_ASCII);
            characters.set(NOT_ASCII);
        }
        return new Starts(characters, false);
    }
}
