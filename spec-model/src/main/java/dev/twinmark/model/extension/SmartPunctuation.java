package dev.twinmark.model.extension;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.among;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.before;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.one;
import static dev.twinmark.model.kit.Scan.runOf;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Chain;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.text.Flanked;
import dev.twinmark.model.text.Pair;
import dev.twinmark.model.text.Piece;
import dev.twinmark.model.text.PlainText;
import org.jparsec.Parser;

/** Typographic quotes, dashes and ellipses. */
public final class SmartPunctuation {
    private SmartPunctuation() {}

    private static final Rule ELLIPSIS = rule("smart.ellipsis", "smart", "Three periods are an ellipsis.");

    private static final Parser<Piece> PERIODS = PlainText.decoded(
            ELLIPSIS.is(literal("...").retn("…"), nearMiss(literal(".."))), ELLIPSIS, Piece.Origin.REPLACED);

    private static final Rule DASHES = rule("smart.dashes", "smart", """
            Two or more hyphens are em dashes if their number is a multiple of three, en dashes if it is even, and
            otherwise as many em dashes as possible and then one or two en dashes.""");

    private static final Parser<Piece> HYPHENS = PlainText.decoded(
            DASHES.is(excerpt(runOf('-', 2)).map(run -> dashes(run.length())), nearMiss(literal("-"))),
            DASHES,
            Piece.Origin.REPLACED);

    private static String dashes(int hyphens) {
        if (hyphens % 3 == 0) {
            return "—".repeat(hyphens / 3);
        } else if (hyphens % 2 == 0) {
            return "–".repeat(hyphens / 2);
        }
        return hyphens % 3 == 2 ? "—".repeat(hyphens / 3) + "–" : "—".repeat(hyphens / 3 - 1) + "––";
    }

    private static final Rule OPENING_QUOTE = rule("smart.opening-quote", "smart", """
            A quote can open if it is left-flanking, not after `]` or `)`, and either not right-flanking or after
            `(` or `[`. It can close if it is right-flanking.""");

    private static final Parser<Piece> QUOTE = Flanked.of(one(among("'\"")))
            .map(quote -> quote.delimiter(canOpen(quote), quote.isRightFlanking(), new Quotes()));

    private static boolean canOpen(Flanked quote) {
        boolean afterOpener = quote.previous() == '(' || quote.previous() == '[';
        boolean afterCloser = quote.previous() == ')' || quote.previous() == ']';
        return OPENING_QUOTE.holds(
                quote.span(), quote.isLeftFlanking() && !afterCloser && (!quote.isRightFlanking() || afterOpener));
    }

    private static final Rule QUOTES = rule("smart.quotes", "smart", """
            Quotes pair as emphasis does, but leave the delimiters between them alone. Of those left over, `'` is an
            apostrophe, and `"` closes if it can and otherwise opens.""");

    private record Quotes() implements Piece.Kind {
        @Override
        public Chain<Piece> paired(Pair pair) {
            QUOTES.reports(pair.span(), true);
            return pair.replace(curly(pair.opener(), "‘", "“"), curly(pair.closer(), "’", "”"));
        }

        @Override
        public Piece unpaired(Piece.Delimiter quote) {
            QUOTES.reports(quote.text().span(), false);
            return curly(quote, "’", quote.canClose() ? "”" : "“");
        }

        private static Piece curly(Piece.Delimiter quote, String ifSingle, String ifDouble) {
            return new Piece.Chars(
                    quote.text().replacedBy(quote.character() == '\'' ? ifSingle : ifDouble),
                    QUOTES,
                    Piece.Origin.REPLACED);
        }
    }

    public static final Parser<Piece> PIECE = sequence(before(among(".-'\"")), firstOf(PERIODS, HYPHENS, QUOTE));
}
