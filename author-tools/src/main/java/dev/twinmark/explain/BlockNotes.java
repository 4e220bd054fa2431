package dev.twinmark.explain;

import dev.twinmark.explain.internal.CutDefinition;
import dev.twinmark.explain.internal.Parse;
import dev.twinmark.explain.internal.Rules;
import dev.twinmark.explain.internal.Trial;
import dev.twinmark.explain.internal.UnderlinedLine;
import dev.twinmark.explain.internal.UnderlinedText;
import dev.twinmark.explain.internal.Words;
import dev.twinmark.model.trace.Decision.ContentEnded;
import dev.twinmark.model.trace.Decision.DefinitionCut;
import dev.twinmark.model.trace.Decision.LooseList;
import dev.twinmark.model.trace.Decision.Outranked;
import dev.twinmark.model.tree.Block.ListBlock;
import dev.twinmark.model.tree.Block.ListItem;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Puts the model's decisions about lines into words. */
record BlockNotes(Parse parse, Notebook notebook) {
    void write() {
        UnderlinedLine.in(parse).forEach(this::headingLost);
        UnderlinedText.in(parse).forEach(this::severalLines);
        parse.decisions(Outranked.class).forEach(this::outranked);
        parse.decisions(ContentEnded.class).forEach(this::paragraphEnded);
        CutDefinition.in(parse).forEach(this::definitionCut);
        parse.decisions(LooseList.class)
                .map(LooseList::list)
                .distinct()
                .forEach(list -> looseList(list, parse.blankLinesThatLoosen(list)));
    }

    private void headingLost(UnderlinedLine line) {
        String winner = Words.construct(line.winner());
        notebook.note(Note.Kind.OUTRANKED, line.text(), Rules.PRECEDENCE)
                .relatedTo(line.underline())
                .lost(Rules.SETEXT_HEADING)
                .advice(line::waysToHeading)
                .alternatives(line::readings)
                .says("Line " + lineOf(line.text()) + " is underlined, but it also starts " + Words.a(winner)
                        + ", and the " + winner
                        + " rule won. The heading rule lost because only paragraph text can be a setext heading, and a line is"
                        + " paragraph text only if it starts no other block. The underline on line "
                        + lineOf(line.underline())
                        + " became " + line.fateOfUnderline() + ".");
    }

    private void severalLines(UnderlinedText heading) {
        if (heading.lines() > 1) {
            notebook.note(Note.Kind.MULTI_LINE_HEADING, heading.span(), "setext.lines.paragraph")
                    .advice(() -> heading.headingOfLastLine().stream().toList())
                    .alternatives(heading::readings)
                    .says("The underline on line " + lineOf(heading.underline())
                            + " makes a heading of the whole paragraph above it, all " + heading.lines() + " lines.");
        }
    }

    private void outranked(Outranked line) {
        if (line.loser().equals(Rules.SETEXT_HEADING)) {
            return; // UnderlinedLine has more to say about these.
        }
        String winner = Words.construct(line.winner());
        String loser = Words.construct(line.loser());
        String message = line.winner().equals(Rules.PARAGRAPH)
                ? "Elsewhere this line would start " + Words.a(loser)
                        + ". Here it comes directly after paragraph text, which it may not interrupt, so it is more text."
                : "This line fits both the " + winner + " rule and the " + loser + " rule. The " + winner
                        + " rule is tried first, and won.";
        Predicate<Trial> loserWins = trial -> trial.has(
                line.span().start(),
                node -> node.rule().equals(line.loser())
                        && trial.startsOnLineOf(node, line.span().start()));
        notebook.note(Note.Kind.OUTRANKED, line.span(), line.rule())
                .lost(line.loser())
                .advice(() -> parse
                        .trials()
                        .advise(
                                "To get " + Words.a(loser) + ", put a blank line before it.",
                                List.of(parse.edits()
                                        .blankLineBefore(line.span().start())),
                                loserWins)
                        .stream()
                        .toList())
                .alternatives(() -> hasRivalReadings(line)
                        ? parse.trials()
                                .readings(
                                        line.span(),
                                        trial -> loserWins.test(trial) ? Optional.of(Words.a(loser)) : Optional.empty())
                        : List.of())
                .says(message);
    }

    private static boolean hasRivalReadings(Outranked line) {
        return line.winner().equals(Rules.UNDERLINE) || line.loser().equals(Rules.THEMATIC_BREAK);
    }

    /** Only a block that starts in the middle of a sentence, and beside its paragraph, is likely to be a surprise. */
    private void paragraphEnded(ContentEnded ended) {
        int start = ended.span().start();
        int last = ended.content().end() - 1;

        boolean inMidSentence = Character.isLetterOrDigit(parse.source().text().codePointBefore(last + 1))
                || parse.source().text().charAt(last) == ',';
        boolean beside = parse.leafAt(last) instanceof Paragraph paragraph
                && parse.parentOf(paragraph).span().contains(ended.span());
        boolean usual = ended.rule().equals(Rules.BLANK_LINE)
                || (ended.rule().equals(Rules.LIST) && parse.parentOf(parse.leafAt(last)) instanceof ListItem)
                || parse.cutsDefinition(ended.span());
        if (inMidSentence && beside && !usual) {
            notebook.note(Note.Kind.PARAGRAPH_ENDED, ended.span(), "paragraph.interruption")
                    .lost("paragraph.continuation")
                    .advice(() -> parse
                            .edits()
                            .escape(start)
                            .flatMap(escape -> parse.trials()
                                    .advise(
                                            "To go on with the paragraph, write "
                                                    + parse.edits().shown(escape) + ".",
                                            List.of(escape),
                                            trial -> trial.joins(
                                                    Paragraph.class,
                                                    ended.content().end() - 1,
                                                    start)))
                            .stream()
                            .toList())
                    .says("This line starts " + Words.a(Words.construct(ended.rule()))
                            + ", which ends the paragraph above it even without a blank line.");
        }
    }

    private void definitionCut(CutDefinition definition) {
        DefinitionCut cut = definition.cut();
        notebook.note(Note.Kind.DEFINITION_CUT, cut.definition(), cut.rule())
                .relatedTo(cut.span())
                .lost(Rules.DEFINITION)
                .advice(() -> definition.repair().stream().toList())
                .alternatives(definition::readings)
                .says("Line " + lineOf(cut.span()) + " " + definition.cause()
                        + ", which ended this definition while its " + Words.of(cut.part())
                        + " was still to be completed. Definitions are cut from a run of paragraph lines, so whatever ends a paragraph ends a definition. "
                        + (definition.survives()
                                ? "The definition stands, without the title."
                                : "What had been read of it is ordinary text."));
    }

    private void looseList(Span list, List<LooseList> blankLines) {
        for (LooseList blank : blankLines) {
            boolean first = blank.equals(blankLines.get(0));
            boolean insideItem = parse.innermost(blank.span()) instanceof ListItem;
            notebook.note(Note.Kind.LOOSE_LIST, blank.span(), blank.rule())
                    .relatedTo(first ? list : blank.span())
                    .advice(() -> first ? tightened(list, blankLines).stream().toList() : List.of())
                    .says("Line " + lineOf(blank.span()) + " is a blank line between "
                            + (insideItem ? "two blocks of an item" : "two items")
                            + ". It makes the list that starts on line " + lineOf(list)
                            + " loose, so the text of every item is wrapped in <p>.");
        }
    }

    private Optional<Advice> tightened(Span list, List<LooseList> blankLines) {
        List<Edit> removals = blankLines.stream()
                .map(blank -> parse.edits().withoutLine(lineOf(blank.span())))
                .distinct()
                .toList();
        String lines =
                removals.size() == 1 ? "this line" : "the " + removals.size() + " blank lines that make it loose";
        return parse.trials()
                .advise(
                        "To get a tight list, remove " + lines + ".",
                        list,
                        removals,
                        trial -> trial.keepsLeaves()
                                && trial.has(
                                        list.start(),
                                        node -> node instanceof ListBlock found
                                                && found.tight()
                                                && trial.startsAt(found, list.start())));
    }

    private int lineOf(Span span) {
        return parse.source().lineOf(span.start());
    }
}
