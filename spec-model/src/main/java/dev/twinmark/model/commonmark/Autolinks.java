package dev.twinmark.model.commonmark;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** Section 6.5: autolinks. */
public final class Autolinks {
    private Autolinks() {}

    static final Chapter CHAPTER = new Chapter("6.5", "Autolinks");

    public static final Ref URI = CHAPTER.rule("autolink.uri", """
            Between `<` and `>`: a scheme of 2 to 32 characters, a colon, and anything but spaces, ASCII control
            characters, `<` and `>`.""")
            .cites("autolink", "URI autolink", "absolute URI", "scheme")
            .is(() -> node(
                    "Autolink",
                    literal("<"),
                    keep(LETTER, between(1, 31, among("A-Za-z0-9+.-")), literal(":")),
                    many(firstOf(Autolinks.DECODING, keep(except("\0- <>\177")))),
                    literal(">")));

    public static final Ref DECODING =
            CHAPTER.rule("string.autolink", """
            In an autolink, references are decoded and backslashes are not.""").cites("6.5", "2.5").is(() -> firstOf(Escapes.NAMED, Escapes.NUMERIC));

    public static final Ref EMAIL = CHAPTER.rule("autolink.email", """
            Between `<` and `>`: an email address as HTML defines it. Each part of its domain has 1 to 63 letters,
            digits and hyphens, with no hyphen at either end.""")
            .cites("email autolink", "email address")
            .is(() -> node(
                    "Autolink",
                    literal("<"),
                    node("Scheme", emit("mailto:")),
                    keep(
                            oneOrMore(among("A-Za-z0-9.!#$%&'*+/=?^_`{|}~-")),
                            literal("@"),
                            Autolinks.DOMAIN_PART,
                            many(literal("."), Autolinks.DOMAIN_PART)),
                    literal(">")));

    public static final Ref DOMAIN_PART = CHAPTER.helper("autolink.domain-part", "A part of such a domain.")
            .is(() -> sequence(ALPHANUMERIC, between(0, 62, among("A-Za-z0-9-")), not(behind(literal("-")))));
}
