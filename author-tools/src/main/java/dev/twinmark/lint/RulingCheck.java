package dev.twinmark.lint;

import dev.twinmark.explain.Edit;
import dev.twinmark.explain.internal.Disagreement;
import dev.twinmark.explain.internal.Labels;
import dev.twinmark.explain.internal.Parse;
import dev.twinmark.explain.internal.Source;
import dev.twinmark.explain.internal.Trees;
import dev.twinmark.explain.internal.Ways;
import dev.twinmark.model.catalogue.Ruling;
import dev.twinmark.model.tree.Block.Definition;
import dev.twinmark.model.tree.Block.ListBlock;
import dev.twinmark.model.tree.Inline.Text;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds constructs on which well-known parsers disagree, as the model's rulings record. The model marks every place that
 * touches a ruling; unless the check is strict, it keeps those where a reader would see the difference.
 */
final class RulingCheck {
    /** Rulings whose other answers change only spacing, or a mark that is no part of the text. */
    private static final Set<String> UNSEEN = Set.of(
            "alt-line-break",
            "inline-tag-continuation-indent",
            "leading-bom",
            "spaces-line-in-list-fence",
            "tab-split-by-fence-indent",
            "tab-then-two-spaces",
            "unicode-space-not-trimmed");

    private final Parse parse;
    private final Source source;
    private final Findings findings;
    private final boolean strict;

    RulingCheck(Parse parse, Findings findings, boolean strict) {
        this.parse = parse;
        this.source = parse.source();
        this.findings = findings;
        this.strict = strict;
    }

    void run() {
        for (Disagreement place : Disagreement.in(parse)) {
            Ruling ruling = place.ruling();
            if (!ruling.differsIn().isEmpty()
                    && !findings.speaksOfLine(place.span().start())
                    && (strict || shows(ruling.id(), place.span()))) {
                String message = "this may come out differently in " + String.join(", ", ruling.differsIn()) + ". "
                        + ruling.question() + " " + ruling.answer() + " (ruling " + ruling.id() + ")";
                findings.add(
                        Code.PARSERS_DISAGREE,
                        place.span(),
                        place.span().atStart(),
                        message,
                        Ways.NONE.and(place.portableForm()));
            }
        }
    }

    private boolean shows(String ruling, Span span) {
        return switch (ruling) {
            case "two-spaces-then-tab" -> trailingSpace(span).contains("  ");
            case "empty-item-then-spaces-line" -> isIndented(source.lineOf(span.start()) + 1);
            case "flanking-non-bmp-before" -> pairsOtherwiseBesideLetters(span);
            case "rule3-original-length" -> leavesDelimiters(span);
            case "loose-between-definitions" -> isLooseOnlyBesideDefinitions(span);
            case "label-dotless-i" -> matchesInUpperCase(span);
            default -> !UNSEEN.contains(ruling);
        };
    }

    private String trailingSpace(Span span) {
        Span line = source.line(source.lineOf(span.start()));
        return source.of(new Span(source.trimmed(line).end(), line.end()));
    }

    private boolean isIndented(int line) {
        return source.isBlank(line)
                ? line < source.lineCount()
                : source.of(new Span(source.line(line).start(), source.afterPrefixes(line)))
                        .matches(".*(?:  |\t)");
    }

    /** The parsers that differ take each half of an emoji for a letter, so the model is shown letters. */
    private boolean pairsOtherwiseBesideLetters(Span run) {
        List<Edit> letters = IntStream.of(run.start() - 2, run.end())
                .filter(at -> 0 <= at
                        && at < source.text().length()
                        && Character.isSupplementaryCodePoint(source.text().codePointAt(at)))
                .mapToObj(at -> new Edit(at, at + 2, "aa"))
                .toList();
        int depth = parse.around(new Span(run.start(), run.start() + 1)).stream()
                .filter(Trees::isPair)
                .toList()
                .size();
        return parse.trials()
                .edited(run, letters)
                .filter(trial ->
                        trial.around(run.start()).stream().filter(Trees::isPair).count() != depth)
                .isPresent();
    }

    /** Where every delimiter found a partner, the lengths did not stand in anyone's way. */
    private boolean leavesDelimiters(Span pair) {
        return IntStream.of(pair.start() - 1, pair.start(), pair.end() - 1, pair.end())
                .filter(at -> 0 <= at
                        && at < source.text().length()
                        && "*_".indexOf(source.text().charAt(at)) >= 0)
                .anyMatch(at -> parse.innermost(new Span(at, at + 1)) instanceof Text);
    }

    private boolean isLooseOnlyBesideDefinitions(Span definition) {
        Span list = parse.around(definition).stream()
                .filter(ListBlock.class::isInstance)
                .map(Node::span)
                .reduce((outer, inner) -> inner)
                .orElse(definition);
        return parse.blankLinesThatLoosen(list).stream()
                .map(blank -> source.lineOf(blank.span().start()))
                .allMatch(line -> isDefinition(line - 1) || isDefinition(line + 1));
    }

    private boolean isDefinition(int line) {
        return parse.leafAt(source.trimmed(source.line(line)).end() - 1) instanceof Definition;
    }

    private boolean matchesInUpperCase(Span label) {
        String written = source.of(label).replace("[", "").replace("]", "");
        return parse.labels().written().stream()
                .anyMatch(defined -> defined.equalsIgnoreCase(written)
                        && !Labels.key("[" + defined).equals(Labels.key("[" + written)));
    }
}
