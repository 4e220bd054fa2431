package dev.twinmark.differential.blame;

/**
 * A change of one rule under which the model gives a subject's HTML. Since many changes do that for one document, it has
 * also been tried on examples that it alters.
 *
 * @param rule the id of the rule that is replaced, which may be a helper
 * @param proposal the new rule in the notation of the grammar, as {@code --proposal} takes it
 * @param tried how many of those examples the subject was given
 * @param confirmed on how many of them it gave what the changed grammar does
 */
public record Change(String rule, String proposal, int tried, int confirmed) {

    /** Whether the subject followed the change on at least two thirds of those examples. */
    public boolean isGeneral() {
        return 3 * confirmed >= 2 * tried;
    }
}
