package dev.twinmark.model.flow;

import static dev.twinmark.model.flow.Lines.AT_WORD_END;
import static dev.twinmark.model.flow.Lines.REST_OF_LINE;
import static dev.twinmark.model.flow.Lines.SPACING;
import static dev.twinmark.model.flow.Lines.TEXT_LINE;
import static dev.twinmark.model.flow.Lines.UP_TO_THREE_COLUMNS;
import static dev.twinmark.model.kit.Characters.among;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Combinators.onlyIf;
import static dev.twinmark.model.kit.Combinators.where;
import static dev.twinmark.model.kit.Loops.afterFirst;
import static dev.twinmark.model.kit.Loops.concat;
import static dev.twinmark.model.kit.Loops.each;
import static dev.twinmark.model.kit.Loops.flatten;
import static dev.twinmark.model.kit.Scan.one;
import static org.jparsec.Parsers.constant;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.content.ContentLines;
import dev.twinmark.model.content.Paragraphs;
import dev.twinmark.model.content.SetextHeadings;
import dev.twinmark.model.content.Underlines;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.trace.Decision;
import dev.twinmark.model.trace.Decision.LooseList;
import dev.twinmark.model.trace.Decision.Outranked;
import dev.twinmark.model.tree.Span;
import java.util.List;
import org.jparsec.Parser;
import org.jparsec.Parsers;

/** The flow layer's decisions, for a traced parse. They are read off the same list of kinds that the parse uses. */
public final class FlowReasons {
    private FlowReasons() {}

    /** The parser of a block's start. The trace is told which other rules the line fitted. */
    static <T> Parser<T> contested(Parser<T> start, Containers in) {
        return Blocks.PRECEDENCE.governs(
                start,
                () -> sequence(
                        where(kindsThatFit(in), kinds -> !kinds.isEmpty()),
                        overUnderline(in).peek().succeeds(),
                        TEXT_LINE,
                        FlowReasons::contest));
    }

    private static Parser<?> overUnderline(Containers in) {
        return sequence(UP_TO_THREE_COLUMNS, not(one(SPACING)), REST_OF_LINE, in.line(Underlines.underline(in)));
    }

    private static List<Decision> contest(List<Rule> kinds, boolean underlined, Excerpt line) {

        List<Rule> losers = concat(afterFirst(kinds), underlined ? List.of(SetextHeadings.HEADING) : List.of());
        return each(losers, loser -> outranked(line, Blocks.PRECEDENCE, kinds.get(0), loser));
    }

    /** Consumes nothing, and gives the kinds of block other than content that the line fits, in order of precedence. */
    public static Parser<List<Rule>> kindsThatFit(Containers in) {
        Parser<List<Rule>> item = sequence(UP_TO_THREE_COLUMNS, one(among("-*")), AT_WORD_END)
                .peek()
                .retn(List.of(Lists.KIND.rule()));
        List<Parser<List<Rule>>> tests = Blocks.KINDS.stream()
                .filter(kind -> !kind.equals(ContentLines.KIND))
                .map(kind -> firstOf(
                        kind.start(in).peek().retn(List.of(kind.rule())),
                        onlyIf(kind.equals(Lists.KIND), item), // It would be an item, if it were not a break.
                        constant(List.<Rule>of())))
                .toList();
        return Parsers.list(tests).map(lists -> flatten(lists, rules -> rules));
    }

    /** For a line that goes on with a paragraph: the blocks that it would have started elsewhere. */
    public static Parser<List<Decision>> notInterrupting(Containers in) {
        return sequence(in.prefixAsFarAsItGoes(), kindsThatFit(in), TEXT_LINE, (lacking, kinds, line) -> {
            Rule rule =
                    kinds.contains(ThematicBreaks.KIND.rule()) ? Continuation.BREAK_IS_TEXT : Continuation.INTERRUPTION;
            return each(kinds, kind -> outranked(line, rule, Paragraphs.PARAGRAPH, kind));
        });
    }

    public static Decision outranked(Excerpt line, Rule precedence, Rule winner, Rule loser) {
        return new Outranked(line.trimmed().span(), precedence.id(), winner.id(), loser.id());
    }

    static List<Decision> looseness(Span list, List<Excerpt> blankLines) {
        return each(blankLines, line -> new LooseList(line.span(), Lists.TIGHTNESS.id(), list));
    }
}
