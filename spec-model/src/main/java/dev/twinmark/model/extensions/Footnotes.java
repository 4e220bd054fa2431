package dev.twinmark.model.extensions;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.commonmark.Blocks;
import dev.twinmark.model.commonmark.Inlines;
import dev.twinmark.model.commonmark.Links;
import dev.twinmark.model.commonmark.Paragraphs;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.TreeFunction;
import dev.twinmark.model.grammar.Value;
import dev.twinmark.model.grammar.Value.Name;

/** Footnotes and the references to them. */
final class Footnotes {
    private Footnotes() {}

    static final Chapter CHAPTER = new Chapter("footnotes", "Footnotes");

    private static final Name L = name("l");
    private static final Name T = name("t");

    static final Ref LABEL = CHAPTER.rule(
                    "footnote.label", "One to 998 characters, with no spacing, line ending or unescaped bracket.")
            .is(() -> sequence(
                    bind(L, keep(oneOrMore(firstOf(sequence(literal("\\"), among("[]\\")), except(" \t\n[]"))))),
                    test(atMost(length(L), number(998))),
                    ahead(many(SPACE), literal("]"))));

    static final Ref MARKER = CHAPTER.helper("footnote.marker", """
            `^` and a footnote label in brackets, and a colon, indented by at most three columns.""")
            .is(() -> sequence(INDENT, literal("[^"), node("Label", LABEL), literal("]:")));

    static final Ref DEFINITION = CHAPTER.rule("footnote.definition(c)", """
            A footnote's marker opens a container, whose blocks start as those of a block quote do.""")
            .is(c -> node(
                    "FootnoteDefinition",
                    MARKER,
                    many(SPACE),
                    Footnotes.CONTENT.of(inside(c, Footnotes.CONTINUATION))));

    static final Ref CONTENT = CHAPTER.helper("footnote.content(c)", """
            A footnote's blocks may start after any number of blank lines, and it may have none.""")
            .is(c -> firstOf(
                    Blocks.BLOCKS.of(c), sequence(LINE_END, optional(Blocks.GAP.of(c), all(c), Blocks.BLOCKS.of(c)))));

    static final Ref CONTINUATION = CHAPTER.helper("footnote.continuation", """
            Later lines stay in it as in a list item that is four columns wide.""")
            .is(() -> firstOf(exactly(4, SPACE), sequence(many(SPACE), ahead(EOL))));

    static final Ref REFERENCE = CHAPTER.rule("footnote.reference", """
            Brackets that make no link or image, and hold `^` and a footnote label that has a definition, perhaps with spacing round it, refer to it. A `!`
            before them is text.""")
            .is(() -> sequence(
                    ahead(literal("[^")),
                    not(Links.LINK),
                    ahead(literal("["), bind(T, Links.TEXT), literal("]")),
                    node(
                            "FootnoteReference",
                            literal("["),
                            bind(L, literal("^"), many(SPACE), LABEL, many(SPACE)),
                            literal("]")),
                    test(and(equal(length(L), length(T)), new Value.Defined(kept(L), "FootnoteDefinition")))));

    static final Ref BLOCK = CHAPTER.replace(Blocks.PRECEDENCE, "A footnote comes before content.")
            .is(c -> firstOf(DEFINITION.of(c), Blocks.PRECEDENCE.base(c)));

    static final Ref INTERRUPTION = CHAPTER.replace(Paragraphs.INTERRUPTION, "A footnote interrupts a paragraph.")
            .is(marker -> firstOf(Paragraphs.INTERRUPTION.base(marker), MARKER));

    static final Ref PIECE = CHAPTER.replace(Inlines.PRECEDENCE, "A reference to a footnote is a piece too.")
            .is(() -> firstOf(REFERENCE, Inlines.PRECEDENCE.base()));

    static final TreeFunction NUMBER = CHAPTER.function("number-footnotes", """
            Footnotes are numbered by their first reference in source order. Those that have one are written after the
            document, each with links back to its references.""");
}
