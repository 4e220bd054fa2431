package dev.twinmark.model.extensions;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.TreeFunction;

/** Email addresses that are links without angle brackets. */
public final class EmailAddresses {
    private EmailAddresses() {}

    static final Chapter CHAPTER = new Chapter("autolink", "Email addresses");

    static final Ref EMAIL = CHAPTER.rule("autolink.bare-email", """
            Letters, digits and `.+-_`, then `@`, then a domain of letters, digits, `-`, `_` and inner periods that has
            a period, ends in a letter and has no `@` after it. A `mailto:` or `xmpp:` before it joins the link.""")
            .is(() -> node(
                    "BareLink",
                    firstOf(
                            keep(
                                    not(behind(ALPHANUMERIC)),
                                    firstOf(
                                            sequence(literal("mailto:"), EmailAddresses.ADDRESS),
                                            sequence(
                                                    literal("xmpp:"),
                                                    EmailAddresses.ADDRESS,
                                                    optional(EmailAddresses.RESOURCE)))),
                            sequence(node("Scheme", emit("mailto:")), keep(EmailAddresses.ADDRESS)))));

    static final Ref ADDRESS = CHAPTER.helper("autolink.address", "The address itself.")
            .is(() -> sequence(
                    oneOrMore(among("A-Za-z0-9.+_-")),
                    literal("@"),
                    many(among("A-Za-z0-9_-")),
                    oneOrMore(literal("."), ALPHANUMERIC, many(among("A-Za-z0-9_-"))),
                    behind(LETTER),
                    not(literal("@"))));

    static final Ref RESOURCE = CHAPTER.helper("autolink.resource", "What an `xmpp:` link takes after its address.")
            .is(() -> sequence(
                    literal("/"), oneOrMore(firstOf(among("A-Za-z0-9@_-"), sequence(literal("."), ALPHANUMERIC)))));

    public static final Ref SEARCH = CHAPTER.helper("autolink.emails", "The addresses in a text, from left to right.")
            .is(() -> many(firstOf(EMAIL, oneOrMore(ALPHANUMERIC), ANY)));

    public static final TreeFunction LINK_EMAILS = CHAPTER.function("link-emails", """
            After pairing, `autolink.emails` reads each run of kept texts that is outside links and images, and its
            nodes take the place of the characters that they span. It sees a `?` for each character that was emitted,
            unless a backslash escape gave it and it is neither `@` nor `:`.""", SEARCH);
}
