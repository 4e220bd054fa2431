package dev.twinmark.model.text;

import static dev.twinmark.model.kit.Asides.withReasons;
import static dev.twinmark.model.kit.Characters.WHITESPACE;
import static dev.twinmark.model.kit.Loops.concat;
import static dev.twinmark.model.kit.Loops.each;

import dev.twinmark.model.extension.Strikethroughs;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Limits;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.trace.Decision;
import dev.twinmark.model.trace.Decision.LiteralDelimiter;
import dev.twinmark.model.trace.Decision.NoLink;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Why delimiters and lone brackets stayed text, for a traced parse. */
final class TextReasons {
    private TextReasons() {}

    static Piece unclosed(Excerpt opener) {
        return lone(opener, "no ] closes it");
    }

    static Piece unopened(Excerpt closer) {
        return lone(closer, "no [ is open before it");
    }

    private static Piece lone(Excerpt bracket, String reason) {
        return withReasons(
                Piece.plain(bracket), () -> List.of(new NoLink(bracket.span(), Brackets.MATCHED.id(), reason)));
    }

    /**
     * Why each delimiter among the pieces stayed text.
     *
     * @param around the delimiters that paired around the pieces
     * @param closedBy the rule that shut the pieces off from the rest of the text
     */
    static List<Decision> leftOver(List<Piece> pieces, List<Piece.Delimiter> around, Rule closedBy) {
        List<Piece.Delimiter> left = pieces.stream()
                .filter(Piece.Delimiter.class::isInstance)
                .map(Piece.Delimiter.class::cast)
                .filter(delimiter -> "*_~".indexOf(delimiter.character()) >= 0)
                .toList();
        List<Piece.Delimiter> all = concat(left, around);
        Limits.spend((long) left.size() * all.size());
        return each(left, delimiter -> leftOver(delimiter, all, closedBy));
    }

    private static Decision leftOver(Piece.Delimiter delimiter, List<Piece.Delimiter> all, Rule closedBy) {
        Flanked run = delimiter.run();
        if (!run.isLeftFlanking() && !run.isRightFlanking()) {
            return because(
                    delimiter, Flanked.LEFT, "it has whitespace on both sides, so it can neither open nor close");
        } else if (!delimiter.canOpen() && !delimiter.canClose()) {
            return because(
                    delimiter, DelimiterRuns.CAN_OPEN, "it is inside a word, where _ can neither open nor close");
        } else if (delimiter.text().length() < delimiter.runLength()) {
            return because(delimiter, Pairing.NEAREST, "the rest of its run has paired, and no partner is left for it");
        } else if (hasPartner(delimiter, all, (opener, closer) -> !Pairing.passesMultipleOfThree(opener, closer))) {
            return because(
                    delimiter,
                    Pairing.MULTIPLE_OF_THREE,
                    "its length and its partner's add up to a multiple of three, and one of them can both open and close");
        } else if (delimiter.character() == '~'
                && hasPartner(delimiter, all, (opener, closer) -> opener.runLength() != closer.runLength())) {
            return because(delimiter, Strikethroughs.STRIKETHROUGH, "its partner has another length");
        }
        return withoutPartner(delimiter, all, closedBy);
    }

    private static boolean hasPartner(
            Piece.Delimiter delimiter, List<Piece.Delimiter> all, BiPredicate<Piece.Delimiter, Piece.Delimiter> test) {
        return (delimiter.canOpen() && closersAfter(delimiter, all).anyMatch(closer -> test.test(delimiter, closer)))
                || (delimiter.canClose()
                        && openersBefore(delimiter, all).anyMatch(opener -> test.test(opener, delimiter)));
    }

    private static Stream<Piece.Delimiter> openersBefore(Piece.Delimiter delimiter, List<Piece.Delimiter> all) {
        return all.stream().filter(other -> other.canOpen() && areInOrder(other, delimiter));
    }

    private static Stream<Piece.Delimiter> closersAfter(Piece.Delimiter delimiter, List<Piece.Delimiter> all) {
        return all.stream().filter(other -> other.canClose() && areInOrder(delimiter, other));
    }

    private static boolean areInOrder(Piece.Delimiter first, Piece.Delimiter second) {
        return first.character() == second.character()
                && first.text().span().start() < second.text().span().start();
    }

    private static Decision withoutPartner(Piece.Delimiter delimiter, List<Piece.Delimiter> all, Rule closedBy) {
        Flanked run = delimiter.run();
        if (!run.isRightFlanking() && openersBefore(delimiter, all).findAny().isPresent()) {
            String place = WHITESPACE.has(run.previous()) ? "after whitespace" : "between punctuation and a word";
            return because(delimiter, Flanked.RIGHT, "it stands " + place + ", where it cannot close");
        } else if (!run.isLeftFlanking()
                && closersAfter(delimiter, all).findAny().isPresent()) {
            String place = WHITESPACE.has(run.next()) ? "before whitespace" : "between a word and punctuation";
            return because(delimiter, Flanked.LEFT, "it stands " + place + ", where it cannot open");
        }
        String missing = !delimiter.canClose()
                ? "no closer is left after it"
                : !delimiter.canOpen() ? "no opener is left before it" : "no partner is left for it";
        return because(delimiter, closedBy, missing + scopeOf(closedBy));
    }

    private static String scopeOf(Rule closedBy) {
        if (closedBy.equals(Pairing.NEAREST)) {
            return "";
        }
        return closedBy.equals(Brackets.LINK) ? " inside the brackets" : " inside the pair around it";
    }

    private static Decision because(Piece.Delimiter delimiter, Rule rule, String reason) {
        return new LiteralDelimiter(delimiter.text().span(), rule.id(), reason);
    }
}
