package dev.twinmark.model.extension;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.LETTER;
import static dev.twinmark.model.kit.Characters.LETTER_OR_DIGIT;
import static dev.twinmark.model.kit.Characters.PUNCTUATION;
import static dev.twinmark.model.kit.Characters.WHITESPACE;
import static dev.twinmark.model.kit.Characters.among;
import static dev.twinmark.model.kit.Characters.except;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Combinators.onlyIf;
import static dev.twinmark.model.kit.Combinators.where;
import static dev.twinmark.model.kit.Loops.rewritten;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.after;
import static dev.twinmark.model.kit.Scan.anyCase;
import static dev.twinmark.model.kit.Scan.before;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.oneOrMore;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.CharClass;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.text.Piece;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Inline.Link;
import dev.twinmark.model.tree.Inline.LinkKind;
import dev.twinmark.model.tree.Inline.Text;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jparsec.Parser;

/** Web addresses that are links without angle brackets. */
public final class WebAddresses {
    private WebAddresses() {}

    private static final Rule DOMAIN = rule("autolink.domain", "autolink", """
            A domain is a run of `-`, `_`, `.` and characters that are neither whitespace nor punctuation, less any
            `_` and `.` at its end. It has no `_` in its last two segments.""");

    private static final CharClass WORD = WHITESPACE.or(PUNCTUATION).negated();

    private static final CharClass DROPPED_FROM_DOMAIN = among("_.");

    private static final Parser<?> VALID_DOMAIN =
            where(excerpt(oneOrMore(WORD.or("-_."))).peek(), WebAddresses::isValid);

    private static boolean isValid(Excerpt run) {
        String domain = run.withoutTrailing(DROPPED_FROM_DOMAIN).toString();
        int periodsAfterUnderscore = StringUtils.countMatches(StringUtils.substringAfterLast(domain, '_'), '.');
        return DOMAIN.holds(run.span(), !domain.contains("_") || periodsAfterUnderscore >= 2);
    }

    private static final Rule TRAILING = rule("autolink.trailing", "autolink", """
            An address loses, for as long as one applies: a final `?!.,:*_~'"`; a final `&`, letters and digits, and
            `;`; any other final `;`; a final `)` while it has more `)` than `(`.""");

    private static final CharClass SENTENCE_PUNCTUATION = among("?!.,:*_~'\";");

    private static Optional<Excerpt> shortened(Excerpt address) {
        Excerpt last = address.last(1);
        boolean loses = SENTENCE_PUNCTUATION.has(last.charAt(0)) || endsInUnmatchedParenthesis(address);
        return TRAILING.holds(last.span(), loses)
                ? withoutReference(address).or(() -> Optional.of(address.withoutLast(1)))
                : Optional.empty();
    }

    private static boolean endsInUnmatchedParenthesis(Excerpt address) {
        return address.endsWith(')') && StringUtils.countMatches(address, ')') > StringUtils.countMatches(address, '(');
    }

    private static Optional<Excerpt> withoutReference(Excerpt address) {
        Excerpt beforeSemicolon = address.withoutLast(1);
        Excerpt beforeName = beforeSemicolon.withoutTrailing(LETTER_OR_DIGIT);
        boolean reference = address.endsWith(';') && beforeName.endsWith('&') && !beforeSemicolon.endsWith('&');
        return reference ? Optional.of(beforeName.withoutLast(1)) : Optional.empty();
    }

    private static final Rule WEB = rule("autolink.web", "autolink", """
            Outside brackets, an address starts with `www.` after spacing or one of `*_~(`, or with `http://`,
            `https://` or `ftp://` after no letter. Neither whitespace nor punctuation comes next. It runs to
            spacing or `<`.""");

    private static final Parser<?> WWW = literal("www.");

    private static final Parser<?> SCHEME = anyCase("http://", "https://", "ftp://");

    private static final Parser<?> WITHOUT_SCHEME =
            sequence(sequence(WWW, before(WORD)).peek(), after(among(" \t\n*_~(")), VALID_DOMAIN);

    private static final Parser<?> WITH_SCHEME = sequence(not(after(LETTER)), SCHEME, before(WORD), VALID_DOMAIN);

    /** Consumes nothing, and gives what the destination needs in front of the address. */
    private static final Parser<String> MISSING_SCHEME =
            firstOf(WITHOUT_SCHEME.retn("http://"), WITH_SCHEME.retn("")).peek();

    private static final Parser<Excerpt> LONGEST =
            excerpt(oneOrMore(except(" \t\n<"))).peek();

    private static final Parser<Excerpt> ADDRESS = LONGEST.map(longest -> rewritten(longest, WebAddresses::shortened))
            .next(kept -> excerpt(literal(kept.toString())));

    private static final Parser<Piece> LINK = WEB.is(
            sequence(MISSING_SCHEME, ADDRESS, (scheme, address) -> Piece.of(bareLink(WEB, scheme, address))),
            nearMiss(firstOf(WWW, SCHEME)));

    public static Parser<Piece> piece(Options options) {
        return onlyIf(options.has(Extension.AUTOLINK), LINK);
    }

    static Inline bareLink(Rule rule, String scheme, Excerpt address) {
        List<Inline> text = List.of(new Text(address.span(), rule.id(), address.toString()));
        return new Link(address.span(), rule.id(), LinkKind.BARE, "", scheme + address, "", text);
    }
}
