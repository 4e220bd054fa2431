package dev.twinmark.explain.internal;

import dev.twinmark.explain.Advice;
import dev.twinmark.explain.Edit;
import dev.twinmark.model.tree.Inline.HtmlInline;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small edits that make a pair of two delimiter runs that failed to be one. The model judges each. */
public record EmphasisRepairs(Parse parse, Span opener, Span closer) {
    private static final int LONGEST_CONTENT = 2_000;
    private static final Pattern REFERENCE_AT_END = Pattern.compile("&#?\\w++;$");
    private static final String STOPS = ":.,;!?：。，；！？、．…";

    /** The one evident way if there is one, and else all that work. */
    public Ways ways() {
        Span content = content();
        if (!isCandidate()) {
            return Ways.NONE;
        }
        Optional<Advice> tidied = around(tidying(), content, run());
        if (tidied.isPresent()) {
            return Ways.evident(tidied);
        }
        String stars = run().replace('_', '*');
        Optional<Advice> starred =
                stars.equals(run()) ? Optional.empty() : around("write both as " + stars + ".", content, stars);
        if (starred.isPresent()) {
            return Ways.evident(starred);
        }
        Ways moved = punctuationMoved(content);
        return moved.evident().isPresent() ? moved : moved.and(spaced(content)).and(asHtml());
    }

    private boolean isCandidate() {
        Span content = content();
        return content.start() < content.end()
                && content.end() - content.start() <= LONGEST_CONTENT
                && run().equals(text(closer))
                && isOnOneLine(opener.through(content.atStart()))
                && isOnOneLine(content.atEnd().through(closer));
    }

    /** An invisible character that touches one of the runs, on its inner side or, if it has no width, on either. */
    public Optional<Span> invisible() {
        Span content = content();
        Span outer = outer();
        return Invisible.firstIn(parse.source(), new Span(outer.start(), content.start()))
                .or(() -> Invisible.firstIn(parse.source(), new Span(content.end(), outer.end())));
    }

    /** What lies between the runs, without what cannot be seen at its ends. */
    public Span content() {
        Span inside = new Span(opener.end(), closer.start());
        IntPredicate unseen = character -> Character.isWhitespace(character) || Invisible.is(character);
        int start = parse.source().skip(inside, unseen);
        return new Span(start, parse.source().skipBack(new Span(start, inside.end()), unseen));
    }

    private Span outer() {
        Source source = parse.source();
        return new Span(
                source.skipBack(new Span(source.line(1).start(), opener.start()), Invisible::hasZeroWidth),
                source.skip(new Span(closer.end(), source.text().length()), Invisible::hasZeroWidth));
    }

    private String tidying() {
        return invisible()
                .map(at -> text(at).charAt(0))
                .map(character -> Invisible.hasZeroWidth(character)
                        ? "remove the " + Invisible.name(character) + "."
                        : "take the " + Invisible.name(character) + " out from between the two.")
                .orElse("leave no space just inside the two.");
    }

    private Ways punctuationMoved(Span content) {
        int start = parse.source().skip(content, EmphasisRepairs::isMovable);
        int end = parse.source().skipBack(new Span(start, content.end()), EmphasisRepairs::isMovable);
        if (REFERENCE_AT_END
                .matcher(text(new Span(start, Math.min(end + 1, content.end()))))
                .find()) {
            return Ways.NONE;
        }
        List<Span> smaller = Stream.of(
                        new Span(content.start(), end), new Span(start, content.end()), new Span(start, end))
                .filter(kept -> kept.start() < kept.end() && isBalanced(text(kept)))
                .filter(kept -> IntStream.concat(
                                IntStream.range(content.start(), kept.start()),
                                IntStream.range(kept.end(), content.end()))
                        .allMatch(parse.literals()::has))
                .toList();
        for (Span kept : smaller) {
            Optional<Advice> way = around("move the punctuation outside the two.", kept, run());
            if (way.isPresent()) {
                String outside =
                        text(new Span(content.start(), kept.start())) + text(new Span(kept.end(), content.end()));
                boolean onlyMarks =
                        outside.chars().allMatch(mark -> STOPS.indexOf(mark) >= 0 || mark == '"' || nesting(mark) != 0);
                return onlyMarks ? Ways.evident(way) : Ways.NONE.and(way);
            }
        }
        return Ways.NONE;
    }

    private static boolean isMovable(int character) {
        return !Character.isLetterOrDigit(character)
                && !Character.isWhitespace(character)
                && Character.getType(character) != Character.NON_SPACING_MARK
                && Character.getType(character) != Character.COMBINING_SPACING_MARK
                && "*_~[]<>`\\".indexOf(character) < 0;
    }

    /** Whether no bracket or quotation mark has been parted from its partner. */
    private static boolean isBalanced(String text) {
        int depth = 0;
        for (int at = 0; at < text.length() && depth >= 0; at++) {
            depth += nesting(text.charAt(at));
        }
        return depth == 0 && text.chars().filter(character -> character == '"').count() % 2 == 0;
    }

    private static int nesting(int character) {
        int type = Character.getType(character);
        if (type == Character.START_PUNCTUATION || character == '“' || character == '«') {
            return 1;
        }
        return type == Character.END_PUNCTUATION || character == '”' || character == '»' ? -1 : 0;
    }

    private Optional<Advice> spaced(Span content) {
        Edit before = Edits.insert(opener.start(), " ");
        Edit after = Edits.insert(closer.end(), " ");
        return pairing("put a space after the second.", List.of(after), content, run())
                .or(() -> pairing("put a space before the first.", List.of(before), content, run()))
                .or(() -> pairing(
                        "put a space before the first and after the second.", List.of(before, after), content, run()));
    }

    private Optional<Advice> asHtml() {
        if (run().length() > 2) {
            return Optional.empty();
        }
        String tag = run().startsWith("~") ? "del" : run().length() == 2 ? "strong" : "em";
        List<Edit> tags = List.of(
                new Edit(opener.start(), opener.end(), "<" + tag + ">"),
                new Edit(closer.start(), closer.end(), "</" + tag + ">"));
        return parse.trials()
                .inline(opener.through(closer), tags)
                .filter(trial -> trial.find(HtmlInline.class, closer.start()).isPresent())
                .map(trial ->
                        new Advice("Where raw HTML is allowed, write <" + tag + "> and </" + tag + "> instead.", tags));
    }

    /** Takes the two runs away, and puts the new one around the content. Spacing that would be doubled is dropped. */
    private Optional<Advice> around(String how, Span content, String run) {
        Span outer = outer();
        String lead = Invisible.withoutZeroWidth(text(new Span(opener.end(), content.start())));
        String trail = Invisible.withoutZeroWidth(text(new Span(content.end(), closer.start())));
        Span surroundings = parse.trials().inlineSurroundings(outer);
        String before = text(new Span(surroundings.start(), outer.start()));
        String after = text(new Span(outer.end(), surroundings.end()));
        Span core = content();
        boolean spacedBefore = content.start() == core.start() && (before.isBlank() || before.equals("("));
        boolean spacedAfter = content.end() == core.end() && (after.isBlank() || ".,)".contains(after));
        List<Edit> edits = Stream.of(
                        new Edit(outer.start(), content.start(), (spacedBefore ? "" : lead) + run),
                        new Edit(content.end(), outer.end(), run + (spacedAfter ? "" : trail)))
                .filter(edit -> !edit.replacement().equals(text(new Span(edit.start(), edit.end()))))
                .toList();
        return edits.isEmpty() ? Optional.empty() : pairing(how, edits, content, run);
    }

    private Optional<Advice> pairing(String how, List<Edit> edits, Span content, String run) {
        return parse.trials()
                .inline(outer(), edits)
                .filter(trial -> pairs(trial, content, run))
                .map(trial -> new Advice(
                        "To pair it with the " + run() + " at " + parse.source().position(closer.start()) + ", " + how,
                        edits));
    }

    /** Whether the {@code cjk} extension would make the two a pair as they stand. */
    public boolean pairWithCjk() {
        boolean outsideAscii = IntStream.of(opener.start() - 1, opener.end(), closer.start() - 1, closer.end())
                .anyMatch(at -> at >= 0 && parse.source().at(at) > 0x7F);
        return outsideAscii
                && isCandidate()
                && parse.trials()
                        .inlineUnder("cjk", opener.through(closer))
                        .filter(trial -> pairs(trial, content(), run()))
                        .isPresent();
    }

    private static boolean pairs(Trial trial, Span content, String run) {
        return trial.has(
                content.start(),
                node -> Trees.isPair(node)
                        && node.span().start() == trial.moved(content.start()) - run.length()
                        && node.span().end() == trial.moved(content.end() - 1) + 1 + run.length());
    }

    private boolean isOnOneLine(Span span) {
        return parse.source().lineOf(span.start()) == parse.source().lineOf(span.end());
    }

    private String run() {
        return text(opener);
    }

    private String text(Span span) {
        return parse.source().of(span);
    }
}
