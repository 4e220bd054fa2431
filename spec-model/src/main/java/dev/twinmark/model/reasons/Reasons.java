package dev.twinmark.model.reasons;

import dev.twinmark.model.commonmark.Blocks;
import dev.twinmark.model.commonmark.Images;
import dev.twinmark.model.commonmark.Input;
import dev.twinmark.model.commonmark.Links;
import dev.twinmark.model.commonmark.ListItems;
import dev.twinmark.model.commonmark.Lists;
import dev.twinmark.model.commonmark.Paragraphs;
import dev.twinmark.model.engine.Log;
import dev.twinmark.model.engine.Machine;
import dev.twinmark.model.engine.Observer;
import dev.twinmark.model.engine.Pairing;
import dev.twinmark.model.engine.Run;
import dev.twinmark.model.engine.Tracer;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.trace.Beaten;
import dev.twinmark.model.trace.Decision;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.CharUtils;

/** Watches one traced parse, and collects its decisions. */
public final class Reasons implements Observer {
    private static final List<Overlay> QUESTIONS = List.of(Lookalikes.CHAPTER.overlay(), Questions.CHAPTER.overlay());

    private static final Set<String> WATCHED = Stream.of(
                    Blocks.PRECEDENCE,
                    ListItems.ITEM,
                    Lists.LIST,
                    Paragraphs.CONTENT,
                    Paragraphs.CONTINUES,
                    Images.IMAGE,
                    Links.BRACKETS,
                    Links.UNCLOSED,
                    Links.UNOPENED)
            .map(Ref::id)
            .collect(Collectors.toSet());

    public final Log fired = new Log();
    public final Log missed = new Log();
    final Set<Decision> decisions = new LinkedHashSet<>();
    private final Set<Beaten> beaten = new LinkedHashSet<>();
    private final LineReasons lines = new LineReasons(this);
    private final BracketReasons brackets = new BracketReasons(this);

    /** The machine whose runs can be watched. */
    public static Machine machine(Grammar grammar) {
        return Machine.tracing(grammar.with(QUESTIONS), WATCHED);
    }

    /** The first pass keeps whole runs of characters, so its near misses are found here. */
    public Reasons(String source) {
        for (int at = 0; at < source.length(); at++) {
            char character = source.charAt(at);
            if (character == '\uFEFF' && at > 0) {
                missed.add(Input.BOM.id(), new Span(at, at + 1));
            } else if ("\013\f\u0085\u2028\u2029".indexOf(character) >= 0) {
                missed.add(Input.LINE_ENDING.id(), new Span(at, at + 1));
            } else if (CharUtils.isAsciiControl(character) && "\0\t\n\r".indexOf(character) < 0) {
                missed.add(Input.NUL.id(), new Span(at, at + 1));
            }
        }
    }

    public Tracer tracer() {
        return new Tracer(fired, missed, this);
    }

    @Override
    public void finished(Run run, Call call) {
        if (call.arguments().isEmpty()) {
            brackets.finished(run, call);
        } else if (call.matched()) {
            lines.matched(run, call);
        }
    }

    @Override
    public void beaten(Span span, String rule, String winner, String loser) {
        beaten.add(new Beaten(span, rule, winner, loser));
    }

    @Override
    public void settled(Run run, List<Pairing.Delimiter> left, String kind, List<Pairing.Delimiter> pair) {
        if (!pair.isEmpty()) {
            (left.isEmpty() ? missed : fired)
                    .add(DelimiterReasons.NO_OVERLAP, run.input().span(pair.get(0).from, pair.get(1).to));
        }
        List<Pairing.Delimiter> others = new ArrayList<>();
        for (Pairing.Delimiter one : left) {
            if (one.whole.rule().equals("smart.quote")) {
                missed.add("smart.quotes", run.input().span(one.from, one.to));
            } else {
                others.add(one);
            }
        }
        if (!others.isEmpty()) {
            decisions.addAll(new DelimiterReasons(run, others, kind, pair).decisions());
        }
    }

    public List<Decision> decisions() {
        return inSourceOrder(decisions, Decision::span);
    }

    public List<Beaten> beaten() {
        return inSourceOrder(beaten, Beaten::span);
    }

    private static <T> List<T> inSourceOrder(Set<T> reports, Function<T, Span> span) {
        return reports.stream()
                .sorted(Comparator.comparingInt(report -> span.apply(report).start()))
                .toList();
    }
}
