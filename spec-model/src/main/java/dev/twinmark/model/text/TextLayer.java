package dev.twinmark.model.text;

import static dev.twinmark.model.kit.Characters.among;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.located;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Combinators.onlyIf;
import static dev.twinmark.model.kit.Combinators.readAll;
import static dev.twinmark.model.kit.Loops.flatten;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.before;
import static dev.twinmark.model.kit.Scan.literal;
import static org.jparsec.Parsers.never;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.extension.MathSpans;
import dev.twinmark.model.extension.SmartPunctuation;
import dev.twinmark.model.extension.Strikethroughs;
import dev.twinmark.model.extension.WebAddresses;
import dev.twinmark.model.flow.Draft;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Limits;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.string.Labels;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Definition;
import dev.twinmark.model.tree.Block.FootnoteDefinition;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jparsec.Parser;

/**
 * Reads text into inlines, given the options and the document's definitions.
 *
 * @param definitions the link reference definitions, by normalized label
 * @param footnotes the footnote definitions, likewise
 */
public record TextLayer(
        Options options, Map<String, Definition> definitions, Map<String, FootnoteDefinition> footnotes) {

    /** The text layer for a document whose blocks are known. */
    public static Draft.Inlines of(Block outline, Options options) {
        TextLayer layer = new TextLayer(
                options,
                Labels.index(outline.all(Definition.class), Definition::label),
                Labels.index(outline.all(FootnoteDefinition.class), FootnoteDefinition::label));
        Parser<List<Piece>> pieces = layer.pieces(WebAddresses.piece(options), never());
        return text -> Pairing.outsideLinks(options).inlines(readAll(pieces, text), Pairing.NEAREST);
    }

    /** A reference repeats its definition in the output, so the length of that counts as work. */
    Optional<Definition> definitionOf(Excerpt label) {
        Optional<Definition> found = Labels.lookUp(label, definitions);
        found.ifPresent(used ->
                Limits.spend((long) used.destination().length() + used.title().length()));
        return found;
    }

    public Optional<FootnoteDefinition> footnoteOf(Excerpt label) {
        return Labels.lookUp(label, footnotes);
    }

    static final Rule PRECEDENCE = rule("inline.precedence", "6", """
            Text is read from left to right, and the construct that starts first takes all its characters. So code
            spans, autolinks and raw HTML bind more tightly than brackets, and brackets more tightly than
            delimiters, which are paired last. The rule fires where one of the three hides a bracket or a delimiter.""");

    private Parser<List<Piece>> pieces(Parser<Piece> webAddress, Parser<?> end) {
        Parser<Piece> piece = firstOf(
                webAddress,
                PlainText.ordinary(options),
                LineBreaks.BREAK,
                PlainText.ESCAPED,
                PlainText.REFERENCE,
                BINDS_TIGHTLY,
                Brackets.brackets(this),
                DelimiterRuns.RUN,
                onlyIf(options.has(Extension.STRIKETHROUGH), Strikethroughs.RUN),
                onlyIf(options.has(Extension.MATH), MathSpans.PIECE),
                onlyIf(options.smart(), SmartPunctuation.PIECE),
                PlainText.UNCLAIMED);
        return sequence(not(end), piece).many().map(pieces -> flatten(pieces, Piece::pieces));
    }

    /** The pieces up to a {@code ]} or the end of the text. */
    Parser<List<Piece>> piecesInBrackets() {
        return pieces(never(), literal("]"));
    }

    private static final Parser<Piece> BINDS_TIGHTLY = sequence(
            before(among("`<")),
            located(firstOf(CodeSpans.SPAN, Autolinks.AUTOLINK, HtmlTags.INLINE), TextLayer::hiding));

    private static Piece hiding(Excerpt written, Piece piece) {
        PRECEDENCE.reports(written.span(), StringUtils.containsAny(written, "*_[]"));
        return piece;
    }
}
