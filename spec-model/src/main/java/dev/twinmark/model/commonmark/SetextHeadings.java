package dev.twinmark.model.commonmark;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** Section 4.3: setext headings. */
public final class SetextHeadings {
    private SetextHeadings() {}

    static final Chapter CHAPTER = new Chapter("4.3", "Setext headings");

    public static final Ref HEADING = CHAPTER.rule("setext.heading(c)", """
            Paragraph text over an underline is a heading: of level 1 for `=`, and of level 2 for `-`.""")
            .cites("setext heading")
            .is(c -> node(
                    "SetextHeading",
                    many(SPACE),
                    firstOf(
                            SetextHeadings.SEVERAL_LINES.of(c),
                            sequence(LINE_TEXT, LINE_END, SetextHeadings.NOT_LAZY.of(c)))));

    public static final Ref SEVERAL_LINES = CHAPTER.rule("setext.lines.paragraph(c)", """
            If the paragraph has several lines, the heading holds them all.""")
            .cites("setext heading")
            .is(c -> sequence(
                    LINE_TEXT, oneOrMore(Paragraphs.WRAP.of(c), LINE_TEXT), LINE_END, SetextHeadings.NOT_LAZY.of(c)));

    public static final Ref NOT_LAZY = CHAPTER.rule("setext.not-lazy(c)", """
            An underline has the prefixes of all the containers that the text above it is in.""")
            .cites("setext heading underline")
            .is(c -> sequence(all(c), SetextHeadings.UNDERLINE));

    public static final Ref UNDERLINE = CHAPTER.rule("setext.underline", """
            A run of `=` or of `-`, indented by at most three columns, with only spaces and tabs after it.""")
            .cites("setext heading underline")
            .is(() -> sequence(
                    INDENT,
                    node(
                            "Level",
                            firstOf(
                                    sequence(oneOrMore(literal("=")), emit(number(1))),
                                    sequence(oneOrMore(literal("-")), emit(number(2))))),
                    LINE_END));
}
