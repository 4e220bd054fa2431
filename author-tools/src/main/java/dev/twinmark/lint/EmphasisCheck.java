package dev.twinmark.lint;

import dev.twinmark.explain.internal.EmphasisRepairs;
import dev.twinmark.explain.internal.Invisible;
import dev.twinmark.explain.internal.Parse;
import dev.twinmark.explain.internal.Source;
import dev.twinmark.explain.internal.Trees;
import dev.twinmark.explain.internal.Ways;
import dev.twinmark.explain.internal.Words;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.tree.Inline.Text;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds emphasis that did not close. It pairs a block's runs as an author does, each with the next of its kind. */
record EmphasisCheck(Parse parse, Findings findings, boolean strict) {
    private static final Pattern DELIMITERS = Pattern.compile("\\*++|_++|~~++");
    private static final int LONGEST_RUN = 3;
    private static final int LONGEST_EVIDENT = 200;

    /** A run of delimiters, and the emphasis that it opens or closes, if it does. */
    private record Run(Span span, Optional<Node> pair) {
        boolean opens() {
            return pair.filter(node -> node.span().start() == span.start()).isPresent();
        }
    }

    void run() {
        parse.leaves().forEach(this::check);
    }

    private void check(Node parent) {
        Map<String, List<Run>> byKind = new TreeMap<>();
        collect(parent, "", byKind);
        byKind.values().forEach(this::pair);
    }

    /** Emphasis inside emphasis of its own kind is taken apart, since that is what two failed pairs in a row can become. */
    private void collect(Node parent, String only, Map<String, List<Run>> byKind) {
        Source source = parse.source();
        for (Node child : parent.children()) {
            if (child instanceof Text) {
                parse.literals()
                        .find(DELIMITERS, child.span())
                        .filter(span -> only.isEmpty() || source.of(span).equals(only))
                        .forEach(span -> literal(span, byKind));
            } else if (Trees.isPair(child)
                    && (only.isEmpty() || source.of(opener(child)).equals(only))) {
                Span opener = opener(child);
                List<Run> runs = byKind.computeIfAbsent(source.of(opener), kind -> new ArrayList<>());
                runs.add(new Run(opener, Optional.of(child)));
                collect(child, source.of(opener), byKind);
                runs.add(new Run(
                        new Span(
                                child.span().end() - (opener.end() - opener.start()),
                                child.span().end()),
                        Optional.of(child)));
            } else {
                check(child);
            }
        }
    }

    private static Span opener(Node pair) {
        return new Span(pair.span().start(), pair.children().get(0).span().start());
    }

    private void literal(Span span, Map<String, List<Run>> byKind) {
        Source source = parse.source();
        String run = source.of(span);
        int delimiter = run.charAt(0);
        if (run.length() > LONGEST_RUN
                || (delimiter == '~'
                        && !parse.options().has(Extension.STRIKETHROUGH)
                        && !parse.options().has(Extension.DOUBLE_TILDE))) {
            return;
        }
        if (source.before(span.start()) == delimiter || source.at(span.end()) == delimiter) {
            leftOver(span);
        } else if (!looks().isOperatorOrName(span)) {
            byKind.computeIfAbsent(run, kind -> new ArrayList<>()).add(new Run(span, Optional.empty()));
        }
    }

    private DelimiterLooks looks() {
        return new DelimiterLooks(parse);
    }

    private void pair(List<Run> runs) {
        Set<Span> mispaired = new HashSet<>();
        Predicate<Run> free =
                run -> run.pair().map(node -> mispaired.contains(node.span())).orElse(true);
        for (int i = 0; i < runs.size(); i++) {
            Run first = runs.get(i);
            Optional<Run> second = i + 1 < runs.size() ? Optional.of(runs.get(i + 1)) : Optional.empty();
            Optional<Run> closer = second.filter(next -> free.test(next)
                    ? free.test(first)
                    : next.opens() && (free.test(first) || first.opens()) && looks().isFailedCloser(next.span()));
            if (closer.isPresent() && report(first.span(), closer.get().span())) {
                Stream.of(first, closer.get()).forEach(run -> run.pair().ifPresent(node -> mispaired.add(node.span())));
                i++;
            } else if (closer.isPresent()
                    && first.pair().isPresent()
                    && closer.get().pair().isPresent()
                    && free.test(first)) {
                i++;
            } else if (first.pair().isEmpty()) {
                alone(first.span());
            }
        }
    }

    /** Whether the two look like a pair, and so were reported. */
    private boolean report(Span opener, Span closer) {
        EmphasisRepairs repairs = new EmphasisRepairs(parse, opener, closer);
        Span content = repairs.content();
        if (!looks().isPair(opener, content, closer)) {
            return false;
        }
        Source source = parse.source();
        String run = source.of(opener);
        boolean sure =
                content.end() - content.start() <= LONGEST_EVIDENT && looks().isSurelyPair(opener, content, closer);
        Ways ways = repairs.ways().evidentOnlyIf(sure);
        Optional<Span> invisible = repairs.invisible();
        if (ways.all().isEmpty() && source.lineOf(content.end()) == source.lineOf(closer.start())) {
            return false;
        } else if (invisible.isPresent()) {
            String name = Invisible.name(source.at(invisible.get().start()));
            findings.addInText(
                    Code.INVISIBLE_CHARACTER,
                    invisible.get(),
                    "this " + name + " keeps the two " + run + " from being a pair",
                    ways);
        } else {
            findings.addInText(
                    Code.UNCLOSED_EMPHASIS,
                    opener.through(closer),
                    "these " + run + " are no pair: " + cause(repairs, content),
                    ways);
        }
        return true;
    }

    private String cause(EmphasisRepairs repairs, Span content) {
        if (content.start() > repairs.opener().end()) {
            return "the first has a space after it";
        } else if (content.end() < repairs.closer().start()) {
            return "the second has a space or a line break before it";
        } else if (parse.source().at(repairs.opener().start()) == '_') {
            return "an _ does not work inside a word";
        }
        return "one of them has punctuation on its inner side and a letter on its outer"
                + (repairs.pairWithCjk() ? ". With -e cjk they are one" : "");
    }

    private void alone(Span run) {
        if (looks().isLoneOpener(run)) {
            findings.addInText(
                    Code.UNCLOSED_EMPHASIS,
                    run,
                    "nothing closes this " + parse.source().of(run) + " in its "
                            + Words.type(parse.leafAt(run.start())),
                    Ways.NONE);
        } else if (strict && parse.source().of(run).startsWith("**")) {
            findings.addInText(
                    Code.UNCLOSED_EMPHASIS,
                    run,
                    "this " + parse.source().of(run) + " has no partner, and stayed text",
                    Ways.NONE);
        }
    }

    /** What is left of a run that was longer than its partner, as in {@code **Note*}. */
    private void leftOver(Span rest) {
        Source source = parse.source();
        boolean leads = source.at(rest.end()) == source.at(rest.start());
        int inPair = leads ? rest.end() : rest.start() - 1;
        parse.around(new Span(inPair, inPair + 1)).stream()
                .filter(node -> Trees.isPair(node)
                        && (leads
                                ? node.span().start() == rest.end()
                                : node.span().end() == rest.start()))
                .findFirst()
                .filter(pair -> looks().isUnevenPair(
                                leads ? rest.through(pair.span()) : pair.span().through(rest), pair))
                .ifPresent(pair -> findings.addInText(
                        Code.UNCLOSED_EMPHASIS,
                        leads ? rest.through(pair.span()) : pair.span().through(rest),
                        "the two runs of " + source.of(rest).charAt(0) + " differ in length, so " + source.of(rest)
                                + " is left as text",
                        Ways.NONE));
    }
}
