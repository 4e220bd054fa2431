package dev.twinmark.model.extensions;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.commonmark.Blocks;
import dev.twinmark.model.commonmark.Paragraphs;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Value.Name;

/** Blocks between lines of colons. */
final class CustomContainers {
    private CustomContainers() {}

    static final Chapter CHAPTER = new Chapter("containers", "Containers");

    private static final Name F = name("f");

    static final Ref CONTAINER = CHAPTER.rule("container(c)", """
            An opening line starts a container, which holds blocks up to a line of at least as many colons, or else to
            the end of its parent.""")
            .is(c -> sequence(
                    ahead(INDENT, bind(F, oneOrMore(literal(":")))),
                    node(
                            "Container",
                            CustomContainers.OPENING,
                            CustomContainers.CONTENT.of(inside(c, not(CustomContainers.CLOSING.of(F)))),
                            optional(Blocks.GAP.of(c), all(c), CustomContainers.CLOSING.of(F)))));

    static final Ref OPENING = CHAPTER.helper("container.opening", """
            Three or more `:`, indented by at most three columns, a name that starts with none, and perhaps a title.""")
            .is(() -> sequence(
                    INDENT,
                    atLeast(3, literal(":")),
                    many(SPACE),
                    not(literal(":")),
                    node("Name", keep(WORD)),
                    optional(oneOrMore(SPACE), node("Title", LINE_TEXT)),
                    LINE_END));

    static final Ref CONTENT = CHAPTER.helper("container.content(c)", """
            Its blocks may start after any number of blank lines, and it may have none.""")
            .is(c -> optional(Blocks.GAP.of(c), all(c), Blocks.BLOCKS.of(c)));

    static final Ref CLOSING = CHAPTER.rule("container.closing(colons)", """
            A line of only colons, at least so many, indented by at most three columns. Every other line is inside the
            container.""")
            .is(colons -> sequence(INDENT, colons, many(literal(":")), LINE_END));

    static final Ref PRECEDENCE = CHAPTER.replace(Blocks.PRECEDENCE, "A container comes before content.")
            .is(c -> firstOf(CONTAINER.of(c), Blocks.PRECEDENCE.base(c)));

    static final Ref INTERRUPTION = CHAPTER.replace(Paragraphs.INTERRUPTION, "An opening line interrupts a paragraph.")
            .is(marker -> firstOf(Paragraphs.INTERRUPTION.base(marker), OPENING));

    static final Ref LAZINESS = CHAPTER.replace(Paragraphs.LAZINESS, "A line of three or more colons is never lazy.")
            .is(c -> sequence(not(some(c), INDENT, atLeast(3, literal(":")), LINE_END), Paragraphs.LAZINESS.base(c)));
}
