package dev.twinmark.model.readings;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.commonmark.Definitions;
import dev.twinmark.model.commonmark.Paragraphs;
import dev.twinmark.model.commonmark.SetextHeadings;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** {@code setext-lines=single}. */
final class SingleLine {
    private SingleLine() {}

    static final Chapter CHAPTER = new Chapter("4.3", "setext-lines=single");

    static final Ref SINGLE = CHAPTER.rule("setext.lines.single(c)", """
            Under `setext-lines=single`, an underline counts only under one line, definitions apart.""")
            .is(c -> not(
                    optional(Definitions.POSITION.of(c), Paragraphs.CONTINUES.of(c)),
                    many(SPACE),
                    SetextHeadings.SEVERAL_LINES.of(c)));

    static final Ref CONTENT = CHAPTER.replace(Paragraphs.CONTENT, """
            Content in which an underline is refused is read as if there were no setext headings, so no later underline
            counts for it.""")
            .is(c -> firstOf(
                    sequence(SINGLE.of(c), Paragraphs.CONTENT.base(c)),
                    without(SetextHeadings.NOT_LAZY, Paragraphs.CONTENT.base(c))));
}
