package dev.twinmark.model.commonmark;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** Section 4.7: link reference definitions. */
public final class Definitions {
    private Definitions() {}

    static final Chapter CHAPTER = new Chapter("4.7", "Link reference definitions");

    public static final Ref POSITION = CHAPTER.rule("definition.position(c)", """
            Definitions stand at the front of content, one after another. So whatever ends content ends a definition,
            and no definition can follow paragraph text.""")
            .cites("link reference definition")
            .is(c -> sequence(
                    Definitions.DEFINITION.of(c), many(Paragraphs.CONTINUES.of(c), Definitions.DEFINITION.of(c))));

    public static final Ref DEFINITION = CHAPTER.rule("definition(c)", """
            A label, a colon, a destination and perhaps a title, with nothing after them on the line. A line ending may
            come before the destination and before the title.""")
            .cites("link reference definition")
            .is(c -> node("Definition", Definitions.FRONT.of(c), firstOf(Definitions.TITLE.of(c), LINE_END)));

    public static final Ref FRONT = CHAPTER.helper(
                    "definition.front(c)", "A definition up to the end of its destination.")
            .is(c -> sequence(
                    many(SPACE),
                    node("Label", LinkParts.LABEL.of(Paragraphs.WRAP.of(c))),
                    literal(":"),
                    optional(LinkParts.SPACING.of(Paragraphs.WRAP.of(c))),
                    LinkParts.DESTINATION));

    public static final Ref TITLE = CHAPTER.rule("definition.title(c)", """
            A definition's title is set off from the destination by spacing and has nothing after it on its line. It may
            span any lines of the content, but no more. If a title on a line of its own fails, the definition ends
            before it.""")
            .cites("link reference definition")
            .is(c -> sequence(
                    LinkParts.SPACING.of(Paragraphs.WRAP.of(c)), LinkParts.TITLE.of(Paragraphs.WRAP.of(c)), LINE_END));
}
