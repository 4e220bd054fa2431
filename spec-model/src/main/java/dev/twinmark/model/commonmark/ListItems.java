package dev.twinmark.model.commonmark;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Value.Name;

/** Section 5.2: list items. */
public final class ListItems {
    private ListItems() {}

    static final Chapter CHAPTER = new Chapter("5.2", "List items");

    private static final Name M = name("m");
    private static final Name P = name("p");

    public static final Ref ITEM = CHAPTER.rule("item(c)", """
            A list marker, indented by at most three columns, opens an item. The item's width is that indentation, the
            marker and its padding, which is one column if the line ends there.""")
            .cites("rule 1", "rule 2", "rule 3", "rule 4", "rule 6")
            .is(c -> node(
                    "Item",
                    bind(M, ListItems.START),
                    firstOf(
                            sequence(
                                    LINE_END,
                                    optional(ListItems.BLANK_START.of(
                                            inside(c, ListItems.CONTINUATION.of(plus(length(M), number(1))))))),
                            sequence(
                                    bind(P, firstOf(ListItems.PADDING, SPACE)),
                                    ListItems.CONTENT.of(
                                            inside(c, ListItems.CONTINUATION.of(plus(length(M), length(P)))))))));

    public static final Ref START = CHAPTER.helper("item.marker", """
            A list marker with its indentation. It keeps the bullet, or the delimiter after the number.""")
            .cites("list marker", "rule 4")
            .is(() -> sequence(INDENT, firstOf(ListItems.BULLET, ListItems.NUMBER)));

    public static final Ref BULLET = CHAPTER.rule("item.bullet", """
            A bullet is `-`, `+` or `*`, before a space, a tab or the end of the line.""")
            .cites("bullet list marker")
            .is(() -> sequence(keep(among("+*-")), ahead(firstOf(SPACE, EOL))));

    public static final Ref NUMBER = CHAPTER.rule("item.number", """
            An ordered marker is one to nine digits and `.` or `)`, before a space, a tab or the end of the line.""")
            .cites("ordered list marker")
            .is(() -> sequence(
                    node("Number", keep(between(1, 9, DIGIT))), keep(among(".)")), ahead(firstOf(SPACE, EOL))));

    public static final Ref PADDING = CHAPTER.rule("item.padding", """
            One to four columns between the marker and the text count towards the item's width. If there are more, the
            item starts with indented code, and only one counts.""")
            .cites("rule 1", "rule 2")
            .is(() -> sequence(between(1, 4, SPACE), not(SPACE)));

    public static final Ref BLANK_START =
            CHAPTER.rule("item.blank-start(c)", """
            An item may begin with one blank line, the rest of its marker's line. If a second follows, the item is
            empty.""").cites("rule 3").is(c -> sequence(all(c), ListItems.CONTENT.of(c)));

    public static final Ref CONTENT = CHAPTER.helper(
                    "item.content(c)", "An item holds blocks, which mean what they would outside it.")
            .cites("5.2", "5.3 principle of uniformity")
            .is(c -> Blocks.BLOCKS.of(c));

    public static final Ref CONTINUATION = CHAPTER.rule("item.continuation(width)", """
            A later line stays in an item if it is indented by the item's width, which it loses. A blank line stays in
            it however short it is.""")
            .cites("rule 1")
            .is(width -> firstOf(exactly(width, SPACE), sequence(many(SPACE), ahead(EOL))));
}
