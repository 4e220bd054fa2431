package dev.twinmark.model.flow;

import static dev.twinmark.model.flow.Lines.ANY_COLUMNS;
import static dev.twinmark.model.flow.Lines.BLANK_LINE;
import static dev.twinmark.model.flow.Lines.BLANK_REST;
import static dev.twinmark.model.flow.Lines.NON_BLANK_LINE;
import static dev.twinmark.model.flow.Lines.REST_OF_LINE;
import static dev.twinmark.model.flow.Lines.SPACING;
import static dev.twinmark.model.flow.Lines.UP_TO_THREE_COLUMNS;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.WHITESPACE;
import static dev.twinmark.model.kit.Characters.among;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.lazily;
import static dev.twinmark.model.kit.Combinators.maybe;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Combinators.onlyIf;
import static dev.twinmark.model.kit.Combinators.where;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.one;
import static dev.twinmark.model.kit.Scan.oneOrMore;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.extension.Footnotes;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.options.Readings;
import org.jparsec.Parser;

/** Which lines go on with a paragraph, and which end it. */
public final class Continuation {
    private Continuation() {}

    private static final Rule INTERRUPTING_ITEM_RULE = rule("paragraph.interruption.item", "5.2", """
            A list item interrupts a paragraph only if its first line is not empty and its number, if it has one, is
            1.""");

    private static final Parser<?> INTERRUPTING_ITEM = INTERRUPTING_ITEM_RULE.is(
            where(ListMarkers.OPENING, item -> item.marker().number().orElse(1) == 1)
                    .notFollowedBy(BLANK_REST),
            nearMiss(ListMarkers.OPENING));

    static final Rule INTERRUPTION = rule("paragraph.interruption", "4.8", """
            A paragraph is ended by a blank line, an ATX heading, a thematic break, a fence, an HTML block of
            conditions 1 to 6, a block quote or some list items. It is never ended by indented code, a lone tag or a
            definition.""");

    private static Parser<?> interruption(Parser<?> listItem, Containers in) {
        return INTERRUPTION.is(
                firstOf(
                        BLANK_LINE,
                        AtxHeadings.KIND.opening(),
                        ThematicBreaks.KIND.opening(),
                        FencedCodeBlocks.KIND.opening(),
                        sequence(UP_TO_THREE_COLUMNS, HtmlConditions.ONE_TO_SIX),
                        BlockQuotes.KIND.opening(),
                        listItem,
                        Footnotes.KIND.start(in)),
                nearMiss(lazily(() -> Blocks.startOtherThanContent(in))));
    }

    static final Rule BREAK_IS_TEXT = rule("paragraph.break-is-text", "4.1", """
            Under `break-interrupts=no`, a line with the form of a thematic break goes on with the paragraph.""");

    private static final Parser<?> BREAK_AS_TEXT =
            BREAK_IS_TEXT.is(ThematicBreaks.KIND.opening().peek(), nearMiss(sequence(ANY_COLUMNS, one(among("-_*")))));

    private static final Rule INDENTATION_RULE = rule("paragraph.indentation", "4.8", """
            A line that goes on with a paragraph loses its leading spaces and tabs, however many, even inside a code
            span, a tag or a title.""");

    private static final Parser<?> INDENTATION = INDENTATION_RULE.is(oneOrMore(SPACING), nearMiss(one(WHITESPACE)));

    private static Parser<Excerpt> textUnless(Parser<?> interruption, Containers in) {
        boolean breakIsText = in.readings().breakInterrupts() == Readings.BreakInterrupts.NO;
        return sequence(
                firstOf(onlyIf(breakIsText, BREAK_AS_TEXT), not(interruption)), maybe(INDENTATION), REST_OF_LINE);
    }

    private static final Rule LAZINESS = rule("paragraph.laziness", "5.1", """
            A line that lacks some of the containers' prefixes still goes on with a paragraph inside them, unless it
            interrupts it. Here any list item does.""");

    public static Parser<Excerpt> lazyLine(Containers in) {
        return LAZINESS.is(
                in.lazyPrefix().next(lacking -> textUnless(interruption(ListMarkers.OPENING, in), in)),
                nearMiss(in.lazyPrefix().next(NON_BLANK_LINE)));
    }

    private static final Rule CONTINUATION = rule("paragraph.continuation", "4.8", """
            A line that has all the containers' prefixes goes on with a paragraph unless it interrupts it.""");

    public static Parser<Excerpt> prefixedLine(Containers in) {
        return CONTINUATION.is(
                in.line(textUnless(interruption(INTERRUPTING_ITEM, in), in)), nearMiss(in.line(NON_BLANK_LINE)));
    }

    public static Parser<Excerpt> line(Containers in) {
        return firstOf(prefixedLine(in), lazily(() -> lazyLine(in)));
    }
}
