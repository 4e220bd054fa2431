package dev.twinmark.model.extension;

import static dev.twinmark.model.flow.Lines.ANY_COLUMNS;
import static dev.twinmark.model.flow.Lines.UP_TO_THREE_COLUMNS;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.except;
import static dev.twinmark.model.kit.Combinators.END;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.given;
import static dev.twinmark.model.kit.Combinators.lazily;
import static dev.twinmark.model.kit.Combinators.located;
import static dev.twinmark.model.kit.Combinators.nested;
import static dev.twinmark.model.kit.Combinators.onlyIf;
import static dev.twinmark.model.kit.Combinators.read;
import static dev.twinmark.model.kit.Combinators.where;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.between;
import static dev.twinmark.model.kit.Scan.literal;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.flow.BlockKind;
import dev.twinmark.model.flow.Blocks;
import dev.twinmark.model.flow.Containers;
import dev.twinmark.model.flow.Draft;
import dev.twinmark.model.flow.ListItems;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.text.Bracketed;
import dev.twinmark.model.text.Piece;
import dev.twinmark.model.text.TextLayer;
import dev.twinmark.model.tree.Block.FootnoteDefinition;
import dev.twinmark.model.tree.Inline.FootnoteReference;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.function.Predicate;
import org.jparsec.Parser;

/** Footnotes and the references to them. */
public final class Footnotes {
    private Footnotes() {}

    private static final Rule LABEL_RULE = rule("footnote.label", "footnotes", """
            `^` and 1 to 998 characters other than spaces, tabs, line endings, brackets and backslashes.""");

    private static final Parser<Excerpt> LABEL = LABEL_RULE.is(
            sequence(literal("^"), excerpt(between(1, 998, except(" \t\n[]\\"))))
                    .followedBy(firstOf(literal("]").peek(), END)),
            nearMiss(literal("^")));

    private static final Rule DEFINITION = rule("footnote.definition", "footnotes", """
            A footnote label in brackets and a colon, indented by at most three columns, open a container. Later
            lines stay in it as in a list item that is four columns wide.""");

    public record Opening(Excerpt written, Excerpt label) {}

    private static final Parser<Opening> MARKER = located(LABEL.between(literal("["), literal("]:")), Opening::new);

    private static final Parser<Opening> OPENING = DEFINITION.is(
            MARKER.between(UP_TO_THREE_COLUMNS, ANY_COLUMNS), nearMiss(sequence(ANY_COLUMNS, literal("[^"))));

    public static final BlockKind<Opening> KIND =
            BlockKind.of(DEFINITION, OPENING, Footnotes::rest).onlyWith(Extension.FOOTNOTES);

    private static Parser<Draft> rest(Opening opening, Containers in) {
        Containers inside = in.plus(ListItems.indentedBy(4));
        return nested(() -> Blocks.anyBlocks(inside)).map(blocks -> definition(opening, blocks));
    }

    private static Draft definition(Opening opening, List<Draft> blocks) {
        Span span = Draft.spanOf(opening.written().span(), blocks);
        String label = opening.label().toString();
        return Draft.of(
                span,
                inlines -> new FootnoteDefinition(span, DEFINITION.id(), label, Draft.finishAll(blocks, inlines)));
    }

    private static final Rule REFERENCE = rule("footnote.reference", "footnotes", """
            Brackets that make no link or image, and hold a footnote label that has a definition, refer to it. A `!`
            before them is text.""");

    public static Parser<Piece> reference(Bracketed brackets, TextLayer layer) {
        Span span = brackets.opener().last(1).span().through(brackets.closer().span());
        Parser<Excerpt> label = lazily(() -> given(read(LABEL.followedBy(END), brackets.written())));
        Predicate<Excerpt> isDefined =
                name -> REFERENCE.holds(span, layer.footnoteOf(name).isPresent());
        List<Piece> bang =
                brackets.isImage() ? List.of(Piece.plain(brackets.opener().first(1))) : List.of();
        return onlyIf(layer.options().has(Extension.FOOTNOTES), where(label, isDefined))
                .map(name -> Piece.of(new FootnoteReference(span, REFERENCE.id(), name.toString())))
                .map(reference -> Piece.several(bang, List.of(reference), List.of()));
    }
}
