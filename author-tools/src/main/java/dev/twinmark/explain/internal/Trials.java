package dev.twinmark.explain.internal;

import dev.twinmark.explain.Advice;
import dev.twinmark.explain.Alternative;
import dev.twinmark.explain.Edit;
import dev.twinmark.model.ModelLimitException;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.options.Readings;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Runs the model again, with an edit or under another reading. Only the passage around the place is parsed, so that a
 * document with many notes takes time in proportion to its size. Where that cannot help, as in one huge paragraph, a
 * budget does: once it is spent, trials fail and no more advice is given.
 */
public final class Trials {
    private static final long BASE_CHARACTERS = 2_000_000;
    private static final long PASSES_OVER_DOCUMENT = 40;
    private static final Pattern LATER_PREFIX = Pattern.compile("(?<=[\\r\\n])[ \\t>]++");
    private static final List<String> READINGS = List.of(
            "setext-lines=paragraph",
            "setext-lines=single",
            "setext-lines=last",
            "setext-precedence=blocks",
            "setext-precedence=numbered",
            "setext-precedence=in-item",
            "setext-precedence=any",
            "underline-min=1",
            "underline-min=2",
            "underline-min=3",
            "break-interrupts=yes",
            "break-interrupts=no",
            "definition-title=paragraph",
            "definition-title=absorb",
            "definition-title=absorb-blank");

    private final Source source;
    private final Options options;
    private final Labels labels;
    private final Restarts restarts;
    private final NavigableMap<Integer, Block> leaves = new TreeMap<>();
    private long budget;

    Trials(Source source, Document document, List<Block> leaves, Labels labels, Options options) {
        this.labels = labels;
        this.source = source;
        this.options = options;
        this.budget = BASE_CHARACTERS + PASSES_OVER_DOCUMENT * source.text().length();
        leaves.forEach(leaf -> this.leaves.put(leaf.span().start(), leaf));
        this.restarts = new Restarts(source, document, options.readings());
    }

    /** The advice, if the edited text meets the goal. */
    public Optional<Advice> advise(String description, List<Edit> edits, Predicate<Trial> goal) {
        return advise(description, extent(edits), edits, goal);
    }

    /** The same, for a goal that looks at a place beyond the edits. */
    public Optional<Advice> advise(String description, Span place, List<Edit> edits, Predicate<Trial> goal) {
        return edited(place, edits).filter(goal).map(trial -> new Advice(description, edits));
    }

    public Optional<Trial> edited(Span place, List<Edit> edits) {
        return editedUnder(options, place, edits);
    }

    /** The edited place with one more setting. */
    public Optional<Trial> under(String setting, Span place, List<Edit> edits) {
        return editedUnder(options.with(setting), place, edits);
    }

    private Optional<Trial> editedUnder(Options language, Span place, List<Edit> edits) {
        Span extent = edits.isEmpty() ? place : extent(edits);
        return run(
                new Span(Math.min(place.start(), extent.start()), Math.max(place.end(), extent.end())),
                edits,
                language);
    }

    /**
     * Parses just the place, which is in the text of one block and holds the edits, between characters of the kind that
     * are beside it. The length of the block then costs nothing, and its other mistakes hide no result.
     */
    public Optional<Trial> inline(Span place, List<Edit> edits) {
        return inline(place, edits, options);
    }

    Optional<Trial> inlineUnder(String setting, Span place) {
        return inline(place, List.of(), options.with(setting));
    }

    private Optional<Trial> inline(Span place, List<Edit> edits, Options language) {
        Span surroundings = inlineSurroundings(place);
        String preamble = labels.definitionsFor(place) + "\na " + inert(new Span(surroundings.start(), place.start()));
        String text = LATER_PREFIX
                        .matcher(source.of(place))
                        .replaceAll(prefix -> " ".repeat(prefix.group().length()))
                + inert(new Span(place.end(), surroundings.end()));
        return within(text.length(), () -> new Trial(preamble, text, place.start(), List.of(), edits, language));
    }

    /** The place with the character on each side of it, where that is part of its block's text. */
    Span inlineSurroundings(Span place) {
        Map.Entry<Integer, Block> leaf = leaves.floorEntry(place.start());
        List<? extends Node> inlines =
                leaf == null ? List.of() : leaf.getValue().children();
        if (inlines.isEmpty()) {
            return place;
        }
        boolean first = place.start()
                <= Math.max(inlines.get(0).span().start(), source.afterPrefixes(source.lineOf(place.start())));
        boolean last = place.end() >= inlines.get(inlines.size() - 1).span().end();
        return new Span(
                first ? place.start() : source.text().offsetByCodePoints(place.start(), -1),
                last ? place.end() : source.text().offsetByCodePoints(place.end(), 1));
    }

    /** A neighbour's punctuation could start a construct of its own, and a comma flanks alike. */
    private String inert(Span neighbour) {
        return source.of(neighbour).replaceAll("\\p{Punct}", ",");
    }

    /** The place with one more setting, as {@link Options#with} takes it. */
    public Optional<Trial> under(String setting, Span place) {
        return run(place, List.of(), options.with(setting));
    }

    /** The readings, one switch away, that give a result which the judge has words for. */
    public List<Alternative> readings(Span place, Function<Trial, Optional<String>> judge) {
        return READINGS.stream()
                .filter(reading -> !options.with(reading).equals(options))
                .flatMap(reading ->
                        under(reading, place).flatMap(judge).map(result -> new Alternative(reading, result)).stream())
                .toList();
    }

    private static Span extent(List<Edit> edits) {
        return new Span(
                edits.stream().mapToInt(Edit::start).min().orElseThrow(),
                edits.stream().mapToInt(Edit::end).max().orElseThrow());
    }

    /** If the block at the place now runs to the end of the passage, it may run on, and a longer passage is tried. */
    private Optional<Trial> run(Span place, List<Edit> edits, Options language) {
        Span passage = withAbsorbedTitles(restarts.around(place));
        Optional<Trial> trial = parse(passage, edits, language);
        while (passage.end() < source.text().length()
                && trial.filter(parsed -> parsed.runsToEndFrom(place)).isPresent()) {
            int twiceAsFar = passage.end() + (passage.end() - passage.start());
            passage = passage.through(restarts.around(new Span(passage.end(), twiceAsFar)));
            trial = parse(passage, edits, language);
        }
        return trial;
    }

    /** The preamble also keeps the passage's first line from being taken for front matter. */
    private Optional<Trial> parse(Span passage, List<Edit> edits, Options language) {
        return within(
                passage.end() - passage.start(),
                () -> new Trial(
                        passage.start() == 0 ? "" : labels.definitionsFor(passage) + "\n" + restarts.openersOf(passage),
                        source.of(passage),
                        passage.start(),
                        leaves.subMap(passage.start(), passage.end()).values(),
                        edits,
                        language));
    }

    private Optional<Trial> within(int characters, Supplier<Trial> trial) {
        budget -= characters;
        if (budget < 0) {
            return Optional.empty();
        }
        try {
            return Optional.of(trial.get());
        } catch (ModelLimitException e) {
            return Optional.empty(); // What the model refuses is no advice.
        }
    }

    /** Where titles absorb lines, an edit that brings a definition about can reach any distance. */
    private Span withAbsorbedTitles(Span passage) {
        boolean absorbs = options.readings().definitionTitle() != Readings.DefinitionTitle.PARAGRAPH;
        return absorbs && source.of(passage).contains("]:")
                ? new Span(passage.start(), source.text().length())
                : passage;
    }
}
