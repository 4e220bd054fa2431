package dev.twinmark.explain;

import dev.twinmark.explain.internal.CutDefinition;
import dev.twinmark.explain.internal.Edits;
import dev.twinmark.explain.internal.Parse;
import dev.twinmark.explain.internal.Rules;
import dev.twinmark.explain.internal.Source;
import dev.twinmark.explain.internal.UnderlinedLine;
import dev.twinmark.explain.internal.Words;
import dev.twinmark.model.trace.Match;
import dev.twinmark.model.tree.Block.Definition;
import dev.twinmark.model.tree.Block.Heading;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.Block.ThematicBreak;
import dev.twinmark.model.tree.Inline.Text;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words for the near misses that left a construct's lookalike as ordinary text. The model reports many more. */
record NearMissNotes(Parse parse, Notebook notebook) {
    private static final Pattern BEFORE_WORD = Pattern.compile("(?:#{1,6}|[-+]|[0-9]{1,9}[.)])(?=\\p{L})");
    private static final Pattern RULED = Pattern.compile("[-=][-= \\t]++");
    private static final Pattern REFERENCE = Pattern.compile("&\\w{1,32};");

    void write() {
        Set<Integer> explained = new HashSet<>();
        UnderlinedLine.in(parse).forEach(line -> explained.add(line.underline().start()));
        CutDefinition.in(parse)
                .forEach(definition ->
                        explained.add(definition.cut().definition().start()));
        for (Match miss : parse.trace().nearMisses()) {
            int start = startOf(miss);
            if (!explained.contains(start) && describe(miss, start)) {
                explained.add(start);
            }
        }
    }

    /** Where the lookalike starts. A rule for a whole line may have read the prefixes and lines before it too. */
    private int startOf(Match miss) {
        Source source = parse.source();
        return switch (miss.rule()) {
            case "code-span", "reference.named", Rules.DEFINITION, "atx.heading", Rules.LIST ->
                miss.span().start();
            default ->
                source.afterPrefixes(source.lineOf(Math.max(0, miss.span().end() - 1)));
        };
    }

    /** Whether there was anything to say. */
    private boolean describe(Match miss, int start) {
        return switch (miss.rule()) {
            case "atx.heading", Rules.LIST -> withoutSpace(miss, start);
            case "code-span" ->
                isText(start)
                        && say(
                                miss,
                                miss.span(),
                                "These backticks stayed text: no run of the same length closes them.");
            case "reference.named" ->
                match(REFERENCE, start)
                        .filter(name -> say(miss, name, "This stayed text: HTML has no character of that name."))
                        .isPresent();
            case Rules.DEFINITION ->
                parse.source().text().startsWith("[", start)
                        && isLine(
                                miss,
                                start,
                                "This starts like a link reference definition, but the rest does not fit the rule.");
            case "definition.position" -> definitionAfterText(miss, start);
            case "table.delimiter-row" ->
                parse.source().of(parse.source().restOfLine(start)).contains("|")
                        && isLine(miss, start, "This looks like a table's delimiter row, but does not fit the rule.");
            case Rules.UNDERLINE,
                    "setext.not-lazy",
                    "setext.underline-min",
                    "setext.lines.single",
                    "setext.after-definitions" -> noUnderline(miss, start);
            default -> false;
        };
    }

    private boolean withoutSpace(Match miss, int start) {
        Optional<Span> marker = match(BEFORE_WORD, start);
        String construct = Words.a(Words.construct(miss.rule()));
        marker.ifPresent(span -> notebook.note(Note.Kind.NEAR_MISS, span, miss.rule())
                .advice(() -> parse
                        .trials()
                        .advise(
                                "To get " + construct + ", put a space after it.",
                                List.of(Edits.insert(span.end(), " ")),
                                trial -> trial.has(
                                        start, node -> node.rule().equals(miss.rule()) && trial.startsAt(node, start)))
                        .stream()
                        .toList())
                .says("This marker has no space after it, so it is text and does not start " + construct + "."));
        return marker.isPresent();
    }

    private boolean definitionAfterText(Match miss, int start) {
        int label = parse.source().text().startsWith("[", start)
                ? start
                : parse.source().afterPrefixes(parse.source().lineOf(start) - 1);
        Optional<Advice> apart = parse.trials()
                .advise(
                        "To get a definition, put a blank line before it.",
                        List.of(parse.edits().blankLineBefore(label)),
                        trial -> trial.find(Definition.class, label).isPresent());
        apart.ifPresent(
                advice -> notebook.note(Note.Kind.NEAR_MISS, parse.source().restOfLine(label), miss.rule())
                        .lost(Rules.DEFINITION)
                        .advice(() -> List.of(advice))
                        .says(
                                "This would be a link reference definition, but a definition cannot follow paragraph text directly."));
        return apart.isPresent();
    }

    private boolean noUnderline(Match miss, int start) {
        Span line = parse.source().restOfLine(start);
        String written = parse.source().of(line);
        Node holder = parse.leafAt(start);
        boolean ruled = written.equals("-")
                || written.equals("=")
                || RULED.matcher(written).matches();
        if (!ruled || !(holder instanceof Paragraph || (holder instanceof ThematicBreak && !written.contains(" ")))) {
            return false;
        }
        notebook.note(Note.Kind.NEAR_MISS, line, miss.rule())
                .lost(Rules.SETEXT_HEADING)
                .alternatives(() -> parse.trials()
                        .readings(
                                line, trial -> trial.find(Heading.class, start).map(heading -> "a heading")))
                .says("This line looks like an underline, but " + whyNoUnderline(miss.rule())
                        + ", so it made no heading.");
        return true;
    }

    private static String whyNoUnderline(String rule) {
        return switch (rule) {
            case "setext.not-lazy" -> "it is outside the list item or block quote that the text is in";
            case "setext.underline-min" -> "it is too short for this reading";
            case "setext.lines.single" -> "this reading allows only one line above it";
            case "setext.after-definitions" -> "only definitions are above it";
            default -> "it is indented too far or is not one unbroken run";
        };
    }

    private boolean isLine(Match miss, int start, String message) {
        return parse.leafAt(start) instanceof Paragraph
                && say(miss, parse.source().restOfLine(start), message);
    }

    private boolean say(Match miss, Span span, String message) {
        notebook.note(Note.Kind.NEAR_MISS, span, miss.rule()).says(message);
        return true;
    }

    private boolean isText(int offset) {
        return parse.innermost(new Span(offset, offset + 1)) instanceof Text;
    }

    /** What the pattern matches at the offset, if that is in ordinary text. */
    private Optional<Span> match(Pattern pattern, int offset) {
        Matcher matcher = pattern.matcher(parse.source().text())
                .region(offset, parse.source().text().length());
        return matcher.lookingAt() && isText(offset) ? Optional.of(new Span(offset, matcher.end())) : Optional.empty();
    }
}
