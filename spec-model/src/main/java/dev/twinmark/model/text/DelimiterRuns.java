package dev.twinmark.model.text;

import static dev.twinmark.model.kit.Characters.PUNCTUATION;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.runOf;

import dev.twinmark.model.kit.Chain;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.tree.Inline.Emphasis;
import dev.twinmark.model.tree.Inline.Strong;
import org.jparsec.Parser;

/** Runs of {@code *} and {@code _}, and the emphasis that they make. */
public final class DelimiterRuns {
    private DelimiterRuns() {}

    static final Parser<Piece> RUN = Flanked.of(firstOf(runOf('*'), runOf('_')))
            .map(run -> run.delimiter(canOpen(run), canClose(run), DelimiterRuns::paired));

    static final Rule CAN_OPEN = rule("emphasis.can-open", "6.2", """
            A run can open if it is left-flanking. A run of `_` must also not be right-flanking, unless punctuation
            precedes it.""");

    private static boolean canOpen(Flanked run) {
        boolean inWord = run.text().endsWith('_') && run.isRightFlanking() && !PUNCTUATION.has(run.previous());
        return CAN_OPEN.holds(run.span(), run.isLeftFlanking() && !inWord);
    }

    private static final Rule CAN_CLOSE = rule("emphasis.can-close", "6.2", """
            A run can close if it is right-flanking. A run of `_` must also not be left-flanking, unless punctuation
            follows it.""");

    private static boolean canClose(Flanked run) {
        boolean inWord = run.text().endsWith('_') && run.isLeftFlanking() && !PUNCTUATION.has(run.next());
        return CAN_CLOSE.holds(run.span(), run.isRightFlanking() && !inWord);
    }

    private static final Rule STRONG = rule("emphasis.strong", "6.2", """
            If the opener and the closer both have two or more delimiters left, the two of each that are nearest the
            content make strong emphasis.""");

    private static Chain<Piece> paired(Pair pair) {
        return STRONG.holds(pair.span(), pair.bothHave(2)) ? strong(pair) : emphasis(pair);
    }

    private static Chain<Piece> strong(Pair pair) {
        EMPHASIS.reports(pair.span(), false);
        return pair.wrap(2, (span, children) -> new Strong(span, STRONG.id(), pair.character(), children));
    }

    private static final Rule EMPHASIS = rule("emphasis", "6.2", """
            Otherwise one delimiter of each makes emphasis. What is left of either run can pair again.""");

    private static Chain<Piece> emphasis(Pair pair) {
        EMPHASIS.reports(pair.span(), true);
        return pair.wrap(1, (span, children) -> new Emphasis(span, EMPHASIS.id(), pair.character(), children));
    }
}
