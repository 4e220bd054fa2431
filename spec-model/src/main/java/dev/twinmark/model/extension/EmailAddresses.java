package dev.twinmark.model.extension;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.ANY;
import static dev.twinmark.model.kit.Characters.LETTER;
import static dev.twinmark.model.kit.Characters.LETTER_OR_DIGIT;
import static dev.twinmark.model.kit.Combinators.counterpartIn;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.located;
import static dev.twinmark.model.kit.Combinators.maybe;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Combinators.readAll;
import static dev.twinmark.model.kit.Loops.each;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.after;
import static dev.twinmark.model.kit.Scan.before;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.one;
import static dev.twinmark.model.kit.Scan.oneOrMore;
import static dev.twinmark.model.kit.Scan.zeroOrMore;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.text.Piece;
import dev.twinmark.model.text.PlainText;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Inline.Text;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jparsec.Parser;

/** Email addresses that are links without angle brackets. They are found last, in text outside links and images. */
public final class EmailAddresses {
    private EmailAddresses() {}

    private static final Rule EMAIL = rule("autolink.bare-email", "autolink", """
            Letters, digits and `.+-_`, then `@`, then a domain of letters, digits, `-`, `_` and inner periods that
            has a period, ends in a letter and has no `@` after it. A `mailto:` before it joins the link.
            References, `\\@` and `\\:` take no part.""");

    private static final Parser<?> DOMAIN_PART = oneOrMore(LETTER_OR_DIGIT.or("-_"));

    private static final Parser<?> ADDRESS = sequence(
            oneOrMore(LETTER_OR_DIGIT.or(".+-_")),
            literal("@"),
            maybe(DOMAIN_PART),
            sequence(literal("."), before(LETTER_OR_DIGIT), DOMAIN_PART).skipMany1(),
            after(LETTER),
            not(literal("@")));

    /** Gives what the destination needs in front of the text. */
    private static final Parser<String> LINK = EMAIL.is(
            firstOf(
                    sequence(not(after(LETTER_OR_DIGIT)), literal("mailto:"), ADDRESS)
                            .retn(""),
                    ADDRESS.retn("mailto:")),
            nearMiss(sequence(zeroOrMore(LETTER_OR_DIGIT), literal("@"))));

    private static final Parser<?> OTHER_TEXT =
            sequence(not(LINK), firstOf(oneOrMore(LETTER_OR_DIGIT), one(ANY))).skipMany1();

    public static List<Inline> linked(List<Piece.Chars> run) {
        Inline whole = PlainText.merged(run);
        if (run.stream().noneMatch(chars -> StringUtils.contains(chars.text(), '@'))) {
            return List.of(whole);
        }
        Excerpt text = Excerpt.join(each(run, Piece.Chars::text));
        Parser<Inline> inline = firstOf(
                located(LINK, (address, scheme) -> WebAddresses.bareLink(EMAIL, scheme, address)),
                counterpartIn(text, OTHER_TEXT)
                        .map(other -> new Text(other.span(), PlainText.TEXT.id(), other.toString())));
        return readAll(inline.many(), Excerpt.join(each(run, EmailAddresses::asSeenByAddresses)));
    }

    /** The characters, with a stand-in for each that cannot be part of an address. */
    private static Excerpt asSeenByAddresses(Piece.Chars chars) {
        boolean hidden = switch (chars.origin()) {
            case PLAIN -> false;
            case ESCAPED -> StringUtils.containsAny(chars.text(), "@:");
            case REPLACED -> true;
        };
        return hidden ? chars.text().replacedBy("?".repeat(chars.text().length())) : chars.text();
    }
}
