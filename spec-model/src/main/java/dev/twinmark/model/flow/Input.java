package dev.twinmark.model.flow;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.ANY;
import static dev.twinmark.model.kit.Characters.ASCII_CONTROL;
import static dev.twinmark.model.kit.Characters.WHITESPACE;
import static dev.twinmark.model.kit.Characters.among;
import static dev.twinmark.model.kit.Characters.secure;
import static dev.twinmark.model.kit.Combinators.START;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.readAll;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.one;
import static dev.twinmark.model.kit.Scan.zeroOrMore;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Cells;
import dev.twinmark.model.kit.CharClass;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import java.util.List;
import org.jparsec.Parser;

/** From the source to the cells that the flow layer reads. */
public final class Input {
    private Input() {}

    private static final Rule BOM = rule("input.bom", "2.1", "One U+FEFF at the very start is dropped.");

    private static final Parser<Excerpt> SIGNATURE =
            BOM.is(replaced(sequence(START, literal("\uFEFF")), ""), nearMiss(literal("\uFEFF")));

    private static Parser<Excerpt> replaced(Parser<?> written, String replacement) {
        return excerpt(written).map(characters -> characters.replacedBy(replacement));
    }

    private static final Rule LINE_ENDING = rule("input.line-ending", "2.1", """
            CR and CRLF are line endings just as LF is, and become LF. No other character ends a line, but the end
            of the input does.""");

    private static final CharClass NO_LINE_ENDING = among("\013\f\u0085\u2028\u2029");

    private static final Parser<Excerpt> CARRIAGE_RETURN =
            LINE_ENDING.is(replaced(firstOf(literal("\r\n"), literal("\r")), "\n"), nearMiss(one(NO_LINE_ENDING)));

    private static final Rule NUL =
            rule("input.nul", "2.3", "U+0000 becomes U+FFFD, and so does half of a surrogate pair.");

    private static final CharClass INSECURE = CharClass.of(character -> secure(character) != character);

    private static final CharClass OTHER_CONTROL =
            CharClass.of(character -> ASCII_CONTROL.has(character) && !WHITESPACE.has(character));

    private static final Parser<Excerpt> REPLACEMENT =
            NUL.is(replaced(one(INSECURE), "\uFFFD"), nearMiss(one(OTHER_CONTROL)));

    private static final Parser<Excerpt> UNCHANGED = excerpt(sequence(
            one(ANY),
            zeroOrMore(
                    INSECURE.or(OTHER_CONTROL).or(NO_LINE_ENDING).or("\r\uFEFF").negated())));

    private static final Parser<List<Excerpt>> PARTS =
            firstOf(SIGNATURE, CARRIAGE_RETURN, REPLACEMENT, UNCHANGED).many();

    public static Excerpt cells(String source) {
        Excerpt all = Excerpt.of(source);
        return Cells.of(all.isEmpty() ? all : Excerpt.join(readAll(PARTS, all)));
    }
}
