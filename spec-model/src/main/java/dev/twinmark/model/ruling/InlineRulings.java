package dev.twinmark.model.ruling;

import static dev.twinmark.model.ruling.Evidence.isPunctuation;
import static dev.twinmark.model.ruling.Evidence.isWhitespace;

import dev.twinmark.model.tree.Inline.Emphasis;
import dev.twinmark.model.tree.Inline.Strong;
import dev.twinmark.model.tree.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Entities;

/** Rulings on inlines other than links. */
final class InlineRulings {
    private InlineRulings() {}

    static final List<Detector> ALL = List.of(
            Detector.of(
                    "inline-tag-continuation-indent",
                    parse -> Stream.concat(parse.fired("html.inline"), parse.fired("code-span"))
                            .filter(literal -> parse.firedIn("paragraph.indentation", literal))),
            Detector.of(
                    "inline-comment-extra-dash",
                    parse -> parse.fired(
                            "tag.comment", comment -> comment.endsWith("--->") && !comment.equals("<!--->"))),
            Detector.of(
                    "inline-tag-form-feed",
                    parse -> parse.missed("tag.attribute")
                            .filter(next -> StringUtils.containsAny(parse.text(next), "\f\013"))),
            Detector.of(
                    "code-after-escaped-backtick",
                    parse -> parse.fired("escape.backslash", "\\`"::equals)
                            .filter(escape -> parse.firedIn("code-span", new Span(escape.end(), escape.end() + 1)))),
            Detector.of("flanking-sees-entity-source", InlineRulings::referencesBesideRuns),
            Detector.of(
                    "flanking-non-bmp-before",
                    parse -> runs(parse).filter(run -> isBesideSupplementaryPunctuation(parse, run))),
            Detector.of("rule3-original-length", InlineRulings::testsOnPartOfARun),
            Detector.of(
                    "entity-surrogate",
                    parse -> numbers(
                            parse, number -> Character.MIN_SURROGATE <= number && number <= Character.MAX_SURROGATE)),
            Detector.of("entity-noncharacter", parse -> numbers(parse, InlineRulings::isNoncharacter)),
            Detector.of(
                    "entity-c1-control",
                    parse -> numbers(
                            parse, number -> Character.isISOControl(number) && "\0\t\n\f\r".indexOf(number) < 0)),
            Detector.of(
                    "tab-then-two-spaces",
                    parse -> parse.fired("break.spaces")
                            .filter(spaces -> parse.preceding(spaces).endsWith("\t"))),
            Detector.of(
                    "two-spaces-then-tab",
                    parse -> parse.fired("break.soft")
                            .filter(ending -> parse.preceding(ending).endsWith("\t"))));

    private static Stream<Span> runs(Evidence parse) {
        return Stream.concat(parse.fired("emphasis.can-open"), parse.missed("emphasis.can-open"));
    }

    /** References that touch a delimiter run, which would flank otherwise beside the characters that they stand for. */
    private static Stream<Span> referencesBesideRuns(Evidence parse) {
        Map<Integer, Integer> beyondTheRun = new HashMap<>();
        runs(parse).forEach(run -> {
            beyondTheRun.put(run.start(), parse.characterAfter(run));
            beyondTheRun.put(run.end(), parse.characterBefore(run));
        });
        return Stream.concat(parse.fired("reference.named"), parse.fired("reference.numeric"))
                .filter(reference -> Stream.of(reference.start(), reference.end())
                        .flatMap(edge -> Stream.ofNullable(beyondTheRun.get(edge)))
                        .anyMatch(beyond -> flanksOtherwise(Entities.unescape(parse.text(reference)), beyond)));
    }

    /** Whether it matters, for a run with this character on its other side, that a reference is punctuation. */
    private static boolean flanksOtherwise(String meant, int beyond) {
        return meant.codePoints()
                .anyMatch(character -> isWhitespace(character)
                        ? isWhitespace(beyond) || isPunctuation(beyond)
                        : !isPunctuation(character) && !isWhitespace(beyond));
    }

    private static boolean isBesideSupplementaryPunctuation(Evidence parse, Span run) {
        return IntStream.of(parse.characterBefore(run), parse.characterAfter(run))
                .anyMatch(character -> Character.isSupplementaryCodePoint(character) && isPunctuation(character));
    }

    /** Where the multiple-of-three test was put to a run of which a part had already paired. */
    private static Stream<Span> testsOnPartOfARun(Evidence parse) {
        Set<Integer> usedEdges = Stream.concat(parse.nodes(Emphasis.class), parse.nodes(Strong.class))
                .flatMap(node -> Stream.of(node.span().start(), node.span().end()))
                .collect(Collectors.toSet());
        Map<Integer, Span> runsByEdge = new HashMap<>();
        runs(parse).forEach(run -> IntStream.range(run.start(), run.end()).forEach(at -> runsByEdge.put(at, run)));
        return Stream.concat(parse.fired("emphasis.multiple-of-three"), parse.missed("emphasis.multiple-of-three"))
                .filter(pair -> Stream.of(pair.start(), pair.end() - 1)
                        .flatMap(at -> Stream.ofNullable(runsByEdge.get(at)))
                        .anyMatch(run -> IntStream.range(run.start() + 1, run.end())
                                .anyMatch(at -> usedEdges.contains(at) && pair.start() < at && at < pair.end())));
    }

    private static Stream<Span> numbers(Evidence parse, IntPredicate test) {
        return parse.fired("reference.numeric", reference -> {
            String digits = StringUtils.substring(reference, 2, -1);
            return test.test(
                    Character.isDigit(digits.charAt(0))
                            ? Integer.parseInt(digits)
                            : Integer.parseInt(digits.substring(1), 16));
        });
    }

    private static boolean isNoncharacter(int number) {
        return number <= Character.MAX_CODE_POINT
                && ((number & 0xFFFE) == 0xFFFE || (0xFDD0 <= number && number <= 0xFDEF));
    }
}
