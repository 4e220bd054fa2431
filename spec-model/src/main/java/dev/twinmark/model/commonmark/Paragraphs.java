package dev.twinmark.model.commonmark;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** Section 4.8: paragraphs, and the lines of content that they share with definitions and setext headings. */
public final class Paragraphs {
    private Paragraphs() {}

    static final Chapter CHAPTER = new Chapter("4.8", "Paragraphs");

    public static final Ref CONTENT = CHAPTER.rule("content(c)", """
            A line that starts no other block starts content: any number of definitions, and then perhaps a heading or a
            paragraph. An underline directly after a definition has nothing to underline, and is read as any other line
            after paragraph text.""")
            .cites("paragraph")
            .is(c -> firstOf(
                    sequence(Definitions.POSITION.of(c), optional(Paragraphs.CONTINUES.of(c), Paragraphs.TEXT.of(c))),
                    Paragraphs.TEXT.of(c)));

    public static final Ref TEXT = CHAPTER.helper(
                    "content.text(c)", "Lines of text are a heading if an underline ends them.")
            .is(c -> firstOf(SetextHeadings.HEADING.of(c), Paragraphs.PARAGRAPH.of(c)));

    public static final Ref PARAGRAPH = CHAPTER.rule("paragraph(c)", """
            What is left of content after its definitions, if anything, is a paragraph. Its text is those lines,
            trimmed.""")
            .cites("paragraph")
            .is(c -> node("Paragraph", many(SPACE), LINE_TEXT, many(Paragraphs.WRAP.of(c), LINE_TEXT), LINE_END));

    public static final Ref WRAP = CHAPTER.helper("content.wrap(c)", """
            From the last word of one line of content to the first of the next. The first line's trailing spacing and
            ending are kept.""")
            .is(c -> sequence(keep(LINE_END), Paragraphs.NEXT_LINE.of(c), optional(Paragraphs.INDENTATION)));

    public static final Ref INDENTATION =
            CHAPTER.rule("paragraph.indentation", """
            A line that goes on with a paragraph loses its leading spaces and tabs, however many, even inside a code
            span, a tag or a title.""").cites("paragraph").is(() -> oneOrMore(SPACE));

    public static final Ref NEXT_LINE = CHAPTER.rule("content.next-line(c)", """
            Content goes on with a line that continues it and is no underline, which is why `---` under text is an
            underline and no thematic break.""")
            .cites("paragraph")
            .is(c -> sequence(not(SetextHeadings.NOT_LAZY.of(c)), Paragraphs.CONTINUES.of(c)));

    public static final Ref CONTINUES = CHAPTER.helper("content.continues(c)", """
            The prefixes of a line that continues content, lazily or not.""")
            .cites("5.1 paragraph continuation text")
            .is(c -> firstOf(Paragraphs.CONTINUATION.of(c), Paragraphs.LAZINESS.of(c)));

    public static final Ref CONTINUATION = CHAPTER.rule("paragraph.continuation(c)", """
            A line that has all the containers' prefixes goes on with a paragraph unless it interrupts it.""")
            .cites("paragraph")
            .is(c -> sequence(all(c), not(Paragraphs.INTERRUPTION.of(Paragraphs.INTERRUPTING_ITEM)), ahead(ANY)));

    public static final Ref LAZINESS = CHAPTER.rule("paragraph.laziness(c)", """
            A line that lacks some of the containers' prefixes still goes on with a paragraph inside them, unless it
            interrupts it. Here any list item does.""")
            .cites("5.1 rule 2", "5.2 rule 5", "5.2 lazy continuation line")
            .is(c -> sequence(not(all(c)), some(c), not(Paragraphs.INTERRUPTION.of(ListItems.START)), ahead(ANY)));

    public static final Ref INTERRUPTION = CHAPTER.rule("paragraph.interruption(marker)", """
            A paragraph is ended by a blank line, an ATX heading, a thematic break, a fence, an HTML block of conditions
            1 to 6, a block quote or some list items. It is never ended by indented code, a lone tag or a definition.""")
            .cites("paragraph")
            .is(marker -> firstOf(
                    BLANK,
                    AtxHeadings.HEADING,
                    ThematicBreaks.BREAK,
                    sequence(INDENT, FencedCode.OPENING),
                    sequence(
                            INDENT,
                            firstOf(
                                    HtmlBlocks.VERBATIM,
                                    HtmlBlocks.COMMENT,
                                    HtmlBlocks.INSTRUCTION,
                                    HtmlBlocks.DECLARATION,
                                    HtmlBlocks.CDATA,
                                    HtmlBlocks.BLOCK_TAG)),
                    BlockQuotes.MARKER,
                    marker));

    public static final Ref INTERRUPTING_ITEM = CHAPTER.rule("paragraph.interruption.item", """
            A list item interrupts a paragraph only if its first line is not empty and its number, if it has one, is
            1.""")
            .cites("5.2 rule 1")
            .is(() -> sequence(
                    INDENT,
                    firstOf(
                            ListItems.BULLET,
                            sequence(ahead(many(literal("0")), literal("1"), not(DIGIT)), ListItems.NUMBER)),
                    not(LINE_END)));
}
