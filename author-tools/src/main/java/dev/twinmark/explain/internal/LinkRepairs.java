package dev.twinmark.explain.internal;

import dev.twinmark.explain.Advice;
import dev.twinmark.explain.Edit;
import dev.twinmark.model.tree.Inline.Image;
import dev.twinmark.model.tree.Inline.Link;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Small edits that turn literal brackets into the link or image that they look like. The model judges each. */
public record LinkRepairs(Parse parse, Span brackets) {
    /** What is between {@code ]} and {@code (}. */
    public static final Pattern GAP =
            Pattern.compile("(?:[ \\t" + Invisible.ANY + "]++|(?:\\r\\n?|\\n)[ \\t>]*+)++(?=\\()");

    /** Parentheses on one line, with one level of parentheses in them. The group is what they hold. */
    public static final Pattern TAIL = Pattern.compile("\\(((?:[^()\\r\\n]++|\\([^()\\r\\n]*+\\))*+)\\)");

    /** The same, where at least one parenthesis is the full-width one of Chinese and Japanese. */
    public static final Pattern WIDE_TAIL = Pattern.compile("(?=（|\\([^()\\s]*?）)[（(]([^()（）\\s]++)[）)]");

    private static final Pattern DESTINATION = Pattern.compile("\\s*+([^<>\"]+?)(?: +\"[^\"]*+\")?\\s*+");
    private static final Pattern UNCLOSED_TAIL = Pattern.compile("\\([^\\s()]++");
    private static final int LONGEST_TAIL = 2_000;

    /** The first of the repairs that works. */
    public Optional<Advice> any() {
        return gapClosed()
                .or(this::destinationEnclosed)
                .or(this::parenthesesNarrowed)
                .or(this::parenthesisAdded);
    }

    public Optional<Advice> gapClosed() {
        return after(GAP).flatMap(gap -> {
            String what = Invisible.firstIn(parse.source(), Source.spanOf(gap))
                    .map(at -> Invisible.name(parse.source().text().charAt(at.start())))
                    .orElse(gap.group().lines().findFirst().orElse("").equals(gap.group()) ? "space" : "line break");
            return at(TAIL, gap.end())
                    .flatMap(tail -> link(
                            tail.end(), "remove the " + what + " before the (.", new Edit(gap.start(), gap.end(), "")));
        });
    }

    public Optional<Advice> destinationEnclosed() {
        return after(TAIL).flatMap(tail -> {
            Matcher destination = DESTINATION.matcher(parse.source().text()).region(tail.start(1), tail.end(1));
            return destination.matches()
                    ? link(
                            tail.end(),
                            "put the destination between < and >.",
                            Edits.insert(destination.start(1), "<"),
                            Edits.insert(destination.end(1), ">"))
                    : Optional.empty();
        });
    }

    public Optional<Advice> parenthesesNarrowed() {
        return after(WIDE_TAIL)
                .flatMap(tail -> link(
                        tail.end(),
                        "write the parentheses as ( and ).",
                        new Edit(tail.start(), tail.start(1), "("),
                        new Edit(tail.end(1), tail.end(), ")")));
    }

    public Optional<Advice> parenthesisAdded() {
        return after(UNCLOSED_TAIL)
                .flatMap(tail -> link(tail.end(), "add a ) after the destination.", Edits.insert(tail.end(), ")")));
    }

    /** What the pattern matches directly after the brackets. */
    public Optional<MatchResult> after(Pattern pattern) {
        return at(pattern, brackets.end());
    }

    public Optional<MatchResult> at(Pattern pattern, int offset) {
        int end = parse.leafAt(brackets.start()).span().end();
        return parse.source()
                .lookingAt(pattern, new Span(offset, Math.max(offset, Math.min(end, offset + LONGEST_TAIL))));
    }

    /** The advice, if after the edits one link or image runs from the brackets' start to the end. */
    public Optional<Advice> link(int end, String how, Edit... edits) {
        String goal = parse.source().text().startsWith("!", brackets.start()) ? "To get an image, " : "To get a link, ";
        boolean inLink = parse.around(brackets).stream().anyMatch(Link.class::isInstance);
        return parse.trials()
                .inline(new Span(brackets.start(), end), List.of(edits))
                .filter(trial -> trial.has(
                        brackets.start(),
                        node -> (node instanceof Image || (node instanceof Link && !inLink))
                                && trial.startsAt(node, brackets.start())
                                && node.span().end() == trial.moved(end)))
                .map(trial -> new Advice(goal + how, List.of(edits)));
    }
}
