package dev.twinmark.model.text;

import static dev.twinmark.model.kit.Asides.explained;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Combinators.END;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.located;
import static dev.twinmark.model.kit.Combinators.nested;
import static dev.twinmark.model.kit.Combinators.where;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.literal;
import static org.jparsec.Parsers.always;
import static org.jparsec.Parsers.constant;

import dev.twinmark.model.extension.Footnotes;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Inline.Link;
import dev.twinmark.model.tree.Inline.LinkKind;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.function.Predicate;
import org.jparsec.Parser;

/** Text in brackets, and the link or image that it may be. */
public final class Brackets {
    private Brackets() {}

    static final Rule MATCHED = rule("link.brackets", "6.3", """
            A `]` closes the nearest `[` or `![` that is still open. If the two make no link or image they are text,
            and what is between them is read as if they were not there.""");

    private static final Parser<Excerpt> OPENER = excerpt(firstOf(literal("["), literal("![")));

    private static final Parser<Excerpt> CLOSER = MATCHED.is(excerpt(literal("]")), nearMiss(END));

    private static final Parser<Piece> STRAY_CLOSER = excerpt(literal("]")).map(TextReasons::unopened);

    static Parser<Piece> brackets(TextLayer layer) {
        return firstOf(OPENER.next(opener -> opened(opener, layer)), STRAY_CLOSER);
    }

    private record Inside(Excerpt written, List<Piece> pieces) {}

    private static Parser<Piece> opened(Excerpt opener, TextLayer layer) {
        return located(nested(layer::piecesInBrackets), Inside::new).next(inside -> ending(opener, inside, layer));
    }

    private static Parser<Piece> ending(Excerpt opener, Inside inside, TextLayer layer) {
        return firstOf(
                CLOSER.next(closer -> closed(new Bracketed(opener, inside.pieces(), inside.written(), closer), layer)),
                END.map(end -> Piece.several(List.of(TextReasons.unclosed(opener)), inside.pieces(), List.of())));
    }

    private static Parser<Piece> closed(Bracketed text, TextLayer layer) {
        return firstOf(
                text.isImage() ? image(text, layer) : link(text, layer),
                Footnotes.reference(text, layer),
                explained(constant(text.asText()), () -> LinkReasons.noLink(text, layer)));
    }

    static final Rule LINK = rule("link", "6.3", """
            Text between `[` and `]` that has a target is a link. Its delimiters pair among themselves, and with
            none outside.""");

    private static Parser<Piece> link(Bracketed text, TextLayer layer) {
        Parser<LinkTargets.Target> target = where(LinkTargets.target(text, layer), found -> holdsNoLink(text));
        return LINK.is(node(text, target, LinkTargets.Target::link), nearMiss(always()));
    }

    private interface Maker {
        Inline make(LinkTargets.Target target, Span span, List<Inline> children);
    }

    private static Parser<Piece> node(Bracketed text, Parser<LinkTargets.Target> target, Maker maker) {
        return located(target, (tail, found) -> {
            List<Inline> children = Pairing.INSIDE_LINKS.inlines(text.pieces(), LINK);
            return Piece.around(text.pieces(), maker.make(found, text.spanWith(tail), children));
        });
    }

    static final Rule NO_LINKS_IN_LINKS = rule("link.no-links-inside", "6.3", """
            Brackets that hold a link, at any depth, make no link: the innermost wins. An autolink does not count.""");

    private static boolean holdsNoLink(Bracketed text) {
        Predicate<Node> isLink = node -> node instanceof Link link && link.kind() != LinkKind.AUTOLINK;
        return NO_LINKS_IN_LINKS.holds(text.span(), text.inlines().noneMatch(isLink));
    }

    static final Rule IMAGE =
            rule("image", "6.4", "Text between `![` and `]` that has a target is an image. It may hold links.");

    private static Parser<Piece> image(Bracketed text, TextLayer layer) {
        return IMAGE.is(node(text, LinkTargets.target(text, layer), LinkTargets.Target::image), nearMiss(always()));
    }
}
