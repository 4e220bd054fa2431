package dev.twinmark.model.commonmark;

import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** Sections 6 and 6.9: the third pass, over the text of each paragraph and heading. */
public final class Inlines {
    private Inlines() {}

    static final Chapter CHAPTER = new Chapter("6", "Inlines");

    public static final Ref INLINES = CHAPTER.helper("inlines", """
            The third pass reads pieces, and then pairs the delimiter runs among them.""")
            .cites("3 inline")
            .is(() -> Emphasis.PAIRING.of(many(firstOf(Inlines.PRECEDENCE, Links.UNOPENED))));

    public static final Ref PRECEDENCE = CHAPTER.rule("inline.precedence", """
            Text is read from left to right, and the construct that starts first takes all its characters. So code
            spans, autolinks and raw HTML bind more tightly than brackets, and brackets more tightly than delimiters,
            which are paired last.""")
            .cites("6", "6.2 rule 17")
            .is(() -> firstOf(
                    Escapes.BACKSLASH,
                    Escapes.NAMED,
                    Escapes.NUMERIC,
                    CodeSpans.SPAN,
                    Autolinks.URI,
                    Autolinks.EMAIL,
                    RawHtml.INLINE,
                    LineBreaks.SPACES,
                    LineBreaks.BACKSLASH,
                    LineBreaks.SOFT,
                    Emphasis.RUN,
                    Images.IMAGE,
                    Links.LINK,
                    Links.BRACKETS,
                    Links.UNCLOSED,
                    Inlines.TEXT));

    public static final Ref TEXT = CHAPTER.rule("text", """
            Characters that no other rule takes are text. Backticks and spaces go as a whole run. In the tree,
            neighbouring text is one node, however it was written.""")
            .cites("6.9")
            .is(() -> keep(firstOf(
                    sequence(Inlines.PLAIN, many(literal(" "), Inlines.PLAIN)),
                    oneOrMore(literal("`")),
                    oneOrMore(literal(" ")),
                    except("]"))));

    public static final Ref PLAIN =
            CHAPTER.helper("text.plain", """
            Characters with which no construct starts: all but spaces, line endings and ASCII punctuation.""").cites("6.9").is(() -> oneOrMore(except(" \n!-/:-@[-`{-~")));
}
