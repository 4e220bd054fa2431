package dev.twinmark.model.text;

import static dev.twinmark.model.kit.Loops.each;
import static org.jparsec.Parsers.constant;

import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.trace.Decision;
import dev.twinmark.model.trace.Decision.LiteralDelimiter;
import dev.twinmark.model.trace.Decision.NoLink;
import java.util.List;
import org.jparsec.Parser;

/** The text layer's decisions, for a traced parse. */
final class TextReasons {
    private TextReasons() {}

    /** Why each delimiter among the pieces stayed text. The rule is the one that closed the pieces off. */
    static List<Decision> leftOver(List<Piece> pieces, Rule closedBy) {
        List<Piece.Delimiter> left = pieces.stream()
                .filter(Piece.Delimiter.class::isInstance)
                .map(Piece.Delimiter.class::cast)
                .filter(delimiter -> "*_~".indexOf(delimiter.character()) >= 0)
                .toList();
        return each(left, delimiter -> leftOver(delimiter, closedBy));
    }

    private static Decision leftOver(Piece.Delimiter delimiter, Rule closedBy) {
        return new LiteralDelimiter(delimiter.text().span(), closedBy.id(), "");
    }

    static List<Decision> unclosed(Excerpt opener) {
        return List.of(new NoLink(opener.span(), Brackets.MATCHED.id(), "no ] closes it"));
    }

    static Parser<List<Decision>> noLink(Brackets.Bracketed brackets, TextLayer layer) {
        return constant(List.of());
    }
}
