package dev.twinmark.model.commonmark;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** Section 5.1: block quotes. */
public final class BlockQuotes {
    private BlockQuotes() {}

    static final Chapter CHAPTER = new Chapter("5.1", "Block quotes");

    public static final Ref QUOTE = CHAPTER.rule("quote(c)", """
            Consecutive lines with a quote marker are a block quote, which holds the blocks that they make without it. A
            paragraph in it may also go on with lazy lines, which lack the marker. Lines with only a marker belong to
            it, even at its end.""")
            .cites("rule 1", "rule 3")
            .is(c -> node(
                    "BlockQuote",
                    BlockQuotes.MARKER,
                    BlockQuotes.CONTENT.of(inside(c, BlockQuotes.MARKER)),
                    many(all(c), BlockQuotes.MARKER, LINE_END)));

    public static final Ref MARKER = CHAPTER.rule("quote.marker", """
            A `>`, indented by at most three columns. It takes one column of the spacing after it, if there is any.""")
            .cites("block quote marker")
            .is(() -> sequence(INDENT, literal(">"), optional(SPACE)));

    public static final Ref CONTENT = CHAPTER.helper("quote.content(c)", """
            A quote's blocks may start after any number of blank lines, and it may have none.""")
            .is(c -> firstOf(
                    Blocks.BLOCKS.of(c), sequence(LINE_END, optional(Blocks.GAP.of(c), all(c), Blocks.BLOCKS.of(c)))));
}
