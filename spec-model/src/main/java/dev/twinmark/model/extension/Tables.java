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
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Combinators.read;
import static dev.twinmark.model.kit.Combinators.where;
import static dev.twinmark.model.kit.Loops.concat;
import static dev.twinmark.model.kit.Loops.each;
import static dev.twinmark.model.kit.Loops.flatten;
import static dev.twinmark.model.kit.Loops.lastOf;
import static dev.twinmark.model.kit.Loops.zip;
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
import java.util.Collections;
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

    private record Delimiters(Span span, List<Alignment> columns) {
        int width() {
            return columns.size();
        }
    }

    private static final Parser<?> RULED_LINE =
            sequence(UP_TO_THREE_COLUMNS, before(among("|:-")), through(SPACING.or("-"), one(among("|:"))));

    private static Parser<Delimiters> delimiterRow(Containers in) {
        Parser<Excerpt> line = in.line(RULED_LINE).peek().next(ruled -> Continuation.prefixedLine(in));
        return DELIMITER_ROW.is(
                line.map(TableRows::of).next(row -> given(delimiters(row))),
                nearMiss(sequence(in.prefixAsFarAsItGoes(), ANY_COLUMNS, RULED_LINE)));
    }

    private static Optional<Delimiters> delimiters(TableRows.Row row) {
        List<Alignment> columns =
                flatten(row.cells(), cell -> read(ALIGNMENT, cell).stream().toList());
        return row.hasCells() && columns.size() == row.width()
                ? Optional.of(new Delimiters(row.span(), columns))
                : Optional.empty();
    }

    private static final Rule ROW = rule("table.row", "table", """
            A following line is a row if it has all the containers' prefixes and a cell, and starts no other block.
            Excess cells are dropped and missing ones are added.""");

    private static Parser<TableRows.Row> bodyRow(Containers in) {
        Parser<TableRows.Row> row = where(TEXT_LINE.map(TableRows::of), TableRows.Row::hasCells);
        return ROW.is(
                in.line(sequence(not(Blocks.startOtherThanContent(in)), row)),
                nearMiss(sequence(in.prefixAsFarAsItGoes(), NON_BLANK_LINE)));
    }

    private static TableRow row(TableRows.Row row, boolean header, List<Alignment> columns, Draft.Inlines inlines) {
        int missing = Math.max(0, columns.size() - row.width());
        Limits.spend((long) STEPS_PER_CELL * missing);
        List<Excerpt> texts = concat(
                row.cells(),
                Collections.nCopies(missing, Excerpt.standingFor(row.span().atEnd(), "")));
        return new TableRow(
                row.span(), ROW.id(), header, zip(columns, texts, (column, text) -> cell(text, column, inlines)));
    }

    private static TableCell cell(Excerpt text, Alignment alignment, Draft.Inlines inlines) {
        return new TableCell(text.span(), TableRows.CELL.id(), alignment, inlines.of(text));
    }

    private static final Rule TABLE = rule("table", "table", """
            The line above a delimiter row is a table's header, if it has as many cells and is not the end of an
            absorbed title. The lines before it stay definitions and a paragraph.""");

    public static Parser<List<Draft>> headedByLastLine(Content content, Containers in) {
        return head(content, in)
                .next(head -> bodyRow(in).many().map(body -> concat(above(content, in), List.of(table(head, body)))));
    }

    private record Head(TableRows.Row header, Delimiters delimiters) {}

    public static Parser<?> delimiterRowUnder(Content content, Containers in) {
        return head(content, in);
    }

    private static Parser<Head> head(Content content, Containers in) {
        return in.has(Extension.TABLE) && !content.endsInAbsorbedTitle()
                ? where(delimiterRow(in).map(row -> new Head(TableRows.of(content.lastLine()), row)), Tables::isEven)
                : never();
    }

    private static boolean isEven(Head head) {
        return TABLE.holds(
                head.header().span(), head.header().width() == head.delimiters().width());
    }

    private static List<Draft> above(Content content, Containers in) {
        return Paragraphs.definitionsAndParagraph(content.text().withoutLastLine(), in);
    }

    private static Draft table(Head head, List<TableRows.Row> body) {
        List<Alignment> columns = head.delimiters().columns();
        Span end = body.isEmpty() ? head.delimiters().span() : lastOf(body).span();
        Span span = head.header().span().through(end);
        return Draft.of(span, inlines -> {
            TableRow first = row(head.header(), true, columns, inlines);
            List<TableRow> others = each(body, row -> row(row, false, columns, inlines));
            return new Table(span, TABLE.id(), concat(List.of(first), others));
        });
    }
}
