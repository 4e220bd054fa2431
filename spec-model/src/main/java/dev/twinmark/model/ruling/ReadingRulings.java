package dev.twinmark.model.ruling;

import dev.twinmark.model.trace.Decision.Outranked;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rulings on what the readings mean where their definitions leave a choice. */
final class ReadingRulings {
    private ReadingRulings() {}

    static final List<Detector> ALL = List.of(
            Detector.of(
                    "single-refusal-is-final",
                    parse -> parse.missed("setext.lines.single")
                            .filter(lines -> parse.text(lines).startsWith("["))),
            Detector.of(
                    "last-line-after-definitions",
                    parse -> Stream.concat(
                                    parse.fired("setext.after-definitions"), parse.missed("setext.after-definitions"))
                            .filter(underline ->
                                    parse.grammar.rule("setext.lines.last").isPresent())),
            Detector.of("in-item-without-heading", ReadingRulings::outdentedWithoutHeading),
            Detector.of(
                    "underlined-line-keeps-definition",
                    parse -> parse.fired(
                            "setext.underlined-line", lines -> lines.strip().startsWith("[") && lines.contains("]:"))),
            Detector.of("underlined-line-after-blank-code", ReadingRulings::headingsAfterUnclosedFences),
            Detector.of(
                    "break-is-text-before-item",
                    parse -> parse.decisions(
                            Outranked.class,
                            line -> line.rule().equals("paragraph.break-is-text")
                                    && line.loser().equals("list"))),
            Detector.of("absorbed-line-is-title", ReadingRulings::absorbedLines),
            Detector.of(
                    "backslash-dropped-in-inline-title",
                    parse ->
                            parse.fired("link.inline").filter(tail -> parse.firedIn("title.backslash.dropped", tail))));

    private static Stream<Span> outdentedWithoutHeading(Evidence parse) {
        Set<Integer> headingEnds = parse.fired("setext.heading").map(Span::end).collect(Collectors.toSet());
        return parse.fired("setext.precedence.in-item").filter(line -> !headingEnds.contains(line.end()));
    }

    private static Stream<Span> absorbedLines(Evidence parse) {
        return parse.nodes(
                Block.Definition.class, definition -> parse.firedIn("definition.title.absorb", definition.span()));
    }

    private static Stream<Span> headingsAfterUnclosedFences(Evidence parse) {
        Set<Integer> afterCode = parse.fired("fence.content").map(Span::end).collect(Collectors.toSet());
        return parse.fired("setext.underlined-line")
                .filter(heading ->
                        afterCode.contains(parse.fromLineStart(heading).start()));
    }
}
