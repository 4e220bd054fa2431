package dev.twinmark.explain;

import dev.twinmark.explain.internal.CutDefinition;
import dev.twinmark.explain.internal.Edits;
import dev.twinmark.explain.internal.FailedTable;
import dev.twinmark.explain.internal.HiddenCharacter;
import dev.twinmark.explain.internal.Parse;
import dev.twinmark.explain.internal.Rules;
import dev.twinmark.explain.internal.Source;
import dev.twinmark.explain.internal.StrandedDefinition;
import dev.twinmark.explain.internal.UnderlinedLine;
import dev.twinmark.explain.internal.Words;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Definition;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.tree.Block.Heading;
import dev.twinmark.model.tree.Block.HeadingStyle;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.Block.ThematicBreak;
import dev.twinmark.model.tree.Inline.Text;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Words for text that resembles a construct and is none. */
record NearMissNotes(Parse parse, Notebook notebook) {
    private static final Pattern BEFORE_WORD = Pattern.compile("(?:#{1,6}|[-+]|[0-9]{1,9}[.)])(?=\\p{L})");
    private static final Pattern RULED = Pattern.compile("[-=][-= \\t]*+$");
    private static final Pattern BACKTICKS = Pattern.compile("`++");
    private static final Pattern REFERENCE = Pattern.compile("&\\w{1,32};");

    void write() {
        Source source = parse.source();
        Set<Integer> explainedLines = new HashSet<>();
        UnderlinedLine.in(parse)
                .forEach(line ->
                        explainedLines.add(source.lineOf(line.underline().start())));
        CutDefinition.in(parse)
                .forEach(cut ->
                        explainedLines.add(source.lineOf(cut.cut().definition().start())));
        for (HiddenCharacter hidden : HiddenCharacter.in(parse)) {
            explainedLines.add(source.lineOf(hidden.span().start()));
            notebook.note(Note.Kind.INVISIBLE_CHARACTER, hidden.span(), hidden.rule())
                    .advice(hidden.ways()::all)
                    .says("This " + hidden.name(source) + " cannot be seen, and " + hidden.effect() + ".");
        }
        for (Block leaf : parse.leaves()) {
            if (leaf instanceof Paragraph || leaf instanceof Heading || leaf instanceof ThematicBreak) {
                source.linesOf(leaf).stream()
                        .filter(line -> !explainedLines.contains(source.lineOf(line.start())))
                        .forEach(line -> line(leaf, line));
            }
            leaf.all(Text.class).forEach(this::text);
        }
    }

    private void line(Block leaf, Span line) {
        Source source = parse.source();
        if (leaf instanceof Heading heading
                && (heading.style() == HeadingStyle.ATX
                        || line.end() >= leaf.span().end())) {
            return;
        }
        source.lookingAt(BEFORE_WORD, line).ifPresent(marker -> withoutSpace(Source.spanOf(marker)));
        if (source.lookingAt(RULED, line).isPresent()) {
            noUnderline(leaf, line);
        } else if (leaf instanceof Paragraph && StrandedDefinition.startsLikeOne(source, line)) {
            definition(leaf, line);
        } else if (leaf instanceof Paragraph
                && line.start() > leaf.span().start()
                && parse.options().has(Extension.TABLE)) {
            FailedTable.at(parse, leaf, line)
                    .ifPresent(table -> notebook.note(Note.Kind.NEAR_MISS, line, "table.delimiter-row")
                            .advice(() -> table.ways().all())
                            .says("This looks like a table's delimiter row, but " + table.cause() + "."));
        }
    }

    private void text(Text text) {
        parse.literals()
                .find(BACKTICKS, text.span())
                .forEach(run ->
                        say(run, "code-span", "These backticks stayed text: no run of the same length closes them."));
        parse.literals()
                .find(REFERENCE, text.span())
                .filter(name -> text.literal().contains(parse.source().of(name)))
                .filter(name -> parse.trials()
                        .inline(name, List.of())
                        .flatMap(trial -> trial.find(Text.class, name.start()))
                        .filter(alone -> alone.literal().contains(parse.source().of(name)))
                        .isPresent())
                .forEach(name -> say(name, "reference.named", "This stayed text: HTML has no character of that name."));
    }

    private void withoutSpace(Span marker) {
        int start = marker.start();
        String rule = parse.source().at(start) == '#' ? "atx.heading" : Rules.LIST;
        String construct = Words.a(Words.construct(rule));
        notebook.note(Note.Kind.NEAR_MISS, marker, rule)
                .advice(() -> parse
                        .trials()
                        .advise(
                                "To get " + construct + ", put a space after it.",
                                List.of(Edits.insert(marker.end(), " ")),
                                trial -> trial.has(
                                        start, node -> node.rule().equals(rule) && trial.startsAt(node, start)))
                        .stream()
                        .toList())
                .says("This marker has no space after it, so it is text and does not start " + construct + ".");
    }

    private void definition(Block paragraph, Span line) {
        if (line.start() == paragraph.span().start()) {
            say(
                    line,
                    Rules.DEFINITION,
                    "This starts like a link reference definition, but the rest does not fit the rule.");
            return;
        }
        new StrandedDefinition(parse, line)
                .setApart()
                .ifPresent(
                        advice -> notebook.note(Note.Kind.NEAR_MISS, line, "definition.position")
                                .lost(Rules.DEFINITION)
                                .advice(() -> List.of(advice))
                                .says(
                                        "This would be a link reference definition, but a definition cannot follow paragraph text directly."));
    }

    private void noUnderline(Block holder, Span line) {
        Source source = parse.source();
        int above = source.lineOf(line.start()) - 1;
        if (above == 0
                || source.isBlank(above)
                || (holder instanceof ThematicBreak && source.of(line).contains(" "))) {
            return;
        }
        Node text = parse.leafAt(source.trimmed(source.line(above)).end() - 1);
        if (text instanceof Paragraph || text instanceof Definition) {
            String rule = ruleAgainstUnderline(text, holder, line);
            notebook.note(Note.Kind.NEAR_MISS, line, rule)
                    .lost(Rules.SETEXT_HEADING)
                    .alternatives(() -> parse.trials()
                            .readings(
                                    line,
                                    trial -> trial.find(Heading.class, line.start())
                                            .map(heading -> "a heading")))
                    .says("This line looks like an underline, but " + whyNoUnderline(rule)
                            + ", so it made no heading.");
        }
    }

    private String ruleAgainstUnderline(Node text, Block holder, Span line) {
        Source source = parse.source();
        Predicate<String> headingUnder = reading -> parse.trials()
                .under(reading, line)
                .flatMap(trial -> trial.find(Heading.class, line.start()))
                .isPresent();
        boolean oneRun = source.of(line).chars().distinct().count() == 1;
        if (!oneRun) {
            return Rules.UNDERLINE;
        } else if (text instanceof Definition) {
            return "setext.after-definitions";
        } else if (headingUnder.test("underline-min=1")) {
            return "setext.underline-min";
        } else if (headingUnder.test("setext-lines=paragraph")) {
            return "setext.lines.single";
        }
        boolean outside = holder instanceof ThematicBreak
                || source.locate(line).column() < source.locate(text.span()).column();
        return outside && !(parse.parentOf(text) instanceof Document) ? "setext.not-lazy" : Rules.UNDERLINE;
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

    private void say(Span span, String rule, String message) {
        notebook.note(Note.Kind.NEAR_MISS, span, rule).says(message);
    }
}
