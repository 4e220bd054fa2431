package dev.twinmark.model.ruling;

import dev.twinmark.model.trace.Decision.DefinitionCut;
import dev.twinmark.model.trace.Decision.Outranked;
import dev.twinmark.model.trace.Decision.Part;
import dev.twinmark.model.tree.Block.Definition;
import dev.twinmark.model.tree.Block.ListBlock;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Rulings that follow from cutting definitions out of content. */
final class DefinitionRulings {
    private DefinitionRulings() {}

    private static final String BLANK_LINE_RULE = "line.blank";
    private static final String UNDERLINE = "setext.underline";
    private static final String LAZY = "paragraph.laziness";

    static final List<Detector> ALL = List.of(
            Detector.of(
                    "def-label-cut-by-heading",
                    parse -> cuts(parse, cut -> cut.part() != Part.TITLE && byBlockStart(cut))),
            Detector.of(
                    "def-title-cut-by-quote",
                    parse -> cuts(parse, cut -> cut.part() == Part.TITLE && byBlockStart(cut))),
            Detector.of(
                    "def-label-blank-line",
                    parse -> cuts(
                            parse, cut -> cut.part() == Part.LABEL && cut.rule().equals(BLANK_LINE_RULE))),
            Detector.of(
                    "def-label-cut-by-underline",
                    parse -> cuts(
                            parse,
                            cut -> cut.part() != Part.DESTINATION && cut.rule().equals(UNDERLINE))),
            Detector.of(
                    "def-destination-is-underline",
                    parse -> cuts(
                            parse,
                            cut -> cut.part() == Part.DESTINATION && cut.rule().equals(UNDERLINE))),
            Detector.of(
                    "def-then-lazy-text",
                    parse -> parse.fired(LAZY).map(parse::toLineEnd).filter(parse::contentStartsIn)),
            Detector.of(
                    "def-lazy-destination",
                    parse -> parse.nodes(Definition.class, definition -> parse.firedIn(LAZY, laterLines(definition)))),
            Detector.of("def-then-indented-def", DefinitionRulings::uninterruptedAfterDefinition),
            Detector.of("def-title-continuation-indent", DefinitionRulings::indentedTitles),
            Detector.of(
                    "def-then-dashes",
                    parse -> parse.missed("setext.after-definitions")
                            .filter(run -> parse.text(run).startsWith("---"))),
            Detector.of("def-title-with-trailing-text", DefinitionRulings::titleWithTextAfterIt),
            Detector.of("loose-between-definitions", DefinitionRulings::looseBesideDefinition));

    /** The cuts without which there would have been a definition. A title cannot cross a blank line in any case. */
    private static Stream<Span> cuts(Evidence parse, Predicate<DefinitionCut> test) {
        return parse.decisions(
                DefinitionCut.class,
                test.and(cut -> cut.completion()
                        .filter(whole -> cut.part() == Part.LABEL
                                || parse.text(whole).lines().noneMatch(String::isBlank))
                        .isPresent()));
    }

    private static boolean byBlockStart(DefinitionCut cut) {
        return !cut.rule().equals(BLANK_LINE_RULE) && !cut.rule().equals(UNDERLINE);
    }

    private static Span laterLines(Definition definition) {
        return new Span(definition.span().start() + 1, definition.span().end());
    }

    /** Lines after a definition that would have started a block, had they not been read as after paragraph text. */
    private static Stream<Span> uninterruptedAfterDefinition(Evidence parse) {
        return parse.decisions(
                Outranked.class,
                line -> line.rule().equals("paragraph.interruption") && parse.contentStartsIn(line.span()));
    }

    private static Stream<Span> indentedTitles(Evidence parse) {
        return parse.fired("title")
                .filter(title -> parse.firedIn("paragraph.indentation", title))
                .filter(title -> Stream.concat(parse.fired("definition.title"), parse.fired("link.inline"))
                        .anyMatch(user -> user.contains(title)));
    }

    private static Stream<Span> titleWithTextAfterIt(Evidence parse) {
        Set<Integer> definitionEnds = parse.nodes(Definition.class)
                .map(definition -> definition.span().end())
                .collect(Collectors.toSet());
        return parse.missed("definition.title")
                .filter(opening -> definitionEnds.contains(opening.start()) && parse.firedIn("title", opening));
    }

    /** The definitions directly in the items of a loose list. */
    private static Stream<Span> looseBesideDefinition(Evidence parse) {
        return parse.nodes(ListBlock.class)
                .filter(list -> !list.tight())
                .flatMap(list -> list.children().stream())
                .flatMap(item -> item.children().stream())
                .filter(block -> block instanceof Definition && isBesideBlankLine(parse, block.span()))
                .map(Node::span);
    }

    private static boolean isBesideBlankLine(Evidence parse, Span definition) {
        List<String> above = (parse.preceding(definition) + "[").lines().toList();
        Stream<String> previous = above.stream().limit(above.size() - 1L).skip(Math.max(0, above.size() - 2));
        Stream<String> next = parse.following(definition).lines().skip(1).limit(1);
        return Stream.concat(previous, next).anyMatch(line -> StringUtils.containsOnly(line, " \t>"));
    }
}
