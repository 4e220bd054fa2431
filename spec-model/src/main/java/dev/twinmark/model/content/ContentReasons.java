package dev.twinmark.model.content;

import static dev.twinmark.model.flow.Lines.BLANK;
import static dev.twinmark.model.flow.Lines.TEXT_LINE;
import static dev.twinmark.model.kit.Asides.explained;
import static dev.twinmark.model.kit.Characters.SPACE_TAB_OR_LINE_ENDING;
import static dev.twinmark.model.kit.Combinators.END;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.lazily;
import static dev.twinmark.model.kit.Combinators.located;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Combinators.read;
import static dev.twinmark.model.kit.Loops.concat;
import static dev.twinmark.model.kit.Scan.literal;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.flow.Containers;
import dev.twinmark.model.flow.Draft;
import dev.twinmark.model.flow.FlowReasons;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.options.Readings;
import dev.twinmark.model.string.Labels;
import dev.twinmark.model.trace.Decision;
import dev.twinmark.model.trace.Decision.ContentEnded;
import dev.twinmark.model.trace.Decision.DefinitionCut;
import dev.twinmark.model.trace.Decision.Part;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jparsec.Parser;

/** The content layer's decisions, for a traced parse. */
final class ContentReasons {
    private ContentReasons() {}

    /** How many lines are searched for the rest of a definition that was cut short. */
    private static final int LINES_AHEAD = 100;

    private record Unfinished(Excerpt text, Part part) {}

    /** The parser of a line that ends content by the rule. The trace is told so, and what else the line fitted. */
    static <T> Parser<T> ending(Parser<T> parser, Rule rule, Content content, Containers in) {
        return explained(
                parser, () -> sequence(lazily(() -> parser.peek()), reasons(content, in, kinds -> rule, true)));
    }

    /** The parser for where content just stops. The trace is told which rule the next line matched. */
    static <T> Parser<T> interrupted(Parser<T> parser, Content content, Containers in) {
        return explained(parser, () -> reasons(content, in, kinds -> kinds.isEmpty() ? BLANK : kinds.get(0), false));
    }

    private static Parser<List<Decision>> reasons(
            Content content, Containers in, Function<List<Rule>, Rule> ender, boolean outranksKinds) {
        Parser<List<Excerpt>> ahead =
                sequence(in.prefixAsFarAsItGoes(), TEXT_LINE).times(1, LINES_AHEAD);
        Parser<List<Rule>> kinds =
                sequence(in.prefixAsFarAsItGoes(), FlowReasons.kindsThatFit(in)).peek();
        return kinds.next(fitting -> {
            Rule rule = ender.apply(fitting);
            Optional<Unfinished> unfinished = read(unfinished(in.readings()), content.text());
            return (unfinished.isPresent()
                            ? ahead
                            : sequence(in.prefixAsFarAsItGoes(), TEXT_LINE).map(List::of))
                    .map(lines -> {
                        Excerpt line = lines.get(0);
                        List<Decision> decisions = new ArrayList<>();
                        decisions.add(new ContentEnded(
                                spanOf(line),
                                rule.id(),
                                content.text().trimmed().span()));
                        unfinished
                                .flatMap(definition -> cut(definition, rule, lines, in.readings()))
                                .ifPresent(decisions::add);
                        if (outranksKinds) {
                            fitting.forEach(kind ->
                                    decisions.add(FlowReasons.outranked(line, ContentLines.NEXT_LINE, rule, kind)));
                        }
                        return decisions;
                    });
        });
    }

    private static Parser<Unfinished> unfinished(Readings readings) {
        Parser<Unfinished> unfinished = located(
                firstOf(
                        AbsorbedTitles.UNFINISHED.retn(Part.TITLE),
                        sequence(Definitions.LABEL_AND_COLON, END).retn(Part.DESTINATION),
                        sequence(literal("["), Labels.TEXT, END).retn(Part.LABEL)),
                Unfinished::new);
        return sequence(
                sequence(not(unfinished), Definitions.definition(readings)).skipMany(), unfinished);
    }

    /** An open bracket alone is no sign of a definition, so a label counts as cut only if the rest follows. */
    private static Optional<Decision> cut(Unfinished definition, Rule rule, List<Excerpt> ahead, Readings readings) {
        Span soFar = definition.text().trimmed().span();
        Optional<Span> completion = read(
                        Definitions.definition(readings), Excerpt.join(concat(List.of(definition.text()), ahead)))
                .map(Draft::span)
                .filter(whole -> whole.end() > soFar.end());
        return definition.part() == Part.LABEL && completion.isEmpty()
                ? Optional.empty()
                : Optional.of(new DefinitionCut(spanOf(ahead.get(0)), rule.id(), soFar, definition.part(), completion));
    }

    private static Span spanOf(Excerpt line) {
        return line.withoutTrailing(SPACE_TAB_OR_LINE_ENDING).span();
    }
}
