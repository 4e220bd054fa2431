package dev.twinmark.model.string;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.ASCII_CONTROL;
import static dev.twinmark.model.kit.Characters.except;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.one;
import static org.jparsec.Parsers.never;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import org.jparsec.Parser;

/** Link destinations. */
public final class Destinations {
    private Destinations() {}

    public static final Rule ANGLED_RULE = rule("destination.angled", "6.3", """
            Between `<` and `>`, a destination may hold anything but a line ending or an unescaped `<` or `>`.""");

    private static final Parser<Excerpt> ANGLED = ANGLED_RULE.is(
            excerpt(firstOf(Escapes.ESCAPE, one(except("<>\n"))).skipMany()).between(literal("<"), literal(">")),
            nearMiss(literal("<")));

    public static final Rule PARENTHESES = rule("destination.parentheses", "6.3", """
            Unescaped parentheses in a bare destination come in pairs, nested at most 32 deep.""");

    private static final int MAX_DEPTH = 32;

    private static final Parser<?> BARE_CHARACTER =
            firstOf(Escapes.ESCAPE, one(ASCII_CONTROL.or(" ()").negated()));

    private static Parser<?> characterOrPair(int depthLeft) {
        Parser<?> pair = depthLeft == 0
                ? never()
                : sequence(literal("("), characterOrPair(depthLeft - 1).skipMany(), literal(")"));
        return firstOf(BARE_CHARACTER, PARENTHESES.is(pair, nearMiss(literal("("))));
    }

    private static final Rule BARE_RULE = rule("destination.bare", "6.3", """
            A bare destination is not empty, does not start with `<`, and holds no space or ASCII control character.""");

    private static final Parser<Excerpt> BARE = BARE_RULE.is(
            excerpt(sequence(not(literal("<")), characterOrPair(MAX_DEPTH).skipMany1())), nearMiss(one(except(")"))));

    public static final Parser<String> DESTINATION = firstOf(ANGLED, BARE).map(Decoding::decoded);
}
