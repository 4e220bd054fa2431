package dev.twinmark.internal.mdast;

import dev.twinmark.Alert;
import dev.twinmark.Block;
import dev.twinmark.BlockQuote;
import dev.twinmark.CodeBlock;
import dev.twinmark.Document;
import dev.twinmark.FootnoteDefinition;
import dev.twinmark.HtmlBlock;
import dev.twinmark.ListBlock;
import dev.twinmark.ListItem;
import dev.twinmark.Node;
import dev.twinmark.Span;
import dev.twinmark.TableCell;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.walk.Cursor;
import dev.twinmark.internal.walk.Spans;
import java.util.ArrayDeque;
import java.util.Deque;

/** Widens spans to those of mdast-util-from-markdown, which gives blocks more of the whitespace round them. */
final class MdastSpans {
    private static final int CODE_INDENT = 4;
    private static final int OUTSIDE_QUOTES = -1;

    private final Document document;
    /** For each open block, where the blank lines of its quote that follow it end. */
    private final Deque<Integer> reaches = new ArrayDeque<>();
    /** The last block's end in the tree and in mdast. Its containers mostly end there too, and need not scan again. */
    private int lastEnd = -1;

    private int lastWidenedEnd;

    MdastSpans(Document document) {
        this.document = document;
    }

    /** Follows the walk into and out of blocks. */
    void track(Cursor at) {
        if (!(at.node() instanceof Block)) {
            return;
        }
        if (at.entering()) {
            reaches.push(reach(at));
        } else {
            reaches.pop();
        }
    }

    private int reach(Cursor at) {
        Node parent = at.ancestor(1);
        boolean quoted =
                (parent instanceof BlockQuote || parent instanceof Alert) && Spans.isInSource(document, parent);
        int outer = quoted ? parent.span().end() : reaches.isEmpty() ? OUTSIDE_QUOTES : reaches.element();
        if (outer == OUTSIDE_QUOTES || at.isLastChild()) {
            return outer;
        }
        Node next = parent.child(at.index() + 1);
        if (!Spans.isInSource(document, next)) {
            return OUTSIDE_QUOTES;
        }
        int nextLine = Spans.lineStart(document, next.span().start());
        return nextLine - (document.source().startsWith("\r\n", nextLine - 2) ? 2 : 1);
    }

    Span spanOfRun(Node first, Node last) {
        boolean known = Spans.isInSource(document, first) && Spans.isInSource(document, last);
        return known ? new Span(first.span().start(), last.span().end()) : Span.NONE;
    }

    /** The span of the node that the walk is leaving. */
    Span span(Cursor at) {
        Node node = at.node();
        if (!Spans.isInSource(document, node)) {
            return Span.NONE;
        }
        if (node instanceof TableCell) {
            return cellSpan(node.span(), at.ancestor(1).span());
        }
        return node instanceof Block ? new Span(blockStart(node), blockEnd(node)) : node.span();
    }

    /** Indented code and HTML include their indentation. */
    private int blockStart(Node block) {
        boolean indentedCode = block instanceof CodeBlock code && !code.fenced();
        int columns = block instanceof HtmlBlock html ? html.literal().indexOf('<') : indentedCode ? CODE_INDENT : 0;
        int start = block.span().start();
        while (columns > 0 && Ascii.isSpaceOrTab(Spans.charAt(document, start - 1))) {
            columns -= Spans.charAt(document, --start) == '\t' ? CODE_INDENT : 1;
        }
        return start;
    }

    /** A block includes trailing spaces, a list the blank lines of its quote, and an open fence the last line ending. */
    private int blockEnd(Node block) {
        Node inner = block instanceof ListItem && block.childCount() > 0 ? block.child(block.childCount() - 1) : block;
        boolean takesBlankLines = inner instanceof ListBlock || inner instanceof FootnoteDefinition;
        int end = takesBlankLines
                ? Math.max(block.span().end(), reaches.element())
                : block.span().end();
        if (end != lastEnd) {
            lastEnd = end;
            lastWidenedEnd = Spans.pastSpaces(document, end);
            boolean endsInput =
                    end + Spans.lineEnding(document, end) == document.source().length();
            if (endsInput
                    && reaches.element() == OUTSIDE_QUOTES
                    && block instanceof CodeBlock code
                    && isUnclosed(code)) {
                lastWidenedEnd = document.source().length();
            }
        }
        return lastWidenedEnd;
    }

    private boolean isUnclosed(CodeBlock code) {
        int laterLines = document.position(code.span().end()).line() - Spans.line(document, code);
        return code.fenced() && code.literal().chars().filter(c -> c == '\n').count() == laterLines;
    }

    /** A cell runs from the pipe before it to the pipe after it, which it includes only if that ends the row. */
    private Span cellSpan(Span cell, Span row) {
        if (!row.isPresent() || cell.start() == row.end()) {
            return cell;
        }
        int start = cell.start();
        while (start > row.start() && (start == cell.start() || Spans.charAt(document, start) != '|')) {
            start--;
        }
        int end = Spans.pastSpaces(document, cell.end());
        return new Span(start, end + 1 == row.end() ? Spans.pastSpaces(document, row.end()) : end);
    }

    /** Whether a blank line lies between two of a node's children. */
    boolean hasGap(Node parent) {
        for (int i = 1; i < parent.childCount(); i++) {
            Node before = parent.child(i - 1);
            if (Spans.isInSource(document, before)
                    && Spans.line(document, parent.child(i))
                            > document.position(before.span().end()).line() + 1) {
                return true;
            }
        }
        return false;
    }
}
