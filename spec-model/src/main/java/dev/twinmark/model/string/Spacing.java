package dev.twinmark.model.string;

import static dev.twinmark.model.kit.Characters.SPACE_OR_TAB;
import static dev.twinmark.model.kit.Characters.SPACE_TAB_OR_LINE_ENDING;
import static dev.twinmark.model.kit.Combinators.maybe;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.one;
import static dev.twinmark.model.kit.Scan.zeroOrMore;
import static org.jparsec.Parsers.sequence;

import org.jparsec.Parser;

/** What may stand between the parts of a link, a definition or a tag. */
public final class Spacing {
    private Spacing() {}

    public static final Parser<?> SPACES = zeroOrMore(SPACE_OR_TAB);

    /** Spaces, tabs and up to one line ending, or nothing. */
    public static final Parser<?> OPTIONAL = sequence(SPACES, maybe(literal("\n")), SPACES);

    /** The same, but not nothing. */
    public static final Parser<?> REQUIRED =
            sequence(one(SPACE_TAB_OR_LINE_ENDING).peek(), OPTIONAL);
}
