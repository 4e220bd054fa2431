package dev.twinmark.model.readings;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.commonmark.Definitions;
import dev.twinmark.model.commonmark.Paragraphs;
import dev.twinmark.model.commonmark.SetextHeadings;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** {@code setext-lines=last}. */
final class LastLine {
    private LastLine() {}

    static final Chapter CHAPTER = new Chapter("4.3", "setext-lines=last");

    static final Ref LAST =
            CHAPTER.rule("setext.lines.last(c)", """
            Under `setext-lines=last`, the heading holds the line over the underline, and the lines before it stay a
            paragraph.""").is(c -> ahead(REST, EOL, SetextHeadings.NOT_LAZY.of(c)));

    static final Ref WRAP = CHAPTER.replace(Paragraphs.WRAP, "A paragraph stops before a line that is underlined.")
            .is(c -> sequence(Paragraphs.WRAP.base(c), not(LAST.of(c))));

    static final Ref TEXT = CHAPTER.replace(Paragraphs.TEXT, "That line is then a heading, however it is indented.")
            .is(c -> firstOf(
                    SetextHeadings.HEADING.of(c),
                    sequence(
                            Paragraphs.PARAGRAPH.of(c),
                            optional(Paragraphs.CONTINUES.of(c), SetextHeadings.HEADING.of(c)))));

    static final Ref DEFINITION = CHAPTER.replace(
                    Definitions.DEFINITION, "A definition gives up none of its lines to a heading.")
            .is(c -> without(LAST, Definitions.DEFINITION.base(c)));
}
