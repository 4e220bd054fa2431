package dev.twinmark.model.content;

import static dev.twinmark.model.flow.Lines.BLANK;
import static dev.twinmark.model.flow.Lines.TEXT_LINE;
import static dev.twinmark.model.kit.Asides.explained;
import static dev.twinmark.model.kit.Characters.SPACE_TAB_OR_LINE_ENDING;
import static dev.twinmark.model.kit.Combinators.END;
import static dev.twinmark.model.kit.Combinators.both;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.given;
import static dev.twinmark.model.kit.Combinators.located;
import static dev.twinmark.model.kit.Combinators.read;
import static dev.twinmark.model.kit.Loops.concat;
import static dev.twinmark.model.kit.Loops.each;
import static dev.twinmark.model.kit.Scan.literal;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.flow.Containers;
import dev.twinmark.model.flow.Draft;
import dev.twinmark.model.flow.FlowReasons;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.string.Labels;
import dev.twinmark.model.trace.Decision;
import dev.twinmark.model.trace.Decision.ContentEnded;
import dev.twinmark.model.trace.Decision.DefinitionCut;
import dev.twinmark.model.trace.Decision.Part;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Optional;
import org.jparsec.Parser;

/** The content layer's decisions, for a traced parse. */
record ContentReasons(Content content, Containers in) {
    /** How many lines are searched for the rest of a definition that was cut short. */
    private static final int LINES_AHEAD = 100;

    private record Unfinished(Excerpt text, Part part) {}

    /** The parser of a line that ends the content by the rule. The trace is told so, and what else the line fitted. */
    <T> Parser<T> endedBy(Rule rule, Parser<T> parser) {
        return explained(
                parser, () -> sequence(parser.peek(), both(outranked(rule).peek(), ended(rule))));
    }

    /** The parser for where the content just stops. The trace is told which rule the next line matched. */
    <T> Parser<T> interrupted(Parser<T> parser) {
        return explained(parser, () -> kindsThatFit().next(kinds -> ended(kinds.isEmpty() ? BLANK : kinds.get(0))));
    }

    private Parser<List<Rule>> kindsThatFit() {
        return sequence(in.prefixAsFarAsItGoes(), FlowReasons.kindsThatFit(in)).peek();
    }

    private Parser<Excerpt> line() {
        return sequence(in.prefixAsFarAsItGoes(), TEXT_LINE);
    }

    private Parser<List<Decision>> outranked(Rule winner) {
        return sequence(
                kindsThatFit(),
                line(),
                (kinds, line) ->
                        each(kinds, kind -> FlowReasons.outranked(line, ContentLines.NEXT_LINE, winner, kind)));
    }

    private Parser<List<Decision>> ended(Rule rule) {
        Parser<List<Decision>> ended = line().map(line -> List.of(new ContentEnded(
                spanOf(line), rule.id(), content.text().trimmed().span())));
        Parser<List<Decision>> cut = given(read(unfinished(), content.text()))
                .next(definition -> line().times(1, LINES_AHEAD).map(ahead -> cut(definition, rule, ahead)));
        return both(ended.peek(), cut.optional(List.of()));
    }

    private Parser<Unfinished> unfinished() {
        Parser<Part> openPart = firstOf(
                AbsorbedTitles.UNFINISHED.retn(Part.TITLE),
                sequence(Definitions.LABEL_AND_COLON, END).retn(Part.DESTINATION),
                sequence(literal("["), Labels.TEXT, END).retn(Part.LABEL));
        return Definitions.afterWholeOnes(located(openPart, Unfinished::new), in.readings());
    }

    /** An open bracket alone is no sign of a definition, so a label counts as cut only if the rest follows. */
    private List<Decision> cut(Unfinished definition, Rule rule, List<Excerpt> ahead) {
        Span soFar = definition.text().trimmed().span();
        Excerpt uncut = Excerpt.join(concat(List.of(definition.text()), ahead));
        Optional<Span> completion = read(Definitions.definition(in.readings()), uncut)
                .map(Draft::span)
                .filter(whole -> whole.end() > soFar.end());
        return definition.part() == Part.LABEL && completion.isEmpty()
                ? List.of()
                : List.of(new DefinitionCut(spanOf(ahead.get(0)), rule.id(), soFar, definition.part(), completion));
    }

    private static Span spanOf(Excerpt line) {
        return line.withoutTrailing(SPACE_TAB_OR_LINE_ENDING).span();
    }
}
