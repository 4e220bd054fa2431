package dev.twinmark.model.extensions;

import static dev.twinmark.model.commonmark.Lines.ALPHANUMERIC;
import static dev.twinmark.model.commonmark.Lines.LETTER;
import static dev.twinmark.model.commonmark.Lines.PUNCT;
import static dev.twinmark.model.commonmark.Lines.WHITE;
import static dev.twinmark.model.grammar.Combinators.ANY;
import static dev.twinmark.model.grammar.Combinators.ahead;
import static dev.twinmark.model.grammar.Combinators.among;
import static dev.twinmark.model.grammar.Combinators.anyCase;
import static dev.twinmark.model.grammar.Combinators.behind;
import static dev.twinmark.model.grammar.Combinators.between;
import static dev.twinmark.model.grammar.Combinators.bind;
import static dev.twinmark.model.grammar.Combinators.emit;
import static dev.twinmark.model.grammar.Combinators.except;
import static dev.twinmark.model.grammar.Combinators.firstOf;
import static dev.twinmark.model.grammar.Combinators.keep;
import static dev.twinmark.model.grammar.Combinators.literal;
import static dev.twinmark.model.grammar.Combinators.many;
import static dev.twinmark.model.grammar.Combinators.node;
import static dev.twinmark.model.grammar.Combinators.not;
import static dev.twinmark.model.grammar.Combinators.oneOrMore;
import static dev.twinmark.model.grammar.Combinators.optional;
import static dev.twinmark.model.grammar.Combinators.sequence;
import static dev.twinmark.model.grammar.Values.count;
import static dev.twinmark.model.grammar.Values.name;

import dev.twinmark.model.commonmark.Emphasis;
import dev.twinmark.model.commonmark.Inlines;
import dev.twinmark.model.commonmark.Links;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Value.Name;

/** Web addresses that are links without angle brackets. */
final class WebAddresses {
    private WebAddresses() {}

    static final Chapter CHAPTER = new Chapter("autolink", "Web addresses");

    private static final Name A = name("a");

    static final Ref WEB = CHAPTER.rule("autolink.web", """
            Outside brackets, an address starts with `www.` after spacing or one of `*_~(`, or with `http://`,
            `https://` or `ftp://` after no letter. Neither whitespace nor punctuation comes next. It runs to spacing or
            `<`.""")
            .is(() -> node(
                    "BareLink",
                    WebAddresses.START,
                    ahead(bind(A, many(firstOf(node("Open", literal("(")), except(" \t\n<"))))),
                    keep(
                            LETTER,
                            between(0, count(A, "Open"), many(except(" \t\n<)")), literal(")")),
                            many(not(WebAddresses.TRAILING), except(" \t\n<")))));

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

    static final Ref HOST = CHAPTER.helper(
                    "autolink.host-character", "A character that is neither whitespace nor punctuation.")
            .is(() -> sequence(not(among(WHITE)), not(among(PUNCT)), ANY));

    static final Ref DOMAIN = CHAPTER.rule("autolink.domain", """
            A domain is a run of `-`, `_`, `.` and characters that are neither whitespace nor punctuation, less any `_`
            and `.` at its end. It has no `_` in its last two segments.""")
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

    static final Ref TRAILING = CHAPTER.rule("autolink.trailing", """
            An address loses, for as long as one applies: a final `?!.,:*_~'"`; a final `&`, letters and digits, and
            `;`; any other final `;`; a final `)` while it has more `)` than `(`.""")
            .is(() -> sequence(
                    oneOrMore(firstOf(
                            among("?!.,:*_~'\";)"), sequence(literal("&"), oneOrMore(ALPHANUMERIC), literal(";")))),
                    not(except(" \t\n<"))));

    static final Ref INLINES = CHAPTER.replace(Inlines.INLINES, """
            Outside brackets, an address comes before every other piece.""")
            .is(() -> Emphasis.PAIRING.of(many(firstOf(WEB, Inlines.PRECEDENCE, Links.UNOPENED))));

    static final Ref PLAIN = CHAPTER.replace(Inlines.PLAIN, "Plain text stops where an address starts.")
            .is(() -> oneOrMore(not(START), firstOf(oneOrMore(LETTER), except(" \n!-/:-@[-`{-~"))));
}
