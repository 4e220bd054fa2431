package dev.twinmark.model.text;

import static dev.twinmark.model.kit.Asides.explained;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Combinators.END;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.located;
import static dev.twinmark.model.kit.Combinators.nested;
import static dev.twinmark.model.kit.Combinators.where;
import static dev.twinmark.model.kit.Loops.concat;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.literal;
import static org.jparsec.Parsers.always;
import static org.jparsec.Parsers.constant;

import dev.twinmark.model.extension.Footnotes;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.tree.Inline.Image;
import dev.twinmark.model.tree.Inline.Link;
import dev.twinmark.model.tree.Inline.LinkKind;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.stream.Stream;
import org.jparsec.Parser;

/** Text in brackets, and the link or image that it may be. */
public final class Brackets {
    private Brackets() {}

    static final Parser<Excerpt> OPENER = excerpt(firstOf(literal("["), literal("![")));

    /**
     * An opening bracket, the pieces after it and the bracket that closes it.
     *
     * @param written the characters between the brackets
     */
    public record Bracketed(Excerpt opener, List<Piece> pieces, Excerpt written, Excerpt closer) {
        public Span span() {
            return opener.span().through(closer.span());
        }

        public boolean isImage() {
            return opener.length() == 2;
        }
    }

    static final Rule MATCHED = rule("link.brackets", "6.3", """
            A `]` closes the nearest `[` or `![` that is still open. If the two make no link or image they are text,
            and what is between them is read as if they were not there.""");

    static Parser<Piece> from(Excerpt opener, TextLayer layer) {
        Parser<Excerpt> closer = MATCHED.is(excerpt(literal("]")), nearMiss(END));
        return located(
                        nested(layer::piecesInBrackets),
                        (written, pieces) -> firstOf(
                                closer.next(bracket -> closed(new Bracketed(opener, pieces, written, bracket), layer)),
                                explained(
                                        constant(asText(opener, pieces, List.of())),
                                        () -> constant(TextReasons.unclosed(opener)))))
                .next(rest -> rest);
    }

    private static Parser<Piece> closed(Bracketed brackets, TextLayer layer) {
        Piece text = asText(brackets.opener(), brackets.pieces(), List.of(Piece.plain(brackets.closer())));
        return firstOf(
                brackets.isImage() ? image(brackets, layer) : link(brackets, layer),
                Footnotes.reference(brackets, layer),
                explained(constant(text), () -> TextReasons.noLink(brackets, layer)));
    }

    private static Piece asText(Excerpt opener, List<Piece> pieces, List<Piece> closer) {
        return new Piece.Several(concat(concat(List.of(Piece.plain(opener)), pieces), closer));
    }

    static final Rule NO_LINKS_IN_LINKS = rule("link.no-links-inside", "6.3", """
            Brackets that hold a link, at any depth, make no link: the innermost wins. An autolink does not count.""");

    static boolean holdsNoLink(Bracketed brackets) {
        return NO_LINKS_IN_LINKS.holds(
                brackets.span(),
                brackets.pieces().stream()
                        .flatMap(piece -> piece instanceof Piece.Finished finished
                                ? finished.inline().all(Link.class)
                                : Stream.empty())
                        .allMatch(link -> link.kind() == LinkKind.AUTOLINK));
    }

    private static final Rule LINK = rule("link", "6.3", """
            Text between `[` and `]` that has a target is a link. Its delimiters pair among themselves, and with
            none outside.""");

    private static Parser<Piece> link(Bracketed brackets, TextLayer layer) {
        return LINK.is(
                located(
                        where(LinkTargets.target(brackets, layer), target -> holdsNoLink(brackets)),
                        (tail, target) -> Piece.around(
                                brackets.pieces(),
                                new Link(
                                        spanWith(brackets, tail),
                                        target.rule().id(),
                                        target.kind(),
                                        target.label(),
                                        target.destination(),
                                        target.title(),
                                        Pairing.INSIDE_LINKS.inlines(brackets.pieces())))),
                nearMiss(always()));
    }

    private static Span spanWith(Bracketed brackets, Excerpt tail) {
        return tail.isEmpty() ? brackets.span() : brackets.span().through(tail.span());
    }

    private static final Rule IMAGE =
            rule("image", "6.4", "Text between `![` and `]` that has a target is an image. It may hold links.");

    private static Parser<Piece> image(Bracketed brackets, TextLayer layer) {
        return IMAGE.is(
                located(
                        LinkTargets.target(brackets, layer),
                        (tail, target) -> Piece.around(
                                brackets.pieces(),
                                new Image(
                                        spanWith(brackets, tail),
                                        IMAGE.id(),
                                        target.kind(),
                                        target.label(),
                                        target.destination(),
                                        target.title(),
                                        Pairing.INSIDE_LINKS.inlines(brackets.pieces())))),
                nearMiss(always()));
    }
}
