package dev.twinmark.model.commonmark;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.grammar.Overlay;
import java.util.List;
import java.util.stream.Stream;

/** All the chapters. */
public final class CommonMark {
    private CommonMark() {}

    /** The chapters, in the order of the specification. */
    public static final List<Overlay> CHAPTERS = Stream.of(
                    Input.CHAPTER,
                    Lines.CHAPTER,
                    Escapes.CHAPTER,
                    Blocks.CHAPTER,
                    ThematicBreaks.CHAPTER,
                    AtxHeadings.CHAPTER,
                    SetextHeadings.CHAPTER,
                    IndentedCode.CHAPTER,
                    FencedCode.CHAPTER,
                    HtmlBlocks.CHAPTER,
                    Definitions.CHAPTER,
                    Paragraphs.CHAPTER,
                    BlockQuotes.CHAPTER,
                    ListItems.CHAPTER,
                    Lists.CHAPTER,
                    Inlines.CHAPTER,
                    CodeSpans.CHAPTER,
                    Emphasis.CHAPTER,
                    Links.CHAPTER,
                    LinkParts.CHAPTER,
                    Images.CHAPTER,
                    Autolinks.CHAPTER,
                    RawHtml.CHAPTER,
                    LineBreaks.CHAPTER)
            .map(Chapter::overlay)
            .toList();

    public static final Grammar GRAMMAR = Grammar.EMPTY.with(CHAPTERS);
}
