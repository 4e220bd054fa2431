package dev.twinmark.model.commonmark;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Value.Name;

/** Section 6.3: links. */
public final class Links {
    private Links() {}

    static final Chapter CHAPTER = new Chapter("6.3", "Links");

    private static final Name T = name("t");
    private static final Name L = name("l");

    public static final Ref LINK = CHAPTER.rule("link", """
            Text between `[` and `]` that has a target is a link. Its delimiters pair among themselves, and with none
            outside.""")
            .cites("link text", "6.2 rule 17")
            .is(() -> node(
                    "Link",
                    literal("["),
                    bind(T, Links.TEXT),
                    literal("]"),
                    Links.TARGET.of(T),
                    Links.NO_LINKS_INSIDE.of(T)));

    public static final Ref TEXT =
            CHAPTER.helper("link.text", """
            The pieces up to a `]` that closes nothing among them, or else to the end.""").cites("link text").is(() -> many(Inlines.PRECEDENCE));

    public static final Ref NO_LINKS_INSIDE = CHAPTER.rule("link.no-links-inside(text)", """
            Brackets that hold a link, at any depth, make no link: the innermost wins. An autolink does not count.""")
            .cites("link text")
            .is(text -> test(isFalse(has(text, "Link"))));

    public static final Ref BRACKETS = CHAPTER.rule("link.brackets", """
            A `]` closes the nearest `[` or `![` that is still open. If the two make no link or image they are text, and
            what is between them is read as if they were not there.""")
            .cites("link text")
            .is(() -> sequence(keep(literal("[")), TEXT, keep(literal("]"))));

    public static final Ref UNCLOSED = CHAPTER.helper("link.unclosed", "A `[` that nothing closes is text.")
            .is(() -> sequence(keep(literal("[")), TEXT));

    public static final Ref UNOPENED = CHAPTER.helper("link.unopened", "A `]` that closes nothing is text.")
            .is(() -> keep(literal("]")));

    public static final Ref TARGET = CHAPTER.helper(
                    "link.target(text)", "What follows the `]`: the first of four forms that fits.")
            .cites("reference link")
            .is(text -> firstOf(Links.INLINE, Links.FULL, Links.COLLAPSED.of(text), Links.SHORTCUT.of(text)));

    public static final Ref INLINE = CHAPTER.rule("link.inline", """
            Directly after the text, in parentheses: nothing, or a destination, or a destination, spacing and a title.
            Spacing may surround them. This form is tried first.""")
            .cites("inline link")
            .is(() -> node(
                    "Inline",
                    literal("("),
                    optional(LinkParts.SPACING.of(EOL)),
                    optional(LinkParts.DESTINATION, optional(LinkParts.SPACING.of(EOL), LinkParts.TITLE.of(keep(EOL)))),
                    optional(LinkParts.SPACING.of(EOL)),
                    literal(")")));

    public static final Ref FULL = CHAPTER.rule("link.full", "Directly after the text, a label that has a definition.")
            .cites("full reference link")
            .is(() -> node("Full", bind(L, LinkParts.LABEL.of(keep(EOL))), LinkParts.MATCHING.of(kept(L))));

    public static final Ref COLLAPSED = CHAPTER.rule("link.collapsed(text)", """
            Directly after the text, `[]`. The text is then a label that has a definition.""")
            .cites("collapsed reference link")
            .is(text -> node("Collapsed", literal("[]"), Links.AS_LABEL.of(text)));

    public static final Ref SHORTCUT = CHAPTER.rule("link.shortcut(text)", """
            The text is a label that has a definition, and neither `[]` nor a label follows it, be that label defined or
            not.""")
            .cites("shortcut reference link")
            .is(text -> node(
                    "Shortcut", not(firstOf(literal("[]"), LinkParts.LABEL.of(keep(EOL)))), Links.AS_LABEL.of(text)));

    public static final Ref AS_LABEL = CHAPTER.helper(
                    "link.as-label(text)", "The link's text, as written, serves as its label.")
            .is(text -> sequence(LinkParts.LENGTH.of(text), LinkParts.MATCHING.of(text), emit(text)));
}
