package dev.twinmark.model.extension;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.ANY;
import static dev.twinmark.model.kit.Characters.LETTER_OR_DIGIT;
import static dev.twinmark.model.kit.Characters.SPACE_TAB_OR_LINE_ENDING;
import static dev.twinmark.model.kit.Characters.among;
import static dev.twinmark.model.kit.Characters.except;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.located;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Combinators.upTo;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.after;
import static dev.twinmark.model.kit.Scan.before;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.one;
import static dev.twinmark.model.kit.Scan.runOf;
import static dev.twinmark.model.kit.Scan.runOfExactly;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.text.Piece;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Inline.MathSpan;
import org.apache.commons.lang3.StringUtils;
import org.jparsec.Parser;

/** Math inside text. */
public final class MathSpans {
    private MathSpans() {}

    /** In the search for the end, a backslash hides the character after it. */
    private static final Parser<?> NO_DOLLAR = firstOf(sequence(literal("\\"), one(ANY)), one(except("$")));

    private static final Rule INLINE = rule("math.inline", "math", """
            One `$`, after no letter or digit and before no spacing, opens math. The next `$` must close it: after
            no spacing, and before no `$`, letter or digit. A pair of backticks just inside is dropped.""");

    private static final Parser<?> OPENER =
            sequence(not(after(LETTER_OR_DIGIT)), runOfExactly('$', 1), not(before(SPACE_TAB_OR_LINE_ENDING)));

    private static final Parser<?> CLOSER =
            sequence(not(after(SPACE_TAB_OR_LINE_ENDING)), runOfExactly('$', 1), not(before(LETTER_OR_DIGIT)));

    private static final Parser<Inline> INLINE_MATH = INLINE.is(
            located(
                    NO_DOLLAR.skipMany().source().between(OPENER, CLOSER),
                    (written, math) -> new MathSpan(written.span(), INLINE.id(), false, withoutBackticks(math))),
            nearMiss(runOfExactly('$', 1)));

    private static String withoutBackticks(String math) {
        return math.length() >= 3 && math.startsWith("`") && math.endsWith("`")
                ? StringUtils.substring(math, 1, -1)
                : math;
    }

    private static final Rule DISPLAY = rule("math.display", "math", """
            A run of exactly two `$` opens display math, which ends at the next such run. A run that opens nothing
            is text.""");

    private static final Parser<?> TWO = runOfExactly('$', 2);

    private static final Parser<Inline> DISPLAY_MATH = DISPLAY.is(
            located(
                    upTo(TWO, firstOf(NO_DOLLAR, runOf('$'))).source().between(TWO, TWO),
                    (written, math) -> new MathSpan(written.span(), DISPLAY.id(), true, math)),
            nearMiss(runOf('$', 2)));

    public static final Parser<Piece> PIECE = sequence(
            before(among("$")),
            firstOf(
                    firstOf(INLINE_MATH, DISPLAY_MATH).map(Piece::of),
                    excerpt(runOf('$')).map(Piece::plain)));
}
