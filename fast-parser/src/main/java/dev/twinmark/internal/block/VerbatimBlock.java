package dev.twinmark.internal.block;

import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.Ascii;

/**
 * The open leaf block whose lines are kept as they are: indented or fenced code, or HTML.
 *
 * <p>Rules: code.indented, code.fenced, fence.closing, fence.indentation, fence.content, html.block.
 */
final class VerbatimBlock {
    private static final int CLOSED = -1;

    private final Source source;
    private final Blocks blocks;
    private final LeafText text;

    private int kind = CLOSED;
    private int start;
    private int end;

    /** Where the literal ends if no further line counts: indented code drops its trailing blank lines. */
    private int keptLength;

    private int htmlType;
    private int fenceIndent;
    private int fenceLength;
    private int infoEnd;

    VerbatimBlock(Source source, Blocks blocks) {
        this.source = source;
        this.blocks = blocks;
        this.text = new LeafText(source, false);
    }

    boolean isOpen() {
        return kind != CLOSED;
    }

    /** Whether the blank line that the block just took is content for good, and so no gap between blocks. */
    boolean keepsBlankLines() {
        return kind != Blocks.INDENTED_CODE;
    }

    void openIndentedCode(Line line) {
        line.skipIndent(Line.CODE_INDENT);
        open(Blocks.INDENTED_CODE, line.position);
        keep(line);
    }

    void openFence(Line line) {
        open(Blocks.FENCED_CODE, line.first);
        end = line.end;
        fenceIndent = line.indent();
        fenceLength = Ascii.runEnd(line.text, line.first) - line.first;
        infoEnd = line.trimmedEnd();
    }

    void openHtml(Line line) {
        open(Blocks.HTML, line.first);
        htmlType = HtmlBlocks.typeOf(line);
        takeHtml(line);
    }

    private void open(int newKind, int newStart) {
        kind = newKind;
        start = newStart;
        keptLength = 0;
        text.clear();
    }

    /**
     * In an unindented fence outside all containers, takes at once the lines from {@code from} that cannot close it by
     * their first byte. Returns the start of the next line.
     */
    int takeFencedLines(int from) {
        if (kind != Blocks.FENCED_CODE || fenceIndent > 0) {
            return from;
        }
        byte[] bytes = source.text();
        int marker = bytes[start];
        int next = from;
        while (next < source.length() && bytes[Ascii.skipSpaces(bytes, next)] != marker) {
            next = source.lineEnd(next) + 1;
        }
        if (next > from) {
            text.add(from, next);
            keepUpTo(next - 1);
        }
        return next;
    }

    /** Offers a line that continues all containers, and returns whether the block took it. */
    boolean take(Line line) {
        return switch (kind) {
            case Blocks.INDENTED_CODE -> takeIndented(line);
            case Blocks.HTML -> takeHtml(line);
            default -> takeFenced(line);
        };
    }

    private boolean takeIndented(Line line) {
        if (line.indent() < Line.CODE_INDENT && !line.isBlank()) {
            return false;
        }
        line.skipIndent(Line.CODE_INDENT);
        if (line.isBlank()) {
            text.addRestOf(line);
        } else {
            keep(line);
        }
        return true;
    }

    private boolean takeHtml(Line line) {
        if (line.isBlank() && HtmlBlocks.endsAtBlankLine(htmlType)) {
            return false;
        }
        keep(line);
        if (HtmlBlocks.isLastLine(htmlType, line)) {
            close();
        }
        return true;
    }

    private boolean takeFenced(Line line) {
        if (isClosingFence(line)) {
            end = line.trimmedEnd();
            close();
        } else {
            line.skipIndent(fenceIndent);
            keep(line);
        }
        return true;
    }

    private boolean isClosingFence(Line line) {
        if (line.peek() != line.text[start] || line.indent() >= Line.CODE_INDENT) {
            return false;
        }
        int length = Ascii.runEnd(line.text, line.first) - line.first;
        return length >= fenceLength && line.isBlankFrom(line.first + length);
    }

    private void keep(Line line) {
        text.addRestOf(line);
        keepUpTo(line.end);
    }

    private void keepUpTo(int lineEnd) {
        keptLength = text.to() - text.from();
        end = lineEnd;
    }

    void close() {
        if (kind != CLOSED) {
            blocks.add(kind, start, end, text.from(), text.from() + keptLength, infoEnd);
            kind = CLOSED;
        }
    }
}
