package dev.twinmark.internal.block;

import dev.twinmark.Reading.DefinitionTitle;
import dev.twinmark.Reading.SetextPrecedence;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.block.BlockStarts.Context;
import dev.twinmark.internal.block.BlockStarts.Start;
import dev.twinmark.internal.input.Budget;
import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.Escapes.Backslash;
import dev.twinmark.internal.lexical.IntLists;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the lines of a document. Each line passes the prefixes of the open containers, is offered to the open
 * leaf block, and otherwise opens blocks of its own. At most one of content, verbatim block and table is open.
 *
 * <p>Rules: document, line.blank, atx.heading, atx.closing, content.next-line, paragraph.continuation,
 * paragraph.laziness, setext.not-lazy, setext.precedence.in-item.
 */
public final class BlockParser {
    private final Source source;
    private final Blocks blocks;
    private final Options options;
    private final Definitions definitions;
    private final Containers containers;
    private final BlockStarts starts;
    private final Content content;
    private final VerbatimBlock verbatim;
    private final OpenTable table;
    private final @Nullable MathBlocks mathBlocks;
    private final @Nullable CustomBlocks customBlocks;
    private final @Nullable AbsorbingTitles absorbingTitles;
    private final @Nullable UnderlinedLines underlinedLines;
    private final Line line;

    private int lineStart;

    /** Where to go on. A reading that takes several lines moves it. */
    private int nextLine;

    /** The least depth at which the previous line was blank, whether or not a block took it as content. */
    private int blankFrom = Containers.NOWHERE;

    private BlockParser(Source source, Blocks blocks, Options options, Budget budget, IntLists lists) {
        this.source = source;
        this.blocks = blocks;
        this.options = options;
        definitions = new Definitions(source, Backslash.inTitles(options), lists.take());
        containers = new Containers(blocks, budget, lists.take(), lists.take(), new Fences(lists.take()));
        mathBlocks = options.math() || options.latexMath() ? new MathBlocks(source, blocks, containers, options) : null;
        customBlocks =
                options.blockSyntaxes().isEmpty() ? null : new CustomBlocks(source, blocks, options.blockSyntaxes());
        starts = new BlockStarts(options, mathBlocks, customBlocks);
        content = new Content(source, blocks, containers, definitions, options);
        verbatim = new VerbatimBlock(source, blocks);
        table = new OpenTable(source, blocks);
        line = new Line(source);
        DefinitionTitle titles = options.definitionTitle();
        absorbingTitles = titles == DefinitionTitle.PARAGRAPH
                ? null
                : new AbsorbingTitles(source, containers, starts, titles == DefinitionTitle.ABSORB_BLANK);
        SetextPrecedence precedence = options.setextPrecedence();
        underlinedLines = precedence == SetextPrecedence.NUMBERED || precedence == SetextPrecedence.ANY
                ? new UnderlinedLines(source, blocks, containers, starts, precedence == SetextPrecedence.ANY)
                : null;
    }

    /** Fills {@code blocks} and returns the document's definitions. */
    public static Definitions parse(Source source, Blocks blocks, Options options, Budget budget, IntLists lists) {
        return new BlockParser(source, blocks, options, budget, lists).parse();
    }

    private Definitions parse() {
        nextLine = options.frontMatter() ? FrontMatterScanner.take(source, blocks) : source.start();
        while (nextLine < source.length()) {
            parseLine();
            if (containers.depth() == 0 && customBlocks == null) {
                takeEasyLines();
            }
        }
        closeTo(0);
        containers.closeList();
        return definitions;
    }

    /** Most lines continue a paragraph or a fence outside all containers, and need none of the general machinery. */
    private void takeEasyLines() {
        if (content.isOpen()) {
            nextLine = content.takePlainLines(nextLine);
        } else if (verbatim.isOpen()) {
            nextLine = verbatim.takeFencedLines(nextLine);
        }
    }

    private void parseLine() {
        lineStart = nextLine;
        line.start(lineStart);
        nextLine = line.end + 1;
        int continued = containers.continueWith(line);
        boolean blank = line.isBlank();
        boolean gap = blank;
        if (verbatim.isOpen() && continued == containers.depth() && verbatim.take(line)) {
            gap &= !verbatim.keepsBlankLines();
        } else if (customBlocks != null && continued == containers.depth() && customBlocks.take(line)) {
            gap &= !customBlocks.keepsBlankLines();
        } else if (!blank) {
            parseText(continued);
        } else if (content.isOpen() && absorbsIntoTitle()) {
            blank = false;
            gap = false;
        } else {
            closeTo(continued);
        }
        blankFrom = blank ? line.quotedDepth : Containers.NOWHERE;
        containers.setGapFrom(gap ? line.quotedDepth : Containers.NOWHERE);
    }

    private void parseText(int continued) {
        boolean lazy = continued < containers.depth();
        if (lazy && containers.isClosedAt(continued)) {
            closeTo(continued + 1);
            blocks.setEnd(containers.innermost(), line.trimmedEnd());
            containers.closeTo(continued);
            return;
        }
        Start start;
        if (content.isOpen()) {
            start = starts.of(line, lazy ? Context.LAZY_CONTINUATION : Context.CONTINUATION, continued);
            if (continuesContent(start, continued)) {
                return;
            }
            start = start == Start.NOT_LAZY ? starts.of(line, Context.NEW_PARAGRAPH, continued) : start;
        } else {
            start = starts.of(line, Context.NEW_PARAGRAPH, continued);
            if (start == Start.TEXT && !lazy && table.take(line)) {
                return;
            }
        }
        closeTo(continued);
        openBlocks(start);
    }

    /** Offers the line to the open content, as title text, an underline, a delimiter row or more text, in that order. */
    private boolean continuesContent(Start start, int continued) {
        boolean lazy = continued < containers.depth();
        boolean underline = start != Start.CUSTOM && isUnderline(continued);
        boolean delimiterRow = options.table() && start == Start.TEXT && !lazy && table.startsAt(line, content);
        if ((underline || delimiterRow || start != Start.TEXT) && absorbsIntoTitle()) {
            return true;
        } else if (underline && content.underline(line)) {
            return true;
        } else if (delimiterRow) {
            table.open(line, content);
        } else if (start == Start.TEXT) {
            content.add(line);
        }
        return start == Start.TEXT;
    }

    private boolean isUnderline(int continued) {
        int length = starts.underlineLength(line);
        if (length == 0 || content.refusesUnderlines()) {
            return false;
        }
        return continued == containers.depth()
                || (options.setextPrecedence() == SetextPrecedence.IN_ITEM
                        && length >= 2
                        && containers.areItemsFrom(continued));
    }

    private boolean absorbsIntoTitle() {
        int after = absorbingTitles == null ? -1 : absorbingTitles.absorb(content, lineStart);
        nextLine = Math.max(nextLine, after);
        return after >= 0;
    }

    /** Opens the containers that the line starts, and then its leaf block. */
    private void openBlocks(Start first) {
        if (underlinedLines != null) {
            underlinedLines.prepare(line);
        }
        for (Start start = first;
                !becomesUnderlinedHeading(start);
                start = starts.of(line, Context.NEW_PARAGRAPH, containers.depth())) {
            if (start == Start.ITEM) {
                openItem();
            } else if (start == Start.QUOTE) {
                containers.openQuote(line.first);
                line.skipQuoteMarker();
            } else if (start == Start.FOOTNOTE) {
                openFootnote();
            } else if (start == Start.CONTAINER) {
                containers.openFenced(line);
                return;
            } else if (start == Start.CUSTOM) {
                Objects.requireNonNull(customBlocks).open(line, containers);
                return;
            } else {
                openLeaf(start);
                return;
            }
            if (line.isBlank()) {
                return;
            }
        }
    }

    private boolean becomesUnderlinedHeading(Start start) {
        if (underlinedLines == null || !(containers.isChildless() || blankFrom <= containers.depth())) {
            return false;
        }
        int after = underlinedLines.take(line, start);
        nextLine = Math.max(nextLine, after);
        return after >= 0;
    }

    private void openItem() {
        int markerEnd = ListMarkers.end(line);
        int padding = ListMarkers.padding(line, markerEnd);
        containers.openItem(line.text, line.first, markerEnd, ListMarkers.width(line, markerEnd, padding));
        line.skipMarker(markerEnd);
        line.skipIndent(padding);
    }

    private void openFootnote() {
        int markerEnd = BlockStarts.footnoteMarkerEnd(line);
        containers.openFootnote(line.first, markerEnd);
        int footnote = containers.innermost();
        definitions.addFootnote(source.string(blocks.from(footnote), blocks.to(footnote)), footnote);
        line.skipMarker(markerEnd);
        line.skipIndent(line.indent());
    }

    private void openLeaf(Start start) {
        if (start == Start.TEXT) {
            content.open(line);
            return;
        }
        containers.beginChild();
        switch (start) {
            case INDENTED_CODE -> verbatim.openIndentedCode(line);
            case FENCE -> verbatim.openFence(line);
            case MATH -> nextLine = Objects.requireNonNull(mathBlocks).take(line);
            case HTML -> verbatim.openHtml(line);
            case ATX_HEADING -> addAtxHeading();
            default -> blocks.add(Blocks.BREAK, line.first, line.trimmedEnd(), 0);
        }
    }

    private void addAtxHeading() {
        byte[] text = line.text;
        int opening = Ascii.runEnd(text, line.first);
        int end = line.trimmedEnd();
        int from = Math.min(end, Ascii.skipSpaces(text, opening));
        int closing = end;
        while (closing > from && text[closing - 1] == '#') {
            closing--;
        }
        int to = Ascii.isSpaceOrTab(text[closing - 1]) ? Ascii.trimEnd(text, from, closing) : end;
        blocks.add(Blocks.ATX, line.first, end, from, to, opening - line.first);
    }

    /** Closes the open leaf block, and the containers past a depth. */
    private void closeTo(int depth) {
        content.close();
        verbatim.close();
        table.close();
        if (customBlocks != null) {
            customBlocks.close();
        }
        containers.closeTo(depth);
    }
}
