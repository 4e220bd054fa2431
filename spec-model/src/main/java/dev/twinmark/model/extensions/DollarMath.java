package dev.twinmark.model.extensions;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.commonmark.CodeSpans;
import dev.twinmark.model.commonmark.Inlines;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Value;
import dev.twinmark.model.grammar.Value.Name;

/** Math between dollar signs. */
final class DollarMath {
    private DollarMath() {}

    static final Chapter CHAPTER = new Chapter("math", "Math");

    private static final Name X = name("x");

    static final Ref INLINE = CHAPTER.rule("math.inline", """
            One `$`, after no letter or digit and before no spacing, opens math. The next `$` must close it: after no
            spacing, and before no `$`, letter or digit. A pair of backticks just inside is dropped.""")
            .is(() -> node(
                    "InlineMath",
                    not(behind(ALPHANUMERIC)),
                    literal("$"),
                    not(among("$ \t\n")),
                    ahead(bind(X, DollarMath.CONTENT)),
                    firstOf(
                            sequence(
                                    literal("`"),
                                    test(less(number(2), length(X))),
                                    keep(exactly(new Value.Operation(Value.Operator.MINUS, length(X), number(2)), ANY)),
                                    literal("`")),
                            keep(X)),
                    not(behind(among(" \t\n"))),
                    literal("$"),
                    not(among("$A-Za-z0-9"))));

    static final Ref CONTENT = CHAPTER.helper("math.content", """
            All up to the next `$`. A code span may hold one only if it is the whole content.""")
            .is(() -> firstOf(
                    sequence(CodeSpans.SPAN, ahead(literal("$"))),
                    many(not(literal("$")), MathParts.CHARACTER.of(except("$")))));

    static final Ref DISPLAY = CHAPTER.rule("math.display", """
            A run of exactly two `$` opens display math, which ends at the next such run. A run that opens nothing is
            text.""")
            .is(() -> node(
                    "DisplayMath",
                    DollarMath.TWO,
                    keep(many(not(DollarMath.TWO), MathParts.CHARACTER.of(except("$")))),
                    DollarMath.TWO));

    static final Ref TWO = CHAPTER.helper("math.two", "Two dollar signs, and no more.")
            .is(() -> sequence(literal("$$"), not(literal("$"))));

    static final Ref BLOCK = CHAPTER.rule("math.block(c)", """
            A line that starts with `$$` and has no other opens a block, if the next line that has `$$` ends with it.""").is(c -> MathParts.FENCED.of(c, TWO));

    static final Ref PIECE = CHAPTER.replace(Inlines.PRECEDENCE, "Math is a piece too.")
            .is(() -> firstOf(INLINE, DISPLAY, keep(oneOrMore(literal("$"))), Inlines.PRECEDENCE.base()));

    static {
        MathParts.place(CHAPTER, BLOCK, TWO);
    }
}
