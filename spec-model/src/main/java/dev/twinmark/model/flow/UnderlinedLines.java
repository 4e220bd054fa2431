package dev.twinmark.model.flow;

import static dev.twinmark.model.flow.Lines.AT_WORD_END;
import static dev.twinmark.model.flow.Lines.BLANK_REST;
import static dev.twinmark.model.flow.Lines.REST_OF_LINE;
import static dev.twinmark.model.flow.Lines.SPACING;
import static dev.twinmark.model.flow.Lines.UP_TO_THREE_COLUMNS;
import static dev.twinmark.model.flow.Lines.columns;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.ANY;
import static dev.twinmark.model.kit.Combinators.lazily;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Combinators.onPreviousLine;
import static dev.twinmark.model.kit.Combinators.where;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.one;
import static org.jparsec.Parsers.never;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.content.SetextHeadings;
import dev.twinmark.model.content.Underlines;
import dev.twinmark.model.kit.Rule;
import java.util.List;
import org.jparsec.Parser;

/** The readings under which an underline wins over the block that the line above it would start. */
public final class UnderlinedLines {
    private UnderlinedLines() {}

    private static final Rule UNDERLINED = rule("setext.underlined-line", "4.3", """
            Under `setext-precedence=numbered` and `any`, a line that is first in its container or follows a blank
            line is a heading if the next has the same prefixes and an underline of two or more characters. The
            underline must not be inside an item that the line would open.""");

    static Parser<List<Draft>> asFirstBlock(Containers in) {
        return switch (in.readings().setextPrecedence()) {
            case BLOCKS, IN_ITEM -> never();
            case NUMBERED -> numbered(in);
            case ANY -> any(in);
        };
    }

    static Parser<List<Draft>> afterBlankLine(Containers in) {
        return sequence(asFirstBlock(in).peek(), onPreviousLine(in.line(BLANK_REST)), asFirstBlock(in));
    }

    private static Parser<List<Draft>> underlined(Containers in) {
        Parser<List<Draft>> heading = ListMarkers.OPENING
                .peek()
                .asOptional()
                .next(item -> sequence(
                        sequence(UP_TO_THREE_COLUMNS, not(AT_WORD_END), not(one(SPACING)), REST_OF_LINE),
                        in.line(sequence(
                                not(item.isPresent() ? columns(item.get().width()) : never()),
                                Underlines.ofTwoOrMore(in))),
                        (text, underline) -> List.of(SetextHeadings.heading(UNDERLINED, text, underline))));
        return UNDERLINED.is(heading, nearMiss(sequence(REST_OF_LINE, in.prefixAsFarAsItGoes(), Underlines.LOOKALIKE)));
    }

    private static final Rule NUMBERED = rule(
            "setext.precedence.numbered",
            "4.3",
            "Under `setext-precedence=numbered`, that goes for a line that would open an ordered list item.");

    private static Parser<List<Draft>> numbered(Containers in) {
        Parser<?> orderedItem =
                where(ListMarkers.OPENING, item -> item.marker().number().isPresent());
        return NUMBERED.is(sequence(orderedItem.peek(), lazily(() -> underlined(in))), nearMiss(overUnderline()));
    }

    private static final Rule ANY_LINE = rule("setext.precedence.any", "4.3", """
            Under `setext-precedence=any`, it goes for every line that is not blank and is indented by at most three
            columns.""");

    private static Parser<List<Draft>> any(Containers in) {
        return ANY_LINE.is(lazily(() -> underlined(in)), nearMiss(overUnderline()));
    }

    private static Parser<?> overUnderline() {
        return sequence(not(BLANK_REST), REST_OF_LINE, Underlines.LOOKALIKE);
    }
}
