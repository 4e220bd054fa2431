package dev.twinmark.model.extensions;

import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.commonmark.Escapes;
import dev.twinmark.model.commonmark.Images;
import dev.twinmark.model.commonmark.Inlines;
import dev.twinmark.model.commonmark.Links;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Value.Name;

/** Links to a page by its name. */
final class WikiLinks {
    private WikiLinks() {}

    static final Chapter CHAPTER = new Chapter("wiki-links", "Wiki links");

    private static final Name L = name("l");
    private static final Name P = name("p");

    private static final Expr SPACING = many(among(" \t"));

    static final Ref LINK = CHAPTER.rule("wiki-link", """
            Between `[[` and a `]]` that no `(` follows: a page, and perhaps `|` and a text, on one line and with no
            unescaped bracket. Without a text, the page is the text.""")
            .is(() -> node(
                    "WikiLink",
                    literal("[["),
                    ahead(bind(L, many(firstOf(Escapes.BACKSLASH, except("[]\n")))), literal("]]"), not(literal("("))),
                    node("Label", emit(L)),
                    SPACING,
                    ahead(bind(P, WikiLinks.PAGE)),
                    node("Destination", emit(kept(P))),
                    firstOf(
                            sequence(drop(WikiLinks.PAGE), WikiLinks.BAR, WikiLinks.UP_TO.of(literal("]"))),
                            sequence(WikiLinks.PAGE, optional(WikiLinks.BAR))),
                    SPACING,
                    literal("]]")));

    static final Ref PAGE = CHAPTER.helper("wiki.page", "The page, which ends at the first bar.")
            .is(() -> WikiLinks.UP_TO.of(firstOf(literal("]"), WikiLinks.BAR)));

    static final Ref BAR = CHAPTER.helper("wiki.bar", "`|` or `\\|`, with the spacing round it.")
            .is(() -> sequence(SPACING, optional(literal("\\")), literal("|"), SPACING));

    static final Ref UP_TO =
            CHAPTER.helper("wiki.up-to(end)", """
            One or more characters, decoded, without the spacing at their end.""").is(end -> oneOrMore(not(SPACING, end), Escapes.CHARACTER));

    static final Ref PIECE = CHAPTER.replace(Inlines.PRECEDENCE, "A wiki link comes before other brackets.")
            .is(() -> firstOf(LINK, Inlines.PRECEDENCE.base()));

    static final Ref IMAGE = CHAPTER.replace(Images.IMAGE, "A `!` before a wiki link is text.")
            .is(() -> sequence(not(literal("!"), LINK), Images.IMAGE.base()));

    static final Ref NO_LINKS_INSIDE = CHAPTER.replace(
                    Links.NO_LINKS_INSIDE, "Brackets that hold a link or a wiki link make no link.")
            .is(text -> sequence(Links.NO_LINKS_INSIDE.base(text), test(isFalse(has(text, "WikiLink")))));
}
