package dev.twinmark.model.ruling;

import dev.twinmark.model.commonmark.Lines;
import dev.twinmark.model.engine.Log;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.trace.Decision;
import dev.twinmark.model.tree.Block.Definition;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.tree.Block.Heading;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.LineMap;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A traced parse, arranged for questions. Rules are given by id. */
final class Evidence {
    private static final int CONTEXT = 200;

    final Document document;
    final Grammar grammar;
    private final LineMap lines;
    private final List<Node> nodes;
    private final List<Decision> decisions;
    private final Log fired;
    private final Log missed;
    private final Map<String, TreeSet<Integer>> starts = new HashMap<>();
    private final TreeSet<Integer> contentStarts = new TreeSet<>();

    Evidence(Document document, Grammar grammar, Log fired, Log nearMisses, List<Decision> decisions) {
        this.document = document;
        this.grammar = grammar;
        this.nodes = document.walk().toList();
        this.lines = new LineMap(document.source());
        this.decisions = decisions;
        this.fired = fired;
        this.missed = nearMisses;
        nodes.stream()
                .filter(node -> node instanceof Paragraph || node instanceof Definition || node instanceof Heading)
                .forEach(node -> contentStarts.add(node.span().start()));
    }

    static boolean isWhitespace(int character) {
        return Lines.WHITE.members().test(character);
    }

    static boolean isPunctuation(int character) {
        return Lines.PUNCT.members().test(character);
    }

    static <T> T lastOf(List<T> items) {
        return items.get(items.size() - 1);
    }

    /** The span and all that is after it on its line. */
    Span toLineEnd(Span span) {
        return new Span(
                span.start(),
                span.end() + following(span).lines().findFirst().orElse("").length());
    }

    Stream<Span> fired(String rule) {
        return fired.spans(rule);
    }

    /** Where the rule fired on source that passes the test. */
    Stream<Span> fired(String rule, Predicate<String> source) {
        return fired(rule).filter(span -> source.test(text(span)));
    }

    Stream<Span> missed(String rule) {
        return missed.spans(rule);
    }

    /** Whether a match of the rule starts inside the span. */
    boolean firedIn(String rule, Span span) {
        return anyIn(
                starts.computeIfAbsent(
                        rule, id -> new TreeSet<>(fired(id).map(Span::start).toList())),
                span);
    }

    /** Whether a definition, a paragraph or a heading starts inside the span. */
    boolean contentStartsIn(Span span) {
        return anyIn(contentStarts, span);
    }

    private static boolean anyIn(SortedSet<Integer> offsets, Span span) {
        return !offsets.subSet(span.start(), span.end()).isEmpty();
    }

    <T extends Node> Stream<T> nodes(Class<T> kind) {
        return nodes.stream().filter(kind::isInstance).map(kind::cast);
    }

    /** The spans of the nodes of one kind that pass the test. */
    <T extends Node> Stream<Span> nodes(Class<T> kind, Predicate<T> test) {
        return nodes(kind).filter(test).map(Node::span);
    }

    <T extends Decision> Stream<Span> decisions(Class<T> kind, Predicate<T> test) {
        return decisions.stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .filter(test)
                .map(Decision::span);
    }

    String text(Span span) {
        return span.of(document.source());
    }

    /** The span and all that is before it on its line. */
    Span fromLineStart(Span span) {
        return new Span(span.start() - lines.column(span.start()) + 1, span.end());
    }

    int characterBefore(Span span) {
        return span.start() == 0 ? '\n' : document.source().codePointBefore(span.start());
    }

    int characterAfter(Span span) {
        return span.end() == document.source().length()
                ? '\n'
                : document.source().codePointAt(span.end());
    }

    /** Some of the source before the span. */
    String preceding(Span span) {
        return text(new Span(Math.max(0, span.start() - CONTEXT), span.start()));
    }

    /** Some of the source after the span. */
    String following(Span span) {
        return StringUtils.substring(document.source(), span.end(), span.end() + CONTEXT);
    }
}
