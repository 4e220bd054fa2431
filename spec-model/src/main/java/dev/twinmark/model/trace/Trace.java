package dev.twinmark.model.trace;

import dev.twinmark.model.tree.Block.Document;
import java.util.List;

/**
 * A parse with its reasons. Each list is in source order and has no duplicates.
 *
 * @param fired where a rule matched, be it only in looking ahead
 * @param nearMisses where a rule got somewhere and then failed, as far as it got; or where it was beaten
 * @param decisions the choices that the tree does not show
 * @param rulings where the result depends on a ruling
 * @param beaten where a rule lost to an earlier alternative
 */
public record Trace(
        Document document,
        List<Match> fired,
        List<Match> nearMisses,
        List<Decision> decisions,
        List<Reliance> rulings,
        List<Beaten> beaten) {
    /** A trace in which no rule was beaten. */
    public Trace(
            Document document,
            List<Match> fired,
            List<Match> nearMisses,
            List<Decision> decisions,
            List<Reliance> rulings) {
        this(document, fired, nearMisses, decisions, rulings, List.of());
    }
}
