package dev.twinmark.model.readings;

import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.commonmark.Paragraphs;
import dev.twinmark.model.commonmark.ThematicBreaks;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** {@code break-interrupts=no}. */
final class BreakIsText {
    private BreakIsText() {}

    static final Chapter CHAPTER = new Chapter("4.1", "break-interrupts=no");

    static final Ref BREAK_IS_TEXT =
            CHAPTER.rule("paragraph.break-is-text", """
            Under `break-interrupts=no`, a line with the form of a thematic break goes on with the paragraph.""").is(() -> ThematicBreaks.BREAK);

    static final Ref INTERRUPTION = CHAPTER.replace(Paragraphs.INTERRUPTION, """
            Such a line interrupts no paragraph, not even as a list item.""")
            .is(marker -> sequence(not(BREAK_IS_TEXT), Paragraphs.INTERRUPTION.base(marker)));
}
