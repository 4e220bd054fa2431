package dev.twinmark.model.text;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.ASCII_CONTROL;
import static dev.twinmark.model.kit.Characters.LETTER;
import static dev.twinmark.model.kit.Characters.LETTER_OR_DIGIT;
import static dev.twinmark.model.kit.Characters.except;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.located;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.after;
import static dev.twinmark.model.kit.Scan.before;
import static dev.twinmark.model.kit.Scan.between;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.one;
import static dev.twinmark.model.kit.Scan.oneOrMore;
import static dev.twinmark.model.kit.Scan.through;
import static dev.twinmark.model.kit.Scan.zeroOrMore;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.string.Decoding;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Inline.Link;
import dev.twinmark.model.tree.Inline.LinkKind;
import dev.twinmark.model.tree.Inline.Text;
import java.util.List;
import org.jparsec.Parser;

/** Addresses between angle brackets. */
public final class Autolinks {
    private Autolinks() {}

    private static final Rule URI = rule("autolink.uri", "6.5", """
            Between `<` and `>`: a scheme of 2 to 32 characters, a colon, and anything but spaces, ASCII control
            characters, `<` and `>`.""");

    private static final Parser<?> ABSOLUTE_URI = sequence(
            one(LETTER),
            between(1, 31, LETTER_OR_DIGIT.or("+.-")),
            literal(":"),
            zeroOrMore(ASCII_CONTROL.or(" <>").negated()));

    private static final Parser<Piece> URI_AUTOLINK =
            URI.is(link(URI, "", ABSOLUTE_URI), nearMiss(sequence(literal("<"), through(except(">\n"), literal(":")))));

    private static Parser<Piece> link(Rule rule, String scheme, Parser<?> address) {
        return located(excerpt(address).between(literal("<"), literal(">")), (written, inside) -> {
            String text = Decoding.ofAutolink(inside);
            List<Inline> children = List.of(new Text(inside.span(), rule.id(), text));
            return Piece.of(new Link(written.span(), rule.id(), LinkKind.AUTOLINK, "", scheme + text, "", children));
        });
    }

    private static final Rule EMAIL = rule("autolink.email", "6.5", """
            Between `<` and `>`: an email address as HTML defines it. Each part of its domain has 1 to 63 letters,
            digits and hyphens, with no hyphen at either end.""");

    private static final Parser<?> DOMAIN_PART =
            sequence(before(LETTER_OR_DIGIT), between(1, 63, LETTER_OR_DIGIT.or("-")), after(LETTER_OR_DIGIT));

    private static final Parser<?> EMAIL_ADDRESS = sequence(
            oneOrMore(LETTER_OR_DIGIT.or(".!#$%&'*+/=?^_`{|}~-")),
            literal("@"),
            DOMAIN_PART,
            sequence(literal("."), DOMAIN_PART).skipMany());

    private static final Parser<Piece> EMAIL_AUTOLINK = EMAIL.is(
            link(EMAIL, "mailto:", EMAIL_ADDRESS),
            nearMiss(sequence(literal("<"), through(except(">\n"), literal("@")))));

    static final Parser<Piece> AUTOLINK = firstOf(URI_AUTOLINK, EMAIL_AUTOLINK);
}
