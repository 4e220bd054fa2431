package dev.twinmark.model.string;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.ASCII_PUNCTUATION;
import static dev.twinmark.model.kit.Characters.DIGIT;
import static dev.twinmark.model.kit.Characters.HEX_DIGIT;
import static dev.twinmark.model.kit.Characters.LETTER_OR_DIGIT;
import static dev.twinmark.model.kit.Characters.secure;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.where;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.anyCase;
import static dev.twinmark.model.kit.Scan.between;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.one;
import static dev.twinmark.model.kit.Scan.oneOrMore;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.CharClass;
import dev.twinmark.model.kit.Rule;
import org.jparsec.Parser;
import org.jsoup.nodes.Entities;

/** Two ways to write a character without its Markdown meaning. Each parser gives the characters that are meant. */
public final class Escapes {
    private Escapes() {}

    public static final Rule BACKSLASH = rule("escape.backslash", "2.4", """
            A backslash before ASCII punctuation stands for that character. Before anything else it is a backslash.""");

    public static final Parser<String> ESCAPE =
            BACKSLASH.is(sequence(literal("\\"), one(ASCII_PUNCTUATION).source()), nearMiss(literal("\\")));

    public static final Rule NAMED = rule("reference.named", "2.5", """
            An ampersand, one of HTML's entity names and a semicolon stand for that entity's characters.""");

    public static final Parser<String> NAMED_REFERENCE = NAMED.is(
            where(oneOrMore(LETTER_OR_DIGIT).source().between(literal("&"), literal(";")), Entities::isNamedEntity)
                    .map(Entities::getByName),
            nearMiss(sequence(literal("&"), oneOrMore(LETTER_OR_DIGIT))));

    public static final Rule NUMERIC = rule("reference.numeric", "2.5", """
            `&#`, then up to seven decimal digits or `x` and up to six hexadecimal ones, then a semicolon, stand for
            that code point. Zero, a surrogate or a number past Unicode gives U+FFFD.""");

    public static final Parser<String> NUMERIC_REFERENCE = NUMERIC.is(
            firstOf(number(DIGIT, 7, 10), sequence(anyCase("x"), number(HEX_DIGIT, 6, 16)))
                    .between(literal("&#"), literal(";"))
                    .map(number -> Character.toString(secure(number))),
            nearMiss(literal("&#")));

    private static Parser<Integer> number(CharClass digit, int maxDigits, int radix) {
        return between(1, maxDigits, digit).source().map(digits -> Integer.parseInt(digits, radix));
    }
}
