package dev.twinmark.model.string;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.ANY;
import static dev.twinmark.model.kit.Characters.among;
import static dev.twinmark.model.kit.Characters.except;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.readAll;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.one;
import static dev.twinmark.model.kit.Scan.zeroOrMore;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.options.Readings;
import org.jparsec.Parser;

/** From a string as written to the string that is meant. */
public final class Decoding {
    private Decoding() {}

    private static final Parser<String> PLAIN =
            sequence(one(ANY), zeroOrMore(except("\\&"))).source();

    private static final Rule DECODING = rule("string.decoding", "2.5", """
            In a destination, a title or an info string, escapes and references are decoded in one pass from left to
            right, so what one of them gives never starts another.""");

    private static final Parser<String> ENCODED = DECODING.is(
            firstOf(Escapes.ESCAPE, Escapes.NAMED_REFERENCE, Escapes.NUMERIC_REFERENCE), nearMiss(one(among("\\&"))));

    public static String decoded(Excerpt written) {
        return decoded(written, ENCODED);
    }

    private static String decoded(Excerpt written, Parser<String> encoded) {
        return String.join("", readAll(firstOf(encoded, PLAIN).many(), written));
    }

    private static final Rule ENCODED_IN_AUTOLINK_RULE =
            rule("string.autolink", "6.5", "In an autolink, references are decoded and backslashes are not.");

    private static final Parser<String> ENCODED_IN_AUTOLINK = ENCODED_IN_AUTOLINK_RULE.is(
            firstOf(Escapes.NAMED_REFERENCE, Escapes.NUMERIC_REFERENCE), nearMiss(one(among("\\&"))));

    public static String ofAutolink(Excerpt written) {
        return decoded(written, ENCODED_IN_AUTOLINK);
    }

    private static final Rule BACKSLASH_AT_LINE_END_RULE = rule("title.backslash.dropped", "6.3", """
            Under `title-backslash=dropped`, a backslash before a line ending in a title is left out.""");

    private static final Parser<String> BACKSLASH_AT_LINE_END =
            BACKSLASH_AT_LINE_END_RULE.is(literal("\\\n").retn("\n"), nearMiss(literal("\\")));

    static String ofTitle(Excerpt written, Readings readings) {
        return switch (readings.titleBackslash()) {
            case LITERAL -> decoded(written);
            case DROPPED -> decoded(written, firstOf(BACKSLASH_AT_LINE_END, ENCODED));
        };
    }
}
