package dev.twinmark.model.commonmark;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** Section 3: the second pass. In all its rules, {@code c} lists what a line must start with to stay in each container. */
public final class Blocks {
    private Blocks() {}

    static final Chapter CHAPTER = new Chapter("3", "Blocks");

    public static final Ref FLOW =
            CHAPTER.helper("flow", """
            The second pass reads the document outside any container, and then the blank lines at its end.""").is(() -> sequence(optional(Blocks.DOCUMENT), Blocks.GAP.of(NO_CONTAINERS)));

    public static final Ref DOCUMENT = CHAPTER.rule("document", """
            A document, like the inside of a container, is a sequence of blocks with any number of blank lines around
            them.""")
            .cites("blocks")
            .is(() -> sequence(Blocks.GAP.of(NO_CONTAINERS), Blocks.BLOCKS.of(NO_CONTAINERS)));

    public static final Ref BLOCKS =
            CHAPTER.helper("blocks(c)", """
            One or more blocks inside the containers `c`. A block starts after the containers' prefixes on its first
            line, and ends after the line ending of its last.""").is(c -> sequence(Blocks.FIRST.of(c), Blocks.LATER.of(c)));

    public static final Ref FIRST = CHAPTER.helper("blocks.first(c)", "The first block of a document or a container.")
            .is(c -> Blocks.PRECEDENCE.of(c));

    public static final Ref LATER =
            CHAPTER.helper("blocks.later(c)", """
            Each later block starts on a line that has all the prefixes, perhaps after blank lines.""").is(c -> many(Blocks.GAP.of(c), all(c), Blocks.PRECEDENCE.of(c)));

    public static final Ref GAP = CHAPTER.helper("gap(c)", "Any number of blank lines that have all the prefixes.")
            .is(c -> many(all(c), node("Gap", BLANK)));

    public static final Ref PRECEDENCE = CHAPTER.rule("block.precedence(c)", """
            A line starts the first kind of block in this list that it fits. Content comes last, which is why `1. Juli`
            over `---` is a list and not a heading.""")
            .cites("3.1")
            .is(c -> firstOf(
                    IndentedCode.CODE.of(c),
                    AtxHeadings.HEADING,
                    ThematicBreaks.BREAK,
                    FencedCode.CODE.of(c),
                    HtmlBlocks.BLOCK.of(c),
                    BlockQuotes.QUOTE.of(c),
                    Lists.LIST.of(c),
                    Paragraphs.CONTENT.of(c)));
}
