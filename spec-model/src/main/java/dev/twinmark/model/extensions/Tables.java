package dev.twinmark.model.extensions;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.commonmark.Definitions;
import dev.twinmark.model.commonmark.HtmlBlocks;
import dev.twinmark.model.commonmark.IndentedCode;
import dev.twinmark.model.commonmark.ListItems;
import dev.twinmark.model.commonmark.Paragraphs;
import dev.twinmark.model.commonmark.ThematicBreaks;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.TreeFunction;
import dev.twinmark.model.grammar.Value.Name;

/** Tables. */
final class Tables {
    private Tables() {}

    static final Chapter CHAPTER = new Chapter("table", "Tables");

    private static final Name X = name("x");
    private static final Name HEAD_ROW = name("head");
    private static final Name COLUMNS = name("columns");

    static final Ref TABLE =
            CHAPTER.rule("table(c)", """
            The line above a delimiter row is a table's header, if it has as many cells and is not the end of an
            absorbed title. The lines before it stay definitions and a paragraph.""").is(c -> node("Table", Tables.HEAD.of(c), many(Tables.ROW.of(c))));

    static final Ref HEAD = CHAPTER.helper("table.head(c)", "A header and its delimiter row.")
            .is(c -> sequence(
                    ahead(REST, EOL, bind(COLUMNS, Tables.DELIMITER_ROW.of(c))),
                    bind(HEAD_ROW, Tables.CELLS),
                    test(equal(count(HEAD_ROW, "Row", "Cell"), count(COLUMNS, "Column"))),
                    Tables.DELIMITER_ROW.of(c)));

    static final Ref DELIMITER_ROW = CHAPTER.rule("table.delimiter-row(c)", """
            A line that would go on with a paragraph, is not lazy, is indented by at most three columns and holds a `|`
            or a `:`. Each of its cells is hyphens, with perhaps a colon at either end for the alignment.""")
            .is(c -> sequence(
                    ahead(all(c), INDENT, not(SPACE), many(among(" \t\0-")), among("|:")),
                    Paragraphs.CONTINUATION.of(c),
                    INDENT,
                    optional(literal("|")),
                    oneOrMore(Tables.COLUMN),
                    LINE_END));

    static final Ref COLUMN = CHAPTER.helper("table.column", "A cell of the delimiter row.")
            .is(() -> sequence(
                    many(SPACE),
                    node("Column", keep(optional(literal(":")), oneOrMore(literal("-")), optional(literal(":")))),
                    many(SPACE),
                    firstOf(literal("|"), ahead(EOL))));

    static final Ref ROW = CHAPTER.rule("table.row(c)", """
            A following line is a row if it has all the containers' prefixes and a cell, and starts no other block.""").is(c -> sequence(all(c), not(Tables.END), Tables.CELLS));

    static final Ref END = CHAPTER.helper("table.end", """
            The start of another block, as judged where no paragraph is open.""")
            .is(() -> firstOf(
                    IndentedCode.LINE,
                    ThematicBreaks.BREAK,
                    Paragraphs.INTERRUPTION.of(ListItems.START),
                    sequence(INDENT, HtmlBlocks.LONE_TAG)));

    static final Ref CELLS = CHAPTER.helper("table.cells", "A line of one or more cells.")
            .is(() -> node("Row", many(SPACE), optional(literal("|")), oneOrMore(Tables.CELL), LINE_END));

    static final Ref CELL = CHAPTER.rule("table.cell", """
            A row is trimmed, loses one leading `|`, and is split at every other `|`. What follows the last is a cell
            unless it is empty. Each cell is trimmed.""")
            .is(() -> sequence(
                    not(LINE_END),
                    many(SPACE),
                    firstOf(
                            sequence(node("Cell", NOTHING), literal("|")),
                            sequence(
                                    node(
                                            "Cell",
                                            oneOrMore(
                                                    keep(many(SPACE)),
                                                    firstOf(
                                                            Tables.ESCAPED_PIPE,
                                                            keep(firstOf(
                                                                    oneOrMore(except(" \t\0\n|\\")), literal("\\")))))),
                                    many(SPACE),
                                    optional(literal("|"))))));

    static final Ref ESCAPED_PIPE =
            CHAPTER.rule("table.escaped-pipe", """
            A `|` directly after a backslash does not end a cell. The two become a `|` before inlines are read, even in
            a code span.""").is(() -> sequence(literal("\\|"), emit("|")));

    static final Ref WRAP = CHAPTER.replace(Paragraphs.WRAP, "Definitions and paragraphs stop before a table's header.")
            .is(c -> sequence(Paragraphs.WRAP.base(c), not(HEAD.of(c))));

    static final Ref DEFINITION = CHAPTER.replace(Definitions.DEFINITION, "A table's header starts no definition.")
            .is(c -> sequence(not(HEAD.of(c)), Definitions.DEFINITION.base(c)));

    static final Ref TEXT = CHAPTER.replace(Paragraphs.TEXT, """
            A table may stand in place of a paragraph, or directly after one.""")
            .is(c -> firstOf(
                    TABLE.of(c),
                    sequence(
                            bind(X, Paragraphs.TEXT.base(c)),
                            optional(
                                    test(isFalse(has(X, "SetextHeading"))), Paragraphs.CONTINUES.of(c), TABLE.of(c)))));

    static final TreeFunction FIT_ROWS = CHAPTER.function("fit-rows", """
            Each row of a table gets as many cells as there are columns: excess cells are dropped, and missing ones are
            added, empty. A cell has the alignment of its column.""");
}
