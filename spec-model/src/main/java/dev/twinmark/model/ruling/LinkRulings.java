package dev.twinmark.model.ruling;

import dev.twinmark.model.tree.Inline.HardBreak;
import dev.twinmark.model.tree.Inline.HtmlInline;
import dev.twinmark.model.tree.Inline.Image;
import dev.twinmark.model.tree.Inline.Link;
import dev.twinmark.model.tree.Inline.SoftBreak;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.CharUtils;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Entities;

/** Rulings on links, images and their parts. */
final class LinkRulings {
    private LinkRulings() {}

    private static final int LONGEST_LABEL = 999;

    static final List<Detector> ALL = List.of(
            Detector.of("autolink-inside-link", parse -> inside(parse, Link.class, node -> node instanceof Link)),
            Detector.of("alt-raw-html", parse -> inside(parse, Image.class, node -> node instanceof HtmlInline)),
            Detector.of(
                    "alt-line-break",
                    parse ->
                            inside(parse, Image.class, node -> node instanceof SoftBreak || node instanceof HardBreak)),
            Detector.of("entity-in-autolink", parse -> parse.fired("string.autolink")),
            Detector.of("tab-inside-inline-link", parse -> parse.fired("link.inline", tail -> tail.contains("\t"))),
            Detector.of(
                    "title-without-destination",
                    parse -> parse.missed("link.inline").filter(opening -> isOnlyATitle(parse.following(opening)))),
            Detector.of(
                    "title-open-paren",
                    parse -> parse.missed("title")
                            .filter(opener ->
                                    parse.text(opener).equals("(") && opensBeforeClosing(parse.following(opener)))),
            Detector.of("shortcut-then-blank-brackets", LinkRulings::blankBracketsAfterShortcuts),
            Detector.of(
                    "destination-control-char",
                    parse -> parse.fired("destination.bare").filter(bare -> startsWithControl(parse.following(bare)))),
            Detector.of("destination-escaped-ampersand", LinkRulings::escapedAmpersands),
            Detector.of(
                    "destination-nesting",
                    parse -> parse.missed("destination.parentheses")
                            .filter(open -> openParentheses(parse.preceding(open)) >= 32)),
            Detector.of(
                    "label-dotless-i",
                    parse -> Stream.concat(parse.fired("label.matching"), parse.missed("label.matching"))
                            .filter(label ->
                                    hasDefinitions(parse) && parse.text(label).contains("ı"))),
            Detector.of(
                    "label-over-999",
                    parse -> parse.missed("label.length")
                            .filter(label -> hasDefinitions(parse)
                                    || parse.following(label).startsWith("]:"))),
            Detector.of(
                    "label-length-in-code-points",
                    parse -> parse.fired(
                            "label.length", label -> label.getBytes(StandardCharsets.UTF_8).length > LONGEST_LABEL)));

    private static Stream<Span> inside(Evidence parse, Class<? extends Node> outer, Predicate<Node> inner) {
        return parse.nodes(outer)
                .flatMap(node -> node.walk().skip(1))
                .filter(inner)
                .map(Node::span);
    }

    private static Stream<Span> blankBracketsAfterShortcuts(Evidence parse) {
        Set<Integer> ends =
                parse.fired("link.shortcut").map(text -> text.end() + 1).collect(Collectors.toSet());
        return parse.missed("link.collapsed").filter(brackets -> ends.contains(brackets.start()));
    }

    private static boolean hasDefinitions(Evidence parse) {
        return parse.firedIn("definition", parse.document.span());
    }

    private static boolean isOnlyATitle(String tail) {
        return Stream.of("\"\"", "''", "()")
                .anyMatch(quotes -> tail.startsWith(quotes.substring(0, 1))
                        && StringUtils.substringAfter(tail.substring(1), quotes.substring(1))
                                .strip()
                                .startsWith(")"));
    }

    private static boolean opensBeforeClosing(String text) {
        return text.contains(")") && StringUtils.substringBefore(text, ")").contains("(");
    }

    private static boolean startsWithControl(String text) {
        return !text.isEmpty() && CharUtils.isAsciiControl(text.charAt(0)) && "\t\n\r".indexOf(text.charAt(0)) < 0;
    }

    private static Stream<Span> escapedAmpersands(Evidence parse) {
        return parse.fired("string.decoding", "\\&"::equals).filter(escape -> {
            String name = StringUtils.substringBefore(parse.following(escape), ";");
            return parse.following(escape).contains(";") && (name.startsWith("#") || Entities.isNamedEntity(name));
        });
    }

    private static int openParentheses(String before) {
        return StringUtils.countMatches(before, '(') - StringUtils.countMatches(before, ')');
    }
}
