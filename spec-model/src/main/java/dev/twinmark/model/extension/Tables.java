package dev.twinmark.model.extension;

import static dev.twinmark.model.flow.Lines.ANY_COLUMNS;
import static dev.twinmark.model.flow.Lines.NON_BLANK_LINE;
import static dev.twinmark.model.flow.Lines.SPACING;
import static dev.twinmark.model.flow.Lines.TEXT_LINE;
import static dev.twinmark.model.flow.Lines.UP_TO_THREE_COLUMNS;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.among;
import static dev.twinmark.model.kit.Combinators.END;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.given;
import static dev.twinmark.model.kit.Combinators.lazily;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Combinators.onlyIf;
import static dev.twinmark.model.kit.Combinators.read;
import static dev.twinmark.model.kit.Combinators.where;
import static dev.twinmark.model.kit.Loops.concat;
import static dev.twinmark.model.kit.Loops.each;
import static dev.twinmark.model.kit.Loops.flatten;
import static dev.twinmark.model.kit.Loops.lastOf;
import static dev.twinmark.model.kit.Loops.zipPadded;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.before;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.one;
import static dev.twinmark.model.kit.Scan.runOf;
import static dev.twinmark.model.kit.Scan.through;
import static org.jparsec.Parsers.never;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.content.Content;
import dev.twinmark.model.content.Paragraphs;
import dev.twinmark.model.flow.Blocks;
import dev.twinmark.model.flow.Containers;
import dev.twinmark.model.flow.Continuation;
import dev.twinmark.model.flow.Draft;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Limits;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.tree.Block.Alignment;
import dev.twinmark.model.tree.Block.Table;
import dev.twinmark.model.tree.Block.TableCell;
import dev.twinmark.model.tree.Block.TableRow;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Optional;
import org.jparsec.Parser;

/** Tables. */
public final class Tables {
    private Tables() {}

    /** An added cell is output that no input pays for, so it counts as this much work. */
    private static final int STEPS_PER_CELL = 50;

    public static final Rule DELIMITER_ROW = rule("table.delimiter-row", "table", """
            A line that would go on with a paragraph, is not lazy, is indented by at most three columns and holds a
            `|` or a `:`. Each of its cells is hyphens, with perhaps a colon at either end for the alignment.""");

    private static final Parser<Alignment> ALIGNMENT = firstOf(
                    sequence(literal(":"), runOf('-'), literal(":")).retn(Alignment.CENTER),
                    sequence(literal(":"), runOf('-')).retn(Alignment.LEFT),
                    sequence(runOf('-'), literal(":")).retn(Alignment.RIGHT),
                    runOf('-').retn(Alignment.NONE))
            .followedBy(END);

    private record Delimiters(Span span, List<Alignment> columns) {}

    private static final Parser<?> RULED_LINE =
            sequence(UP_TO_THREE_COLUMNS, before(among("|:-")), through(SPACING.or("-"), one(among("|:"))));

    private static Parser<Delimiters> delimiterRow(Containers in) {
        return DELIMITER_ROW.is(
                sequence(in.line(RULED_LINE).peek(), lazily(() -> Continuation.prefixedLine(in)))
                        .next(line -> given(delimiters(TableRows.of(line)))),
                nearMiss(sequence(in.prefixAsFarAsItGoes(), ANY_COLUMNS, RULED_LINE)));
    }

    private static Optional<Delimiters> delimiters(TableRows.Row row) {
        List<Alignment> columns =
                flatten(row.cells(), cell -> read(ALIGNMENT, cell).stream().toList());
        return !columns.isEmpty() && columns.size() == row.cells().size()
                ? Optional.of(new Delimiters(row.span(), columns))
                : Optional.empty();
    }

    private static final Rule ROW = rule("table.row", "table", """
            A following line is a row if it has all the containers' prefixes and a cell, and starts no other block.
            Excess cells are dropped and missing ones are added.""");

    private static Parser<TableRows.Row> bodyRow(Containers in) {
        return ROW.is(
                in.line(sequence(
                        not(Blocks.startOtherThanContent(in)),
                        where(TEXT_LINE.map(TableRows::of), row -> !row.cells().isEmpty()))),
                nearMiss(sequence(in.prefixAsFarAsItGoes(), NON_BLANK_LINE)));
    }

    private static TableRow row(TableRows.Row row, boolean header, List<Alignment> columns, Draft.Inlines inlines) {
        Limits.spend(
                (long) STEPS_PER_CELL * Math.max(0, columns.size() - row.cells().size()));
        List<TableCell> cells = zipPadded(
                columns,
                row.cells(),
                (alignment, text) -> new TableCell(
                        text.map(Excerpt::span).orElse(row.span().atEnd()),
                        TableRows.CELL.id(),
                        alignment,
                        text.map(inlines::of).orElse(List.of())));
        return new TableRow(row.span(), ROW.id(), header, cells);
    }

    private static final Rule TABLE = rule("table", "table", """
            The line above a delimiter row is a table's header, if it has as many cells. The lines before it stay
            definitions and a paragraph.""");

    public static Parser<List<Draft>> headedByLastLine(Content content, Containers in) {
        return !in.has(Extension.TABLE)
                ? never()
                : delimiterRow(in).next(delimiters -> {
                    TableRows.Row header = TableRows.of(content.lines().last());
                    return onlyIf(
                                    TABLE.holds(
                                            header.span(),
                                            header.cells().size()
                                                    == delimiters.columns().size()),
                                    bodyRow(in).many())
                            .map(body -> concat(
                                    Paragraphs.definitionsAndParagraph(
                                            content.text().withoutLastLine(), in),
                                    List.of(table(header, delimiters, body))));
                });
    }

    private static Draft table(TableRows.Row header, Delimiters delimiters, List<TableRows.Row> body) {
        Span span = header.span()
                .through(body.isEmpty() ? delimiters.span() : lastOf(body).span());
        return Draft.of(
                span,
                inlines -> new Table(
                        span,
                        TABLE.id(),
                        concat(
                                List.of(row(header, true, delimiters.columns(), inlines)),
                                each(body, row -> row(row, false, delimiters.columns(), inlines)))));
    }
}
