package dev.twinmark.explain.internal;

import dev.twinmark.explain.Advice;
import dev.twinmark.explain.Alternative;
import dev.twinmark.explain.Edit;
import dev.twinmark.model.trace.Decision.Outranked;
import dev.twinmark.model.tree.Block.Heading;
import dev.twinmark.model.tree.Block.ListBlock;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.Block.ThematicBreak;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A line over an underline that is no heading, because it starts another block.
 *
 * @param text the line, from the marker of that block
 * @param winner the rule of that block
 */
public record UnderlinedLine(Parse parse, Span text, Span underline, String winner) {
    private static final Pattern RUN = Pattern.compile("-++|=++");

    /** In source order. */
    public static List<UnderlinedLine> in(Parse parse) {
        Stream<UnderlinedLine> outranked = parse.decisions(Outranked.class)
                .filter(line -> line.loser().equals(Rules.SETEXT_HEADING))
                .flatMap(line -> at(parse, line.span().start(), line.winner()).stream());
        // A list's later items are read by the list's own rule, with no contest, so the model is asked about each.
        Stream<UnderlinedLine> laterItems = parse.document()
                .all(ListBlock.class)
                .flatMap(list -> list.children().stream().skip(1))
                .flatMap(item -> at(parse, item.span().start(), Rules.LIST).stream())
                .filter(line -> line.escaped().isPresent());
        NavigableMap<Integer, UnderlinedLine> innermost = new TreeMap<>();
        Stream.concat(outranked, laterItems)
                .forEach(line -> innermost.merge(
                        line.underline.start(),
                        line,
                        (one, other) -> one.text.start() >= other.text.start() ? one : other));
        return List.copyOf(innermost.values());
    }

    private static Optional<UnderlinedLine> at(Parse parse, int start, String winner) {
        Source source = parse.source();
        Span underline = source.restOfLine(source.afterPrefixes(source.lineOf(start) + 1));
        if (!RUN.matcher(source.of(underline)).matches()) {
            return Optional.empty();
        }
        Node holder = parse.leafAt(underline.start()); // A heading, code or an empty item has a use for it.
        return holder instanceof ThematicBreak || holder instanceof Paragraph
                ? Optional.of(new UnderlinedLine(parse, source.restOfLine(start), underline, winner))
                : Optional.empty();
    }

    public String fateOfUnderline() {
        return parse.leafAt(underline.start()) instanceof ThematicBreak ? "a thematic break" : "ordinary text";
    }

    public List<Advice> waysToHeading() {
        return Stream.of(escaped(), withHashes(), insideContainer())
                .flatMap(Optional::stream)
                .toList();
    }

    /** The marker becomes part of the heading's text. */
    public Optional<Advice> escaped() {
        return parse.edits().escape(text.start()).flatMap(escape -> {
            String written = parse.edits().shown(escape);
            return advise("To get a heading, escape the marker: write " + written + ".", this::isHeading, escape)
                    .or(() -> advise(
                            "To get a heading, put a blank line before it and write " + written + ".",
                            this::isHeading,
                            parse.edits().blankLineBefore(text.start()),
                            escape));
        });
    }

    private Optional<Advice> withHashes() {
        String hashes = parse.source().of(underline).startsWith("=") ? "# " : "## ";
        int endOfLine =
                parse.source().line(parse.source().lineOf(underline.start())).end();
        String written = Words.code(hashes + parse.source().of(text));
        return isContainer()
                ? advise(
                        "To get a heading with no underline, write " + written + ".",
                        trial -> trial.joins(Heading.class, text.start(), text.end() - 1),
                        Edits.insert(text.start(), hashes),
                        new Edit(text.end(), endOfLine, ""))
                : Optional.empty();
    }

    private Optional<Advice> insideContainer() {
        int contentStart = parse.leafAt(text.end() - 1).span().start();
        if (!isContainer() || contentStart <= text.start()) {
            return Optional.empty();
        }
        Source source = parse.source();
        int line = source.lineOf(text.start());
        String prefixes =
                source.of(new Span(source.line(line).start(), contentStart)).replaceAll("[^>\\t]", " ");
        String how = winner.equals(Rules.QUOTE)
                ? "start the underline with > too."
                : "indent the underline as far as the text.";
        return advise(
                "To get a heading inside the " + Words.construct(winner) + ", " + how,
                trial -> trial.joins(Heading.class, contentStart, underline.start()),
                new Edit(source.line(line + 1).start(), underline.start(), prefixes));
    }

    private boolean isContainer() {
        return winner.equals(Rules.LIST) || winner.equals(Rules.QUOTE);
    }

    private Optional<Advice> advise(String description, Predicate<Trial> goal, Edit... edits) {
        return parse.trials().advise(description, text.through(underline), List.of(edits), goal);
    }

    private boolean isHeading(Trial trial) {
        return trial.find(Heading.class, underline.start())
                .filter(heading -> trial.covers(heading, text.start()) && trial.startsOnLineOf(heading, text.start()))
                .isPresent();
    }

    public List<Alternative> readings() {
        return parse.trials().readings(text.through(underline), trial -> {
            if (isHeading(trial)) {
                return Optional.of("the heading " + Words.quoted(parse.source().of(text)));
            }
            return trial.find(Heading.class, underline.start())
                    .map(heading -> "a heading inside the " + Words.construct(winner));
        });
    }
}
