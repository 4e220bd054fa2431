package dev.twinmark.internal.render;

import dev.twinmark.Alert;
import dev.twinmark.Block;
import dev.twinmark.BlockQuote;
import dev.twinmark.CodeBlock;
import dev.twinmark.CodeSpan;
import dev.twinmark.Document;
import dev.twinmark.FootnoteDefinition;
import dev.twinmark.HtmlBlock;
import dev.twinmark.ListItem;
import dev.twinmark.Node;
import dev.twinmark.Span;
import dev.twinmark.TableCell;
import dev.twinmark.internal.Cursor;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.text.Ascii;
import java.util.ArrayList;
import java.util.List;

/** Reads from the source what mdast keeps and the tree does not: whitespace at the edges of blocks and in code spans. */
final class MdastSource {
    private static final int QUOTE = -1;
    private static final int CODE_INDENT = 4;

    private final Document document;
    private final String source;
    /** What each open container takes from a line: {@link #QUOTE}, or a number of columns. */
    private final List<Integer> containers = new ArrayList<>();
    /** The last offset given to {@link #pastSpaces} and its result, since nested blocks often end together. */
    private int spacesStart = -1;

    private int spacesEnd;

    MdastSource(Document document) {
        this.document = document;
        this.source = document.source();
    }

    /** Follows the walk into and out of containers. */
    void track(Cursor at) {
        Node node = at.node();
        boolean quote = node instanceof BlockQuote || node instanceof Alert;
        if (!quote && !(node instanceof ListItem) && !(node instanceof FootnoteDefinition)) {
            return;
        }
        if (at.entering()) {
            containers.add(quote ? QUOTE : node instanceof ListItem ? width(node) : CODE_INDENT);
        } else {
            containers.remove(containers.size() - 1);
        }
    }

    /** An item's marker and padding. Spaces before the marker count if it is the first thing on its line. */
    private int width(Node item) {
        if (!Spans.isInSource(document, item)) {
            return 0;
        }
        int start = item.span().start();
        int markerEnd = start;
        while (Ascii.isDigit(charAt(markerEnd))) {
            markerEnd++;
        }
        markerEnd++;
        int content = pastSpaces(markerEnd);
        int padding = content - markerEnd > CODE_INDENT || isLineEnd(content) ? 1 : content - markerEnd;
        int indent = 0;
        if (charAt(start - 1) == ' '
                && containers.size() < document.position(start).column()) {
            int lineStart = start - document.position(start).column() + 1;
            indent = isSpaceOrQuote(lineStart, start) ? Math.max(0, start - pastContainers(lineStart)) : 0;
        }
        return indent + markerEnd - start + padding;
    }

    private boolean isSpaceOrQuote(int from, int to) {
        for (int i = to - 1; i >= from; i--) {
            if (source.charAt(i) != ' ' && source.charAt(i) != '>') {
                return false;
            }
        }
        return true;
    }

    Span spanOfRun(Node first, Node last) {
        boolean known = Spans.isInSource(document, first) && Spans.isInSource(document, last);
        return known ? new Span(first.span().start(), last.span().end()) : Span.NONE;
    }

    /** A block includes its trailing spaces, code and HTML their indentation, and a cell the pipe before it. */
    Span span(Cursor at) {
        Node node = at.node();
        if (!Spans.isInSource(document, node)) {
            return Span.NONE;
        }
        int start = node.span().start();
        int end = node.span().end();
        if (node instanceof TableCell) {
            return cellSpan(start, end, at);
        }
        if (node instanceof HtmlBlock || (node instanceof CodeBlock code && !code.fenced())) {
            start = startOfIndentation(node, start);
        }
        return new Span(start, node instanceof Block ? pastSpaces(end) : end);
    }

    private int startOfIndentation(Node node, int start) {
        int columns = node instanceof HtmlBlock html ? html.literal().indexOf('<') : CODE_INDENT;
        int from = start;
        while (columns > 0 && (charAt(from - 1) == ' ' || charAt(from - 1) == '\t')) {
            columns -= charAt(--from) == '\t' ? CODE_INDENT : 1;
        }
        return from;
    }

    private Span cellSpan(int start, int end, Cursor at) {
        Node row = at.ancestor(1);
        int rowEnd = row.span().end();
        if (start == rowEnd) {
            return new Span(start, end);
        }
        int from = start;
        while (from > Math.max(0, row.span().start()) && (from == start || charAt(from) != '|')) {
            from--;
        }
        int to = pastSpaces(end);
        return new Span(from, to + 1 == rowEnd ? pastSpaces(rowEnd) : to);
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

    /** The code of a span. mdast keeps its line endings, and any indentation that no container takes. */
    String code(CodeSpan node) {
        if (!Spans.isInSource(document, node)) {
            return node.literal();
        }
        int start = node.span().start();
        int end = node.span().end();
        while (start < end && charAt(start) == '`' && charAt(end - 1) == '`') {
            start++;
            end--;
        }
        StringBuilder written = new StringBuilder();
        int i = start;
        while (i < end) {
            boolean lineEnd = isLineEnd(i);
            written.append(lineEnd ? '\n' : source.charAt(i));
            i = lineEnd ? pastContainers(i + (source.startsWith("\r\n", i) ? 2 : 1)) : i + 1;
        }
        String code = Strings.wellFormed(written.toString());
        if (code.indexOf('\n') < 0 || !withoutSpaces(code).equals(withoutSpaces(node.literal()))) {
            return node.literal();
        }
        boolean padded = !withoutSpaces(code).isEmpty()
                && isPadding(code.charAt(0))
                && isPadding(code.charAt(code.length() - 1));
        return padded ? code.substring(1, code.length() - 1) : code;
    }

    private static boolean isPadding(char c) {
        return c == ' ' || c == '\n';
    }

    private static String withoutSpaces(String code) {
        return code.replace(" ", "").replace("\t", "").replace("\n", "");
    }

    /** The offset past the prefixes that a line carries. Each takes a character, so the work is bounded by the line. */
    private int pastContainers(int lineStart) {
        int at = lineStart;
        for (int width : containers) {
            int spaces = 0;
            while (charAt(at + spaces) == ' ' && spaces < (width == QUOTE ? CODE_INDENT - 1 : width)) {
                spaces++;
            }
            if (width == QUOTE && charAt(at + spaces) == '>') {
                at += spaces + (charAt(at + spaces + 1) == ' ' ? 2 : 1);
            } else if (width > 0 && (spaces == width || charAt(at + spaces) == '\t')) {
                at += spaces == width ? spaces : spaces + 1;
            } else {
                break;
            }
        }
        return at;
    }

    private int pastSpaces(int offset) {
        if (offset != spacesStart) {
            spacesStart = offset;
            spacesEnd = offset;
            while (charAt(spacesEnd) == ' ' || charAt(spacesEnd) == '\t') {
                spacesEnd++;
            }
        }
        return spacesEnd;
    }

    private boolean isLineEnd(int offset) {
        return charAt(offset) == '\n' || charAt(offset) == '\r';
    }

    /** LF outside the source. */
    private char charAt(int offset) {
        return offset >= 0 && offset < source.length() ? source.charAt(offset) : '\n';
    }
}
