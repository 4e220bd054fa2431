package dev.twinmark.model.readings;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.commonmark.Blocks;
import dev.twinmark.model.commonmark.ListItems;
import dev.twinmark.model.commonmark.SetextHeadings;
import dev.twinmark.model.commonmark.ThematicBreaks;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.grammar.Value.Name;
import java.util.List;

/** What {@code setext-precedence=numbered} and {@code any} share: an underline wins over the block that the line would start. */
final class UnderlinedLines {
    private UnderlinedLines() {}

    static final Chapter CHAPTER = new Chapter("4.3", "setext-precedence");

    private static final Name M = name("m");
    private static final Name P = name("p");

    /** A lone {@code -} is an empty list item, so the readings that give underlines more power ask for two. */
    static final Expr TWO_OR_MORE = ahead(INDENT, exactly(2, among("=-")));

    static final Ref HEADING = CHAPTER.rule("setext.underlined-line(c)", """
            Under `setext-precedence=numbered` and `any`, a line that is first in its container or follows a blank line
            is a heading if the next has the same prefixes and an underline of two or more characters. The underline
            must not be inside an item that the line would open.""")
            .is(c -> sequence(
                    not(UnderlinedLines.INSIDE_ITEM.of(c)),
                    node("SetextHeading", INDENT, LINE_TEXT, LINE_END, all(c), TWO_OR_MORE, SetextHeadings.UNDERLINE)));

    static final Ref INSIDE_ITEM = CHAPTER.helper("setext.inside-item(c)", """
            The line opens an item, and the next is indented far enough to be inside it.""")
            .is(c -> sequence(
                    not(ThematicBreaks.BREAK),
                    bind(M, ListItems.START),
                    firstOf(
                            sequence(LINE_END, all(c), exactly(plus(length(M), number(1)), SPACE)),
                            sequence(
                                    bind(P, firstOf(ListItems.PADDING, SPACE)),
                                    REST,
                                    EOL,
                                    all(c),
                                    exactly(plus(length(M), length(P)), SPACE)))));

    static List<Overlay> numbered() {
        Chapter chapter = new Chapter("4.3", "setext-precedence=numbered");
        return overlays(
                chapter,
                chapter.rule("setext.precedence.numbered(c)", """
            Under `setext-precedence=numbered`, that goes for a line that would open an ordered list item.""")
                        .is(c -> sequence(ahead(INDENT, ListItems.NUMBER), HEADING.of(c))));
    }

    static List<Overlay> any() {
        Chapter chapter = new Chapter("4.3", "setext-precedence=any");
        return overlays(chapter, chapter.rule("setext.precedence.any(c)", """
            Under `setext-precedence=any`, it goes for every line that is not blank and is indented by at most three
            columns.""").is(c -> HEADING.of(c)));
    }

    private static List<Overlay> overlays(Chapter chapter, Ref heading) {
        Ref afterBlank = chapter.helper("setext.after-blank(c)", "Such a heading, where the line above is blank.")
                .is(c -> sequence(above(all(c), LINE_END), heading.of(c)));
        chapter.replace(Blocks.FIRST, "The first block may be such a heading.")
                .is(c -> firstOf(heading.of(c), Blocks.FIRST.base(c)));
        chapter.replace(Blocks.PRECEDENCE, """
            After a blank line, such a heading comes before every other block.""").is(c -> firstOf(afterBlank.of(c), Blocks.PRECEDENCE.base(c)));
        chapter.replace(ListItems.ITEM, "It also comes before a further item of a list.")
                .is(c -> sequence(not(afterBlank.of(c)), ListItems.ITEM.base(c)));
        return List.of(CHAPTER.overlay(), chapter.overlay());
    }
}
