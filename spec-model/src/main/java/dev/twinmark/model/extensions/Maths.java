package dev.twinmark.model.extensions;

import static dev.twinmark.model.commonmark.Lines.ALPHANUMERIC;
import static dev.twinmark.model.commonmark.Lines.EOL;
import static dev.twinmark.model.commonmark.Lines.INDENT;
import static dev.twinmark.model.commonmark.Lines.LINE_END;
import static dev.twinmark.model.commonmark.Lines.LITERAL_LINE;
import static dev.twinmark.model.commonmark.Lines.SPACE;
import static dev.twinmark.model.grammar.Combinators.ANY;
import static dev.twinmark.model.grammar.Combinators.ahead;
import static dev.twinmark.model.grammar.Combinators.all;
import static dev.twinmark.model.grammar.Combinators.among;
import static dev.twinmark.model.grammar.Combinators.behind;
import static dev.twinmark.model.grammar.Combinators.bind;
import static dev.twinmark.model.grammar.Combinators.except;
import static dev.twinmark.model.grammar.Combinators.firstOf;
import static dev.twinmark.model.grammar.Combinators.keep;
import static dev.twinmark.model.grammar.Combinators.literal;
import static dev.twinmark.model.grammar.Combinators.many;
import static dev.twinmark.model.grammar.Combinators.node;
import static dev.twinmark.model.grammar.Combinators.not;
import static dev.twinmark.model.grammar.Combinators.oneOrMore;
import static dev.twinmark.model.grammar.Combinators.optional;
import static dev.twinmark.model.grammar.Combinators.sequence;
import static dev.twinmark.model.grammar.Values.length;
import static dev.twinmark.model.grammar.Values.name;

import dev.twinmark.model.commonmark.Blocks;
import dev.twinmark.model.commonmark.FencedCode;
import dev.twinmark.model.commonmark.Inlines;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.grammar.Value.Name;

/** Math in text, and between two lines of dollar signs. */
final class Maths {
    private Maths() {}

    static final Chapter CHAPTER = new Chapter("math", "Math");

    private static final Name I = name("i");

    static final Ref INLINE = CHAPTER.rule("math.inline", """
            One `$`, after no letter or digit and before no spacing, opens math. The next `$` must close it: after no
            spacing, and before no `$`, letter or digit. A pair of backticks just inside is dropped.""")
            .is(() -> node(
                    "InlineMath",
                    not(behind(ALPHANUMERIC)),
                    literal("$"),
                    not(among("$ \t\n")),
                    firstOf(Maths.IN_BACKTICKS, keep(many(Maths.CHARACTER))),
                    not(behind(among(" \t\n"))),
                    literal("$"),
                    not(among("$A-Za-z0-9"))));

    static final Ref IN_BACKTICKS = CHAPTER.helper("math.backticks", """
            Content of three or more characters that starts and ends with a backtick.""")
            .is(() -> sequence(
                    literal("`"),
                    keep(oneOrMore(firstOf(
                            sequence(literal("\\"), ahead(literal("`$"))),
                            sequence(not(literal("`$")), Maths.CHARACTER)))),
                    literal("`")));

    static final Ref CHARACTER =
            CHAPTER.helper("math.character", """
            In the search for the end, a backslash hides the character after it.""").is(() -> firstOf(sequence(literal("\\"), ANY), except("$")));

    static final Ref DISPLAY = CHAPTER.rule("math.display", """
            A run of exactly two `$` opens display math, which ends at the next such run. A run that opens nothing is
            text.""")
            .is(() -> node(
                    "DisplayMath",
                    Maths.TWO,
                    keep(many(not(Maths.TWO), firstOf(CHARACTER, oneOrMore(literal("$"))))),
                    Maths.TWO));

    static final Ref TWO = CHAPTER.helper("math.two", "Two dollar signs, and no more.")
            .is(() -> sequence(literal("$$"), not(literal("$"))));

    static final Ref BLOCK = CHAPTER.rule("math.block(c)", """
            A line of exactly `$$` opens a block that is read as fenced code is, up to the next such line. It cannot
            interrupt a paragraph.""")
            .is(c -> node(
                    "MathBlock",
                    bind(I, INDENT),
                    literal("$$"),
                    keep(many(SPACE)),
                    EOL,
                    many(all(c), not(Maths.FENCE), optional(FencedCode.INDENTATION.of(length(I))), LITERAL_LINE),
                    optional(all(c), Maths.FENCE)));

    static final Ref FENCE =
            CHAPTER.helper("math.fence", "A line of exactly `$$`.").is(() -> sequence(INDENT, literal("$$"), LINE_END));

    static final Ref PRECEDENCE = CHAPTER.replace(Blocks.PRECEDENCE, "A math block comes before content.")
            .is(c -> firstOf(BLOCK.of(c), Blocks.PRECEDENCE.base(c)));

    static final Ref PIECE = CHAPTER.replace(Inlines.PRECEDENCE, "Math is a piece too.")
            .is(() -> firstOf(INLINE, DISPLAY, keep(oneOrMore(literal("$"))), Inlines.PRECEDENCE.base()));

    static Overlay withTables() {
        Chapter chapter = new Chapter("math", "Math with tables");
        chapter.replace(Tables.END, "A math block ends a table.").is(() -> firstOf(Tables.END.base(), FENCE));
        return chapter.overlay();
    }
}
