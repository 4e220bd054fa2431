package dev.twinmark.model.grammar;

import java.util.List;
import java.util.Optional;

/**
 * The combinators. At a place in a text, an expression either fails, or consumes some characters and makes a list of
 * <em>items</em>: kept texts and nodes. Unless it says otherwise, it makes the items of its parts, in order. What fails
 * consumes and makes nothing. A character is a code point.
 */
public sealed interface Expr extends Part {
    @Override
    default Expr expr() {
        return this;
    }

    /** {@code "a"}: these characters. {@code "a"i}: the same, with ASCII letters in either case. */
    record Literal(String text, boolean anyCase) implements Expr {}

    /** {@code [a-z]}: one character in a range. {@code [^a-z]}: one in none. {@code .} is that without ranges. */
    record Chars(List<Range> ranges, boolean negated) implements Expr {
        public boolean has(int character) {
            for (Range range : ranges) {
                if (range.first() <= character && character <= range.last()) {
                    return !negated;
                }
            }
            return negated;
        }
    }

    /** The code points from the first to the last. */
    record Range(int first, int last) {}

    /** {@code WHITE}: one character of a {@link Table.Characters}. */
    record InTable(String table) implements Expr {}

    /** {@code a b}: each part where the one before it ended. */
    record Sequence(List<Expr> parts) implements Expr {}

    /** {@code a / b}: the first alternative that matches, and no other, whatever comes after. */
    record Choice(List<Expr> alternatives) implements Expr {}

    /**
     * {@code a{m,n}}, {@code a?}, {@code a*}, {@code a+}: the body as often as it matches, up to the maximum, giving
     * nothing back. It fails if that is less often than the minimum.
     */
    record Repeat(Expr body, Value min, Optional<Value> max) implements Expr {}

    /** {@code &a}: matches if the body does. It consumes and makes nothing. */
    record Ahead(Expr body) implements Expr {}

    /** {@code !a}: matches if the body does not. It consumes and makes nothing. */
    record Not(Expr body) implements Expr {}

    /**
     * {@code behind(a)}: matches if the body does one character back. {@code above(a)}: if it does at the start of the
     * line above. Both consume and make nothing, and fail if there is no such place.
     */
    record Back(Step step, Expr body) implements Expr {}

    enum Step {
        CHARACTER,
        LINE
    }

    /**
     * {@code x:a}: the body, whose match gets the name. The name holds to the end of the rule, but not past the end of
     * an alternative, a repetition, a {@code !}, a look back or an argument that it is given in.
     */
    record Bind(String name, Expr body) implements Expr {}

    /** {@code $x}: the text that the name stands for, once more; or the expression that it stands for. */
    record Again(String name) implements Expr {}

    /** <code>{test}</code>: matches if the condition is true. It consumes nothing. */
    record Test(Value condition) implements Expr {}

    /** {@code rule(x, y)}: the body of the rule, with its parameters standing for the arguments. */
    record Call(String rule, List<Value> arguments) implements Expr {}

    /**
     * {@code all(c)}: each container's prefix, outermost first. {@code some(c)}: the same up to the first that fails,
     * so it always matches. Both make nothing.
     */
    record Prefixes(boolean all, Value containers) implements Expr {}

    /**
     * {@code Kind<a>}: makes one node, which holds the body's items. It spans what the body consumed, less the spaces,
     * tabs and line endings at either end that are in none of those items.
     */
    record Node(String kind, Expr body) implements Expr {}

    /** {@code keep(a)}: makes one kept text, what the body consumed without its filler, in place of the body's items. */
    record Keep(Expr body) implements Expr {}

    /** {@code drop(a)}: the body, without its items. */
    record Drop(Expr body) implements Expr {}

    /** {@code emit(x)}: makes this kept text, which stands for what its sequence has consumed before it. */
    record Emit(Value text) implements Expr {}

    /**
     * {@code with(r, s, a)}: the body, during which each call of the rule is a call of the substitute, except those made during the substitute. {@code
     * without(r, a)}: the body, during which each call of the rule fails.
     */
    record Swap(String rule, Optional<String> substitute, Expr body) implements Expr {}

    /**
     * {@code pair(a, fits, span)}: the body, with the {@code Run} nodes among its items paired; and likewise, but
     * apart, those in each other node, at any depth.
     *
     * <p>Runs that hold a {@code Closes} node are taken from left to right. Each looks for the nearest earlier run that
     * holds an {@code Opens} node, starts with the same character, and for which {@code fits} matches. Then {@code span} is matched. Both read what is left of the shorter of the two runs, alone, and in both {@code opener} and {@code closer} name the whole runs.
     *
     * <ul>
     *   <li>If it makes a node, each run loses the characters nearest the other, as many as {@code span} consumed. A
     *       node of that kind takes their place and holds all that is between, where no run pairs any more. What is
     *       left of the closer looks for an opener again.
     *   <li>If it makes two kept texts, these take the places of the two runs.
     *   <li>Otherwise both runs stay as they are.
     * </ul>
     *
     * At the end, a run that is whole gives way to its kept texts, and any other to the characters that are left of it.
     */
    record Pair(Expr body, Expr fits, Expr span) implements Expr {
        public static final String OPENER = "opener";
        public static final String CLOSER = "closer";
        public static final String RUN = "Run";
        public static final String OPENS = "Opens";
        public static final String CLOSES = "Closes";
    }
}
