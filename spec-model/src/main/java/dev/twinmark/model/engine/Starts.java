package dev.twinmark.model.engine;

import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Value;
import java.util.Iterator;

/**
 * The characters at which an expression can get anywhere, so that it need not be tried at others.
 *
 * @param low a bit for each character below 64
 * @param high a bit for each other ASCII character
 * @param others whether any other character may be one
 * @param anywhere whether it may also match where the next character is none of those
 */
record Starts(long low, long high, boolean others, boolean anywhere) {
    private static final Starts NONE = new Starts(0, 0, false, false);
    private static final Starts EMPTY = new Starts(0, 0, false, true);
    static final Starts UNKNOWN = new Starts(-1, -1, true, true);

    boolean has(int character) {
        return character < 128 ? (((character < 64 ? low : high) >>> character) & 1) != 0 : others;
    }

    boolean allow(Scope scope, int at) {
        return anywhere || (at < scope.limit && has(scope.text.charAt(at)));
    }

    Starts or(Starts other) {
        return union(other, anywhere || other.anywhere);
    }

    private Starts union(Starts other, boolean anywhere) {
        return new Starts(low | other.low, high | other.high, others || other.others, anywhere);
    }

    static Starts of(Expr expr, Machine machine) {
        if (expr instanceof Expr.Call call) {
            return machine.link(call.rule()).starts();
        } else if (expr instanceof Expr.Literal literal) {
            return literal.text().isEmpty() ? EMPTY : of(literal.text().charAt(0), literal.anyCase());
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

    private static Starts of(char first, boolean anyCase) {
        return anyCase
                ? of(Scan.lower(first), false)
                        .or(of(Character.toUpperCase(first), false))
                        .or(range(first, first))
                : range(first, first);
    }

    /** Exact for ASCII. */
    static Starts of(Expr.Chars chars) {
        Starts all = NONE;
        for (Expr.Range range : chars.ranges()) {
            all = all.or(range(range.first(), range.last()));
        }
        return chars.negated() ? new Starts(~all.low, ~all.high, true, false) : all;
    }

    private static Starts range(int first, int last) {
        return new Starts(bits(first, last), bits(first - 64, last - 64), last >= 128, false);
    }

    private static long bits(int first, int last) {
        return first > 63 || last < 0 ? 0 : (-1L << Math.max(first, 0)) & (-1L >>> (63 - Math.min(last, 63)));
    }
}
