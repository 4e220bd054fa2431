package dev.twinmark.model.extension;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.among;
import static dev.twinmark.model.kit.Characters.except;
import static dev.twinmark.model.kit.Combinators.END;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.located;
import static dev.twinmark.model.kit.Combinators.maybe;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Combinators.readAll;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.after;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.oneOrMore;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.tree.Span;
import java.util.List;
import org.jparsec.Parser;

/** From a line to cells. */
public final class TableRows {
    private TableRows() {}

    /** A row's trimmed line, and each cell's trimmed text. */
    record Row(Span span, List<Excerpt> cells) {
        int width() {
            return cells.size();
        }

        boolean hasCells() {
            return !cells.isEmpty();
        }
    }

    private static final Rule ESCAPED_PIPE_RULE = rule("table.escaped-pipe", "table", """
            A `|` directly after a backslash does not end a cell. The two become a `|` before inlines are read, even
            in a code span.""");

    private static final Parser<Excerpt> ESCAPED_PIPE = ESCAPED_PIPE_RULE.is(
            excerpt(literal("\\|")).map(written -> written.replacedBy("|")), nearMiss(literal("\\")));

    static final Rule CELL = rule("table.cell", "table", """
            A row is trimmed, loses one leading `|`, and is split at every other `|`. What follows the last is a
            cell unless it is empty. Each cell is trimmed.""");

    private static final Parser<Excerpt> CELL_TEXT = located(
            firstOf(ESCAPED_PIPE, excerpt(firstOf(oneOrMore(except("\\|")), literal("\\"))))
                    .many(),
            (written, parts) -> (parts.isEmpty() ? written : Excerpt.join(parts)).trimmed());

    private static final Parser<List<Excerpt>> CELLS = sequence(
            maybe(literal("|")),
            CELL.is(sequence(not(END), CELL_TEXT).followedBy(maybe(literal("|"))), nearMiss(after(among("|"))))
                    .many());

    static Row of(Excerpt line) {
        return new Row(line.trimmed().span(), readAll(CELLS, line.trimmed()));
    }
}
