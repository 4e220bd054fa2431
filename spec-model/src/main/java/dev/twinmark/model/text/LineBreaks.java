package dev.twinmark.model.text;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.among;
import static dev.twinmark.model.kit.Combinators.END;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.maybe;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.before;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.runOf;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.string.Spacing;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Inline.BreakStyle;
import dev.twinmark.model.tree.Inline.HardBreak;
import dev.twinmark.model.tree.Inline.SoftBreak;
import org.jparsec.Parser;

/** Line endings inside text. The indentation of the next line is gone before text is read. */
public final class LineBreaks {
    private LineBreaks() {}

    private static final Rule SPACES =
            rule("break.spaces", "6.7", "Two or more spaces and a line ending are a hard break.");

    private static final Parser<Inline> AFTER_SPACES = SPACES.is(
            excerpt(sequence(runOf(' ', 2), literal("\n")))
                    .map(written -> new HardBreak(written.span(), SPACES.id(), BreakStyle.SPACES)),
            nearMiss(sequence(literal(" "), Spacing.SPACES, literal("\n"))));

    private static final Rule BACKSLASH =
            rule("break.backslash", "6.7", "A backslash and a line ending are a hard break.");

    private static final Parser<Inline> AFTER_BACKSLASH = BACKSLASH.is(
            excerpt(literal("\\\n"))
                    .map(written -> new HardBreak(written.span(), BACKSLASH.id(), BreakStyle.BACKSLASH)),
            nearMiss(sequence(runOf('\\'), Spacing.SPACES, firstOf(literal("\n"), END))));

    private static final Rule SOFT =
            rule("break.soft", "6.8", "Any other line ending is a soft break. A space before it is dropped.");

    private static final Parser<Inline> SOFT_BREAK = SOFT.is(
            sequence(maybe(literal(" ")), excerpt(literal("\n")))
                    .map(ending -> new SoftBreak(ending.span(), SOFT.id())),
            nearMiss(firstOf(AFTER_SPACES, AFTER_BACKSLASH)));

    /** No two of the three match at the same place. */
    static final Parser<Piece> BREAK = sequence(
                    before(among(" \\\n")), firstOf(SOFT_BREAK, AFTER_SPACES, AFTER_BACKSLASH))
            .map(Piece::of);
}
