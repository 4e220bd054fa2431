package dev.twinmark.model.trace;

import dev.twinmark.model.tree.Block.Document;
import java.util.List;

/**
 * A parse with its reasons. Each list is in source order and has no duplicates.
 *
 * @param fired where a rule matched, be it only in looking ahead
 * @param nearMisses where a rule was tried on input that resembles its own, and did not match
 * @param decisions the choices that the tree does not show
 * @param rulings where the result depends on a ruling
 */
public record Trace(
        Document document,
        List<Match> fired,
        List<Match> nearMisses,
        List<Decision> decisions,
        List<Reliance> rulings) {}
