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
        List<RuleEntry> traced = new ArrayList<>();
        for (Overlay overlay : Dialects.everyOverlay()) {
            String page = "docs/rulebook/" + overlay.name() + ".md";
            for (Rule rule : overlay.rules()) {
                if (!ALL.containsKey(rule.id())) {
                    RuleEntry entry = add(
                            rule.id(),
                            layerOf(overlay),
                            rule.section(),
                            rule.sentence(),
                            page,
                            Printer.definition(rule));
                    traced.addAll(rule.helper() ? List.of() : List.of(entry));
                }
            }
        }
        for (Retired old : RETIRED) {
            RuleEntry successor = requireNonNull(ALL.get(old.successor()));
            traced.add(add(
                    old.id(), successor.layer(), old.section(), old.statement(), successor.file(), successor.source()));
        }
        RULES = traced.stream().sorted(Comparator.comparing(RuleEntry::layer)).toList();
    }

    /** A rule's layer is that of the file with its examples. A helper has none, and goes with its overlay's rules. */
    private static Layer layerOf(Overlay overlay) {
        return overlay.rules().stream()
                .flatMap(rule -> Stream.ofNullable(LAYERS.get(rule.id())))
                .findFirst()
                .orElse(Layer.EXTENSION);
    }

    private static RuleEntry add(
            String id, Layer layer, String section, String statement, String page, String notation) {
        RuleEntry entry = new RuleEntry(
                id,
                LAYERS.getOrDefault(id, layer),
                section,
                statement,
                page,
                notation,
                examples("matches:" + id),
                examples("misses:" + id));
        ALL.put(id, entry);
        return entry;
    }

    private static List<Example> examples(String tag) {
        return List.copyOf(EXAMPLES.getOrDefault(tag, List.of()));
    }
}
