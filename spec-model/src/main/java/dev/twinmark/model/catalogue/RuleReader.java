package dev.twinmark.model.catalogue;

import static java.util.Objects.requireNonNull;

import dev.twinmark.model.dialect.Dialects;
import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.notation.Printer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Puts the rules together with their notation and their examples. */
final class RuleReader {
    private RuleReader() {}

    /** Ids that have no rule of their own: the rule that took each over, and what the id stands for in a trace. */
    private record Retired(String id, String successor, String section, String statement) {}

    private static final List<Retired> RETIRED = List.of(
            new Retired(
                    "setext.after-definitions",
                    "content",
                    "4.7",
                    "Definitions come first. If no text is left after them, an underline has nothing to underline, and is read as any other line after paragraph text."),
            new Retired(
                    "emphasis.no-overlap",
                    "emphasis.pairing",
                    "6.2",
                    "Delimiters between a pair that have not paired by then are text, so of two spans that overlap the first wins."));

    private static final Map<String, List<Example>> EXAMPLES = new HashMap<>();
    private static final Map<String, Layer> LAYERS = new HashMap<>();

    /** Every rule, helpers too, as it is first defined. */
    static final Map<String, RuleEntry> ALL = new LinkedHashMap<>();

    /** Those that a trace reports. */
    static final List<RuleEntry> RULES;

    static {
        for (Layer layer : Layer.values()) {
            for (ExampleFormat.Tagged found :
                    ExampleFormat.read(Resources.besideCatalogue(layer.name().toLowerCase(Locale.ROOT) + ".txt"))) {
                EXAMPLES.computeIfAbsent(found.tag(), tag -> new ArrayList<>()).add(found.example());
                LAYERS.put(StringUtils.substringAfter(found.tag(), ":"), layer);
            }
        }
        Dialects.everyOverlay().forEach(RuleReader::add);
        for (Retired old : RETIRED) {
            RuleEntry successor = requireNonNull(ALL.get(old.successor()));
            ALL.put(old.id(), entry(old.id(), successor.layer(), old.section(), old.statement(), successor.source()));
        }
        RULES = ALL.values().stream()
                .filter(rule -> LAYERS.containsKey(rule.id()))
                .sorted(Comparator.comparing(RuleEntry::layer))
                .toList();
    }

    private static void add(Overlay overlay) {
        Layer layer = overlay.rules().stream()
                .flatMap(rule -> Stream.ofNullable(LAYERS.get(rule.id())))
                .findFirst()
                .orElse(Layer.EXTENSION);
        for (Rule rule : overlay.rules()) {
            ALL.putIfAbsent(
                    rule.id(), entry(rule.id(), layer, rule.section(), rule.sentence(), Printer.definition(rule)));
        }
    }

    private static RuleEntry entry(String id, Layer layer, String section, String statement, String notation) {
        return new RuleEntry(
                id,
                LAYERS.getOrDefault(id, layer),
                section,
                statement,
                "docs/rulebook/README.md",
                notation,
                examples("matches:" + id),
                examples("misses:" + id));
    }

    private static List<Example> examples(String tag) {
        return List.copyOf(EXAMPLES.getOrDefault(tag, List.of()));
    }
}
