package dev.twinmark.model.ruling;

import static dev.twinmark.model.kit.Loops.flatten;

import dev.twinmark.model.trace.Decision;
import dev.twinmark.model.trace.Match;
import dev.twinmark.model.trace.Reliance;
import dev.twinmark.model.tree.Block.Document;
import java.util.Comparator;
import java.util.List;

/** The rulings that a parse depends on. */
public final class Reliances {
    private Reliances() {}

    private static final List<Detector> DETECTORS = flatten(
            List.of(
                    DefinitionRulings.ALL,
                    BlockRulings.ALL,
                    LinkRulings.ALL,
                    InlineRulings.ALL,
                    ProseRulings.ALL,
                    ReadingRulings.ALL),
            detectors -> detectors);

    public static List<Reliance> in(
            Document document, List<Match> fired, List<Match> nearMisses, List<Decision> decisions) {
        Evidence evidence = new Evidence(document, fired, nearMisses, decisions);
        return DETECTORS.stream()
                .flatMap(detector ->
                        detector.places().apply(evidence).map(span -> new Reliance(detector.ruling(), span)))
                .distinct()
                .sorted(Comparator.comparingInt(reliance -> reliance.span().start()))
                .toList();
    }
}
