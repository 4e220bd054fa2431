package dev.twinmark.model.text;

import static dev.twinmark.model.kit.Asides.withReasons;
import static dev.twinmark.model.kit.Loops.each;
import static dev.twinmark.model.kit.Loops.fold;
import static dev.twinmark.model.kit.Loops.mapRuns;
import static dev.twinmark.model.kit.Rule.rule;

import dev.twinmark.model.extension.EmailAddresses;
import dev.twinmark.model.kit.Chain;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.tree.Inline;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * From pieces to inlines.
 *
 * @param text turns neighbouring characters into inlines, once nothing can come between them any more
 */
public record Pairing(Function<List<Piece.Chars>, List<Inline>> text) {
    static final Pairing INSIDE_LINKS = new Pairing(run -> List.of(PlainText.merged(run)));

    static Pairing outsideLinks(Options options) {
        return options.has(Extension.AUTOLINK) ? new Pairing(EmailAddresses::linked) : INSIDE_LINKS;
    }

    /** Pairs the delimiters among the pieces, which the rule has shut off from all others. */
    List<Inline> inlines(List<Piece> pieces, Rule closedBy) {
        List<Piece> paired = fold(Chain.<Piece>empty(), pieces, this::take).toList();
        return withReasons(settled(paired), () -> TextReasons.leftOver(paired, List.of(), closedBy));
    }

    private List<Inline> settled(List<Piece> pieces) {
        return mapRuns(
                each(pieces, Piece::unpaired), Piece.Chars.class, text, piece -> ((Piece.Finished) piece).inline());
    }

    static final Rule NEAREST = rule("emphasis.pairing", "6.2", """
            Closers are taken from left to right. Each pairs with the nearest opener of its character that is before
            it and passes the multiple-of-three test.""");

    Chain<Piece> take(Chain<Piece> earlier, Piece piece) {
        return piece instanceof Piece.Delimiter closer && closer.canClose()
                ? close(earlier, closer)
                : earlier.plus(piece);
    }

    private Chain<Piece> close(Chain<Piece> earlier, Piece.Delimiter closer) {
        Optional<Pair> pair = earlier.splitAtNearest(Piece.Delimiter.class, opener -> matches(opener, closer))
                .map(split -> new Pair(split.before(), split.found(), split.after(), closer, this));
        NEAREST.reports(closer.text().span(), pair.isPresent());
        return pair.map(closer.kind()::paired).orElse(earlier.plus(closer));
    }

    private static boolean matches(Piece.Delimiter opener, Piece.Delimiter closer) {
        return opener.canOpen() && opener.character() == closer.character() && passesMultipleOfThree(opener, closer);
    }

    static final Rule MULTIPLE_OF_THREE = rule("emphasis.multiple-of-three", "6.2", """
            If either run can both open and close, the lengths of the two whole runs must not add up to a multiple
            of three, unless each of them is one.""");

    static boolean passesMultipleOfThree(Piece.Delimiter opener, Piece.Delimiter closer) {
        boolean eitherIsBoth = opener.canClose() || closer.canOpen();
        boolean sumIsMultiple = (opener.runLength() + closer.runLength()) % 3 == 0;
        boolean eachIsMultiple = opener.runLength() % 3 == 0 && closer.runLength() % 3 == 0;
        return !eitherIsBoth || MULTIPLE_OF_THREE.holds(opener.through(closer), !sumIsMultiple || eachIsMultiple);
    }

    private static final Rule NO_OVERLAP = rule("emphasis.no-overlap", "6.2", """
            Delimiters between a pair that have not paired by then are text, so of two spans that overlap the first
            wins. The rule fires where there are any.""");

    List<Inline> enclosedBy(Pair pair) {
        NO_OVERLAP.reports(pair.span(), pair.between().stream().anyMatch(Piece.Delimiter.class::isInstance));
        List<Piece.Delimiter> around = List.of(pair.opener(), pair.closer());
        return withReasons(settled(pair.between()), () -> TextReasons.leftOver(pair.between(), around, NO_OVERLAP));
    }
}
