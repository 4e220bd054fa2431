package dev.twinmark.model.flow;

import static dev.twinmark.model.flow.Lines.BLANK_REST;
import static dev.twinmark.model.flow.Lines.NON_BLANK_LINE;
import static dev.twinmark.model.flow.Lines.REST_OF_LINE;
import static dev.twinmark.model.flow.Lines.TEXT_LINE;
import static dev.twinmark.model.flow.Lines.columns;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.ANY;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Combinators.onPreviousLine;
import static dev.twinmark.model.kit.Combinators.where;
import static dev.twinmark.model.kit.Rule.rule;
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
        return candidate(in).next(line -> underlined(in));
    }

    static Parser<List<Draft>> afterBlankLine(Containers in) {
        return candidate(in).next(line -> sequence(onPreviousLine(in.line(BLANK_REST)), underlined(in)));
    }

    private static Parser<?> candidate(Containers in) {
        return switch (in.readings().setextPrecedence()) {
            case BLOCKS, IN_ITEM -> never();
            case NUMBERED -> NUMBERED_LINE.peek();
            case ANY -> ANY_LINE.peek();
        };
    }

    private static Parser<List<Draft>> underlined(Containers in) {
        Parser<?> underlineInsideItem =
                ListMarkers.OPENING.next(item -> sequence(REST_OF_LINE, in.line(columns(item.width()))));
        Parser<Draft> heading = sequence(
                sequence(not(underlineInsideItem), TEXT_LINE),
                in.line(Underlines.ofTwoOrMore(in)),
                (text, underline) -> SetextHeadings.heading(UNDERLINED, text, underline));
        Parser<?> overAnyRule = sequence(REST_OF_LINE, in.prefixAsFarAsItGoes(), Underlines.LOOKALIKE);
        return UNDERLINED.is(heading.map(List::of), nearMiss(overAnyRule));
    }

    private static final Rule NUMBERED = rule("setext.precedence.numbered", "4.3", """
            Under `setext-precedence=numbered`, that goes for a line that would open an ordered list item.""");

    private static final Parser<?> NUMBERED_LINE = NUMBERED.is(
            where(ListMarkers.OPENING, item -> item.marker().number().isPresent()), nearMiss(ListMarkers.OPENING));

    private static final Rule ANY_RULE = rule("setext.precedence.any", "4.3", """
            Under `setext-precedence=any`, it goes for every line that is not blank and is indented by at most three
            columns.""");

    private static final Parser<?> ANY_LINE =
            ANY_RULE.is(sequence(not(columns(4)), NON_BLANK_LINE), nearMiss(sequence(not(BLANK_REST), columns(4))));
}
