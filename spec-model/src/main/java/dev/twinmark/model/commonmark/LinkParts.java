package dev.twinmark.model.commonmark;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Value;
import dev.twinmark.model.grammar.Value.Name;

/** Section 6.3: what links and definitions share. The parameter {@code wrap} says how a line may end inside a part. */
public final class LinkParts {
    private LinkParts() {}

    static final Chapter CHAPTER = new Chapter("6.3", "Labels, destinations and titles");

    private static final Name L = name("l");

    public static final Ref SPACING = CHAPTER.helper("spacing(wrap)", """
            Spaces and tabs with up to one line ending among them, but not nothing. Here and below, `wrap` is how a line
            may end.""")
            .is(wrap -> drop(firstOf(sequence(many(SPACE), wrap, many(SPACE)), oneOrMore(SPACE))));

    public static final Ref LABEL = CHAPTER.rule("label(wrap)", """
            A label stands between brackets, holds no unescaped bracket, and is not all spaces, tabs and line
            endings.""")
            .cites("link label")
            .is(wrap -> sequence(
                    literal("["),
                    not(many(firstOf(SPACE, wrap)), literal("]")),
                    bind(L, many(firstOf(wrap, keep(firstOf(sequence(literal("\\"), PUNCTUATION), except("[]\n")))))),
                    literal("]"),
                    LinkParts.LENGTH.of(kept(L))));

    public static final Ref LENGTH = CHAPTER.rule("label.length(text)", """
            A label has at most 999 characters between its brackets, without the indentation of its later lines.""")
            .cites("link label")
            .is(text -> test(atMost(length(text), number(999))));

    public static final Ref MATCHING = CHAPTER.rule("label.matching(text)", """
            Labels match if they are equal after case folding, trimming, and collapsing each run of spaces, tabs and
            line endings to one space. Of several definitions that match, the first counts.""")
            .cites("matches")
            .is(text -> test(new Value.Defined(text, "Definition")));

    public static final Ref DESTINATION = CHAPTER.helper("destination", "A destination has one of two forms.")
            .cites("link destination")
            .is(() -> node("Destination", firstOf(LinkParts.ANGLED, LinkParts.BARE)));

    public static final Ref ANGLED = CHAPTER.rule("destination.angled", """
            Between `<` and `>`, a destination may hold anything but a line ending or an unescaped `<` or `>`.""")
            .cites("link destination")
            .is(() -> sequence(literal("<"), many(not(among("<>")), Escapes.CHARACTER), literal(">")));

    public static final Ref BARE = CHAPTER.rule("destination.bare", """
            A bare destination is not empty, does not start with `<`, and holds no space or ASCII control character.""")
            .cites("link destination", "2.1 ASCII control character")
            .is(() -> sequence(not(literal("<")), oneOrMore(LinkParts.PART.of(number(0)))));

    public static final Ref PART = CHAPTER.helper("destination.part(depth)", """
            A character of a bare destination, or a pair of parentheses.""")
            .is(depth ->
                    firstOf(sequence(not(among("\0- ()\177")), Escapes.CHARACTER), LinkParts.PARENTHESES.of(depth)));

    public static final Ref PARENTHESES = CHAPTER.rule("destination.parentheses(depth)", """
            Unescaped parentheses in a bare destination come in pairs, nested at most 32 deep.""")
            .cites("link destination")
            .is(depth -> sequence(
                    keep(literal("(")),
                    test(less(depth, number(32))),
                    many(PART.of(plus(depth, number(1)))),
                    keep(literal(")"))));

    public static final Ref TITLE = CHAPTER.rule("title(wrap)", """
            A title stands between double quotes, single quotes or parentheses, and holds its own delimiters only if
            they are escaped. It may span lines.""")
            .cites("link title")
            .is(wrap -> node(
                    "Title",
                    firstOf(
                            LinkParts.DELIMITED.of(literal("\""), literal("\""), wrap),
                            LinkParts.DELIMITED.of(literal("'"), literal("'"), wrap),
                            LinkParts.DELIMITED.of(literal("("), literal(")"), wrap))));

    public static final Ref DELIMITED = CHAPTER.helper(
                    "title.between(open, close, wrap)", "A title with these delimiters.")
            .is((open, close, wrap) -> sequence(
                    open, many(firstOf(wrap, sequence(not(firstOf(open, close)), LinkParts.TITLE_CHARACTER))), close));

    public static final Ref TITLE_CHARACTER =
            CHAPTER.helper("title.character", "A character of a title.").is(() -> Escapes.CHARACTER);
}
