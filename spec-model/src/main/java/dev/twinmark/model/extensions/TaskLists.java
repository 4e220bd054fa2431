package dev.twinmark.model.extensions;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.commonmark.Blocks;
import dev.twinmark.model.commonmark.ListItems;
import dev.twinmark.model.commonmark.Paragraphs;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** List items with a checkbox. */
final class TaskLists {
    private TaskLists() {}

    static final Chapter CHAPTER = new Chapter("tasklist", "Task lists");

    static final Ref TASK = CHAPTER.rule("tasklist(c)", """
            An item is a task if its first child is a paragraph that starts with `[ ]`, `[x]` or `[X]`, before a space,
            a tab or another line. The marker leaves the paragraph.""")
            .is(c -> sequence(
                    node("Task", many(SPACE), keep(TaskLists.BOX)),
                    firstOf(
                            sequence(drop(Paragraphs.WRAP.of(c)), Paragraphs.PARAGRAPH.of(c)),
                            sequence(SPACE, firstOf(LINE_END, Paragraphs.PARAGRAPH.of(c))))));

    static final Ref BOX =
            CHAPTER.helper("tasklist.box", "The marker.").is(() -> sequence(literal("["), among(" xX"), literal("]")));

    static final Ref CONTENT = CHAPTER.replace(ListItems.CONTENT, """
            If an item starts with the marker, a task takes the place of its first paragraph.""")
            .is(c -> firstOf(
                    sequence(
                            ahead(INDENT, BOX, not(literal(":"))),
                            with(Paragraphs.PARAGRAPH, TASK, Blocks.FIRST.of(c)),
                            Blocks.LATER.of(c)),
                    ListItems.CONTENT.base(c)));
}
