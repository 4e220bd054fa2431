package dev.twinmark.lint;

import dev.twinmark.explain.Advice;
import dev.twinmark.explain.Edit;
import dev.twinmark.explain.internal.Invisible;
import dev.twinmark.explain.internal.LinkRepairs;
import dev.twinmark.explain.internal.Parse;
import dev.twinmark.explain.internal.Source;
import dev.twinmark.explain.internal.Trees;
import dev.twinmark.explain.internal.Ways;
import dev.twinmark.model.tree.Inline.CodeSpan;
import dev.twinmark.model.tree.Inline.Link;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds brackets and an address that made no link. */
record LinkCheck(Parse parse, Findings findings) {
    private static final Pattern OPEN_TAIL = Pattern.compile("\\(([^\\r\\n)]*+)");
    private static final Pattern TASK_OR_CITATION = Pattern.compile("\\[(?:[ xX]?|\\^.*|[0-9]{1,3})]");
    private static final Pattern WEB_ADDRESS = Pattern.compile("\\[(?:https?://|www\\.|\\.{1,2}/)[^\\s\\[\\]]++]");
    private static final Pattern TEXT_IN_PARENTHESES = Pattern.compile("\\([^()\\[\\]\\r\\n]++\\)$");
    private static final Pattern WORDS = Pattern.compile("\\p{L}\\p{L}");
    private static final int LONGEST_TEXT = 200;

    void run() {
        Source source = parse.source();
        for (Span pair : parse.literals().brackets()) {
            boolean image =
                    source.before(pair.start()) == '!' && parse.literals().has(pair.start() - 1);
            LinkRepairs repairs = new LinkRepairs(parse, image ? new Span(pair.start() - 1, pair.end()) : pair);
            repairs.after(LinkRepairs.GAP).ifPresent(gap -> spaced(repairs, Source.spanOf(gap), pair));
            repairs.after(LinkRepairs.WIDE_TAIL)
                    .filter(tail -> Addresses.isOne(tail.group(1)))
                    .ifPresentOrElse(
                            tail -> broken(
                                    repairs,
                                    tail.end(),
                                    "a parenthesis is a full-width one",
                                    Ways.evident(repairs.parenthesesNarrowed())),
                            () -> repairs.after(OPEN_TAIL).ifPresent(tail -> badTail(repairs, tail)));
            reversed(pair);
        }
        for (Span bracket : parse.literals().loneClosingBrackets()) {
            new LinkRepairs(parse, bracket)
                    .after(LinkRepairs.TAIL)
                    .filter(tail -> Addresses.isOne(tail.group(1)))
                    .ifPresent(tail -> findings.addInText(
                            Code.BROKEN_LINK,
                            new Span(bracket.start(), tail.end()),
                            "this is not a link: " + whyUnopened(bracket),
                            Ways.NONE));
        }
    }

    private String whyUnopened(Span bracket) {
        int start = Math.max(parse.leafAt(bracket.start()).span().start(), bracket.start() - LONGEST_TEXT);
        int opener = parse.source().of(new Span(start, bracket.start())).lastIndexOf('[');
        return opener >= 0 && parse.innermost(new Span(start + opener, start + opener + 1)) instanceof CodeSpan
                ? "its [ is inside a code span, probably because a backtick before it has no partner"
                : "no [ opens its text";
    }

    private void spaced(LinkRepairs repairs, Span gap, Span pair) {
        Source source = parse.source();
        Optional<MatchResult> tail = repairs.at(LinkRepairs.TAIL, gap.end());
        Optional<Span> invisible = Invisible.firstIn(source, gap);
        boolean nothingToSee = source.of(gap).chars().allMatch(Invisible::hasZeroWidth);
        if (tail.isEmpty()
                || !(nothingToSee || Addresses.isOne(tail.get().group(1)))
                || (TASK_OR_CITATION.matcher(source.of(repairs.brackets())).matches() && !nothingToSee)
                || isIndex(pair)) {
            return;
        }
        Optional<Advice> closed = repairs.gapClosed();
        if (closed.isPresent() && invisible.isPresent()) {
            String name = Invisible.name(source.at(invisible.get().start()));
            findings.addInText(
                    Code.INVISIBLE_CHARACTER,
                    invisible.get(),
                    "this " + name + " keeps the brackets before it from being " + kind(repairs),
                    Ways.evident(closed));
        } else if (closed.isPresent()) {
            findings.addInText(
                    Code.SPACED_LINK,
                    new Span(repairs.brackets().start(), tail.get().end()),
                    "this is not " + kind(repairs) + ": the ( must follow the ] directly",
                    Ways.evident(closed)
                            .evidentOnlyIf(!Addresses.lacksScheme(tail.get().group(1))));
        }
    }

    private void badTail(LinkRepairs repairs, MatchResult open) {
        Optional<MatchResult> tail = repairs.after(LinkRepairs.TAIL);
        String inside = tail.orElse(open).group(1);
        boolean image = parse.source().at(repairs.brackets().start()) == '!';
        boolean likeCall = isIndex(repairs.brackets()) || inside.contains(",");
        boolean worded = tail.isPresent()
                && WORDS.matcher(parse.source().of(repairs.brackets())).find();
        if (!image && !Addresses.isOne(inside) && (likeCall || !(worded || inside.contains("/")))) {
            return;
        }
        if (tail.isEmpty()) {
            broken(
                    repairs,
                    open.end(),
                    "no ) closes its destination on this line",
                    Ways.NONE.and(repairs.parenthesisAdded()));
        } else if (holdsLink(repairs.brackets()) && !image) {
            broken(repairs, tail.get().end(), "its text holds another link", Ways.NONE);
        } else if (inside.strip().contains(" ")) {
            boolean oneAddress = Addresses.endsInFileName(inside)
                    && inside.lastIndexOf("://") <= inside.strip().indexOf(' ');
            broken(
                    repairs,
                    tail.get().end(),
                    "its destination has a space in it, and what follows is no title",
                    Ways.evident(repairs.destinationEnclosed()).evidentOnlyIf(oneAddress));
        } else {
            broken(repairs, tail.get().end(), "what is between its parentheses is no destination", Ways.NONE);
        }
    }

    private boolean holdsLink(Span brackets) {
        List<? extends Node> siblings = parse.innermost(brackets).children();
        int first = Math.max(0, Trees.lastStartingBy(siblings, brackets.start()));
        return siblings.subList(first, Trees.lastStartingBy(siblings, brackets.end() - 1) + 1).stream()
                .flatMap(node -> node.all(Link.class))
                .anyMatch(link -> brackets.contains(link.span()));
    }

    /** {@code (text)[address]}. */
    private void reversed(Span address) {
        Source source = parse.source();
        if (source.before(address.start()) != ')'
                || source.lookingAt(WEB_ADDRESS, address).isEmpty()) {
            return;
        }
        int from = Math.max(parse.leafAt(address.start()).span().start(), address.start() - LONGEST_TEXT);
        parse.literals()
                .find(TEXT_IN_PARENTHESES, new Span(from, address.start()))
                .findFirst()
                .ifPresent(text -> {
                    LinkRepairs repairs = new LinkRepairs(parse, text);
                    Optional<Advice> swapped = repairs.link(
                            address.end(),
                            "put the text in [ ] and the destination in ( ).",
                            new Edit(text.start(), text.start() + 1, "["),
                            new Edit(text.end() - 1, address.start() + 1, "]("),
                            new Edit(address.end() - 1, address.end(), ")"));
                    broken(
                            repairs,
                            address.end(),
                            "its brackets and parentheses are the wrong way round",
                            Ways.evident(swapped));
                });
    }

    /** As in {@code handlers[i] (./a)}. */
    private boolean isIndex(Span brackets) {
        int before = parse.source().before(brackets.start());
        return before < 0x80 && (Character.isLetterOrDigit(before) || before == ']');
    }

    private void broken(LinkRepairs repairs, int end, String cause, Ways ways) {
        findings.addInText(
                Code.BROKEN_LINK,
                new Span(repairs.brackets().start(), end),
                "this is not " + kind(repairs) + ": " + cause,
                ways);
    }

    private String kind(LinkRepairs repairs) {
        return parse.source().at(repairs.brackets().start()) == '!' ? "an image" : "a link";
    }
}
