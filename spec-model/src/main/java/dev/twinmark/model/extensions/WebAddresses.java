package dev.twinmark.model.extensions;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import dev.twinmark.model.commonmark.Emphasis;
import dev.twinmark.model.commonmark.Inlines;
import dev.twinmark.model.commonmark.Links;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Table;
import dev.twinmark.model.grammar.Value.Name;

/** Web addresses that are links without angle brackets. */
final class WebAddresses {
    private WebAddresses() {}

    static final Chapter CHAPTER = new Chapter("autolink", "Web addresses");

    private static final Name A = name("a");

    static final Table.Characters SYMBOL = CHAPTER.table(new Table.Characters(
            "SYMBOL",
            "The general category S, outside ASCII.",
            character -> character > 0x7F
                    && (UCharacter.getIntPropertyValue(character, UProperty.GENERAL_CATEGORY_MASK) & WebAddresses.S)
                            != 0));

    private static final int S = UCharacter.getPropertyValueEnum(UProperty.GENERAL_CATEGORY_MASK, "S");

    static final Ref WEB = CHAPTER.rule("autolink.web(character)", """
            An address starts with `www.` after spacing or one of `*_~(`, or with `http://`, `https://` or `ftp://`
            after no letter. A host character comes next. It runs to spacing or `<`.""")
            .is(character -> node(
                    "BareLink",
                    WebAddresses.START,
                    ahead(bind(A, many(firstOf(node("Open", literal("(")), character)))),
                    keep(
                            LETTER,
                            between(0, count(A, "Open"), many(not(literal(")")), character), literal(")")),
                            many(not(WebAddresses.TRAILING.of(character)), character))));

    static final Ref START = CHAPTER.helper("autolink.start", "An address starts here.")
            .is(() -> firstOf(
                    sequence(
                            ahead(literal("www."), WebAddresses.HOST),
                            not(behind(except(" \t\n*_~("))),
                            WebAddresses.DOMAIN,
                            node("Scheme", emit("http://"))),
                    sequence(
                            ahead(
                                    firstOf(anyCase("http://"), anyCase("https://"), anyCase("ftp://")),
                                    ahead(WebAddresses.HOST),
                                    WebAddresses.DOMAIN),
                            not(behind(LETTER)))));

    static final Ref HOST = CHAPTER.helper("autolink.host-character", """
            A character that is neither whitespace nor punctuation, or is a symbol outside ASCII.""")
            .is(() -> firstOf(among(SYMBOL), sequence(not(among(WHITE)), not(among(PUNCT)), ANY)));

    static final Ref DOMAIN = CHAPTER.rule("autolink.domain", """
            A domain is a run of host characters, `-`, `_` and `.`, less any `_` and `.` at its end. It has no `_` in
            its last two segments.""")
            .is(() ->
                    not(many(not(WebAddresses.LATE_UNDERSCORE), WebAddresses.IN_DOMAIN), WebAddresses.LATE_UNDERSCORE));

    static final Ref IN_DOMAIN = CHAPTER.helper("autolink.domain-character", "A character of a domain.")
            .is(() -> sequence(ahead(many(among("_.")), firstOf(HOST, literal("-"))), ANY));

    static final Ref LATE_UNDERSCORE = CHAPTER.helper(
                    "autolink.late-underscore", "A `_` with at most one period of the domain after it.")
            .is(() -> sequence(
                    ahead(literal("_")),
                    oneOrMore(not(literal(".")), IN_DOMAIN),
                    optional(IN_DOMAIN, many(not(literal(".")), IN_DOMAIN)),
                    not(IN_DOMAIN)));

    static final Ref TRAILING = CHAPTER.rule("autolink.trailing(character)", """
            An address loses, for as long as one applies: a final `?!.,:*_~'"`; a final `&`, letters and digits, and
            `;`; any other final `;`; a final `)` while it has more `)` than `(`.""")
            .is(character -> sequence(
                    oneOrMore(firstOf(
                            among("?!.,:*_~'\";)"), sequence(literal("&"), oneOrMore(ALPHANUMERIC), literal(";")))),
                    not(character)));

    static final Ref IN_BRACKETS = CHAPTER.helper("autolink.in-brackets", """
            After an open bracket an address also stops at all that could decide whether the brackets make a link.""")
            .is(() -> many(firstOf(WEB.of(except(" \t\n<[]`\\$")), Inlines.PRECEDENCE)));

    static final Ref INLINES = CHAPTER.replace(Inlines.INLINES, "An address comes before every other piece.")
            .is(() -> Emphasis.PAIRING.of(many(firstOf(WEB.of(except(" \t\n<")), Inlines.PRECEDENCE, Links.UNOPENED))));

    static final Ref BRACKETS = CHAPTER.replace(
                    Links.BRACKETS, "Brackets that make no link or image may hold addresses.")
            .is(() -> sequence(keep(literal("[")), IN_BRACKETS, keep(literal("]"))));

    static final Ref UNCLOSED = CHAPTER.replace(Links.UNCLOSED, "Addresses may follow a `[` that nothing closes.")
            .is(() -> sequence(keep(literal("[")), IN_BRACKETS));

    static final Ref TEXT = CHAPTER.replace(Links.TEXT, """
            The text of a link or an image holds no address, at any depth.""").is(() -> without(WEB, Links.TEXT.base()));

    static final Ref PLAIN = CHAPTER.replace(Inlines.PLAIN, "Plain text stops where an address starts.")
            .is(() -> oneOrMore(not(START), firstOf(oneOrMore(LETTER), except(" \n!-/:-@[-`{-~"))));
}
