package dev.twinmark.model.ruling;

import dev.twinmark.model.engine.Log;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.trace.Decision;
import dev.twinmark.model.trace.Reliance;
import dev.twinmark.model.tree.Block.Document;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The rulings that a parse depends on. */
public final class Reliances {
    private Reliances() {}

    private static final List<Detector> DETECTORS = Stream.of(
                    DefinitionRulings.ALL,
                    BlockRulings.ALL,
                    LinkRulings.ALL,
                    InlineRulings.ALL,
                    ReadingRulings.ALL,
                    ProseRulings.ALL)
            .flatMap(List::stream)
            .toList();

    public static List<Reliance> in(
            Document document, Grammar grammar, Log fired, Log nearMisses, List<Decision> decisions) {
        Evidence evidence = new Evidence(document, grammar, fired, nearMisses, decisions);
        return DETECTORS.stream()
                .flatMap(detector ->
                        detector.places().apply(evidence).map(span -> new Reliance(detector.ruling(), span)))
                .distinct()
                .sorted(Comparator.comparingInt(reliance -> reliance.span().start()))
                .toList();
    }
}
