package dev.twinmark.differential.blame;

import dev.twinmark.differential.mutant.Edit;
import dev.twinmark.differential.mutant.Mutant;
import java.util.Comparator;
import java.util.List;

/**
 * A mutant that reproduces a fault, and how the subject answered the examples that the mutant gets wrong.
 *
 * @param confirmed as the mutant does
 * @param refuted as the model does
 * @param neither otherwise, which a second fault can cause
 */
record Suspect(Mutant mutant, int confirmed, int refuted, int neither) {
    private static final int HOPELESS = 8;

    static final Comparator<Suspect> LIKELIEST_FIRST = Comparator.comparing(Suspect::isHopeless)
            .thenComparingDouble(Suspect::doubt)
            .thenComparing(suspect -> -suspect.confirmed())
            .thenComparing(suspect -> suspect.mutant().edit().kind())
            .thenComparing(suspect -> suspect.mutant().proposal().length());

    /** With one more answer. */
    Suspect after(boolean asMutant, boolean asModel) {
        return new Suspect(
                mutant,
                confirmed + (asMutant ? 1 : 0),
                refuted + (asModel ? 1 : 0),
                neither + (asMutant || asModel ? 0 : 1));
    }

    int tried() {
        return confirmed + refuted + neither;
    }

    /** The share of the evidence that is against it. The fault in hand is for it. */
    double doubt() {
        return (refuted + neither / 4.0) / (tried() + 1);
    }

    /** Some class or other can always be made to swallow a sign, so that guess needs examples that bear it out. */
    boolean isFarFetched(List<Integer> signs) {
        return mutant.edit().kind() == Edit.Kind.GUESS
                && mutant.edit().characters().stream().anyMatch(range -> signs.contains(range.first()))
                && confirmed <= refuted + neither;
    }

    /** So much is against it that it gives the subject's HTML by chance. */
    boolean isHopeless() {
        return refuted >= confirmed + HOPELESS;
    }
}
