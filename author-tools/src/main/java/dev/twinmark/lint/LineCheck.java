package dev.twinmark.lint;

import dev.twinmark.explain.Edit;
import dev.twinmark.explain.internal.Edits;
import dev.twinmark.explain.internal.FailedTable;
import dev.twinmark.explain.internal.Parse;
import dev.twinmark.explain.internal.Source;
import dev.twinmark.explain.internal.Ways;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Heading;
import dev.twinmark.model.tree.Block.ListItem;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds lines of a paragraph that were meant as a heading or as a table. */
record LineCheck(Parse parse, Findings findings) {
    private static final Pattern HASHES = Pattern.compile("(#{1,6}+)(?![0-9]++$)(?=[\\p{L}\\p{N}`*_\\[\\p{So}])");
    private static final Pattern CLOSING_HASHES = Pattern.compile("(?<=[^#\\s\\\\])#++$");

    /** A number, a colour, a directive, a constant, or one of several tags. */
    private static final Pattern NO_TITLE = Pattern.compile(
            "#(?:[0-9]|\\p{XDigit}{3}(?:\\p{XDigit}{3})?\\b|(?:include|define|import|pragma|if|ifn?def|endif|region|endregion)\\b|[A-Z0-9_-]{2,}:|[_\\[]|.*#\\p{L})");

    private static final int LONGEST_TITLE = 60;

    void run() {
        Source source = parse.source();
        for (Block leaf : parse.leaves()) {
            if (leaf instanceof Paragraph) {
                List<Span> lines = source.linesOf(leaf);
                lines.forEach(line ->
                        source.lookingAt(HASHES, line).ifPresent(hashes -> heading(leaf, line, Source.spanOf(hashes))));
                lines.stream()
                        .skip(1)
                        .filter(line -> FailedTable.looksLikeDelimiterRow(source, line)
                                && parse.literals().has(line.start()))
                        .findFirst()
                        .flatMap(line -> FailedTable.at(parse, leaf, line))
                        .ifPresent(this::table);
            }
        }
    }

    private void table(FailedTable table) {
        findings.add(
                Code.BROKEN_TABLE,
                table.delimiters(),
                table.header().through(table.delimiters()),
                "this delimiter row makes no table: " + table.cause(),
                table.ways());
    }

    private void heading(Block paragraph, Span line, Span hashes) {
        int level = hashes.end() - hashes.start();
        boolean opensDocument = parse.leaves().get(0).span().start() == line.start();
        if (!parse.literals().has(line.start()) || (level == 1 && !isTitle(paragraph, line, opensDocument))) {
            return;
        }
        Source source = parse.source();
        List<Edit> spaces = new ArrayList<>(List.of(Edits.insert(hashes.end(), " ")));
        source.find(CLOSING_HASHES, line)
                .filter(closing -> level > 1 && closing.group().length() > 1)
                .forEach(closing -> spaces.add(Edits.insert(closing.start(), " ")));
        parse.trials()
                .advise(
                        "To get a heading, put a space after the " + source.of(hashes) + ".",
                        line,
                        spaces,
                        trial -> trial.has(
                                line.start(), node -> node instanceof Heading && trial.startsAt(node, line.start())))
                .ifPresent(spaced -> findings.add(
                        Code.UNSPACED_HEADING,
                        line,
                        line,
                        "this is no heading: a space must follow the " + source.of(hashes),
                        Ways.evident(Optional.of(spaced))
                                .evidentOnlyIf(level > 1
                                        || (opensDocument && !source.of(line).endsWith("#")))));
    }

    /** One {@code #} also starts a tag, an issue's number and a line of C, so the line must look like a title. */
    private boolean isTitle(Block paragraph, Span line, boolean opensDocument) {
        Source source = parse.source();
        Looks looks = new Looks(source);
        boolean tag = Character.isLowerCase(source.at(line.start() + 1));
        return paragraph.span().start() == line.start()
                && !(parse.parentOf(paragraph) instanceof ListItem)
                && source.lookingAt(NO_TITLE, line).isEmpty()
                && looks.width(line) <= LONGEST_TITLE
                && !looks.endsSentence(line)
                && (!tag
                        || (opensDocument
                                && parse.leaves().size() > 1
                                && !source.of(line).contains(" ")));
    }
}
