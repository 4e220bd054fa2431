package dev.twinmark.differential.mutant;

import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.notation.Printer;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One change of one expression, and what a document must bring about for it to matter.
 *
 * @param part the index of the direct part that {@code need} is about, or {@link #WHOLE}
 * @param characters if there are any, the document must hold one of them
 * @param about another rule that the change concerns: the one whose call is taken out
 */
public record Edit(
        Kind kind, Expr before, Expr after, int part, Need need, List<Expr.Range> characters, Optional<String> about) {
    static final int WHOLE = -1;

    /** From the slightest kind of change to the gravest. */
    public enum Kind {
        BOUND("Move a bound of a repetition"),
        CONDITION("Change a side condition or an argument"),
        LOOKAHEAD("Remove a look ahead or back, or a test"),
        MEMBER("Drop a member of a class, or move the end of a range"),
        ALTERNATIVE("Drop an alternative"),
        SWAP("Swap two alternatives"),
        LITERAL("Shorten a literal, or change whether its case counts"),
        PART("Drop a part of a sequence"),
        GUESS("A mistake of the kind that parsers make with one document's characters");

        private final String phrase;

        Kind(String phrase) {
            this.phrase = phrase;
        }

        public String phrase() {
            return phrase;
        }
    }

    /** What must have happened to an expression at least once. */
    enum Need {
        TRIED,
        MATCHED,
        FAILED
    }

    static Edit of(Kind kind, Expr before, Expr after, Need need) {
        return new Edit(kind, before, after, WHOLE, need, List.of(), Optional.empty());
    }

    /** The indexes of the two alternatives that a swap moves. */
    int[] swapped() {
        List<Expr> old = Site.partsOf(before);
        List<Expr> now = Site.partsOf(after);
        return IntStream.range(0, old.size())
                .filter(i -> !old.get(i).equals(now.get(i)))
                .toArray();
    }

    @Override
    public String toString() {
        IntFunction<String> alternative =
                index -> Printer.expression(Site.partsOf(before).get(index));
        return switch (kind) {
            case SWAP -> alternative.apply(swapped()[0]) + " <=> " + alternative.apply(swapped()[1]);
            case ALTERNATIVE -> "without " + alternative.apply(part);
            default -> Printer.expression(before) + " => " + Printer.expression(after);
        };
    }

    Edit given(List<Expr.Range> held) {
        return new Edit(kind, before, after, part, need, held, about);
    }

    Edit about(String rule) {
        return new Edit(kind, before, after, part, need, characters, Optional.of(rule));
    }
}
