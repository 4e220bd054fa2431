package dev.twinmark.internal.walk;

import dev.twinmark.Document;
import dev.twinmark.Node;
import dev.twinmark.Position;
import dev.twinmark.internal.lexical.Ascii;

/** Relates nodes to the source of their document. */
public final class Spans {
    private Spans() {}

    /** False for a node built by hand, or moved here from a longer document. */
    public static boolean isInSource(Document document, Node node) {
        return node.span().isPresent() && node.span().end() <= document.source().length();
    }

    /** A character of the source, or LF outside it. */
    public static char charAt(Document document, int offset) {
        return offset >= 0 && offset < document.source().length()
                ? document.source().charAt(offset)
                : '\n';
    }

    /** The first offset from a given one that holds no space or tab. */
    public static int pastSpaces(Document document, int offset) {
        int end = offset;
        while (Ascii.isSpaceOrTab(charAt(document, end))) {
            end++;
        }
        return end;
    }

    /** The length of the line ending at an offset, or 0. */
    public static int lineEnding(Document document, int offset) {
        char c = charAt(document, offset);
        return document.source().startsWith("\r\n", offset) ? 2 : c == '\n' || c == '\r' ? 1 : 0;
    }

    public static int lineStart(Document document, int offset) {
        return offset - document.position(offset).column() + 1;
    }

    /** The line on which a node starts, or 0. */
    public static int line(Document document, Node node) {
        return isInSource(document, node)
                ? document.position(node.span().start()).line()
                : 0;
    }

    /** The span in cmark's notation, whose end is inclusive, or the empty string. */
    public static String sourcepos(Document document, Node node) {
        if (!isInSource(document, node)) {
            return "";
        }
        Position end = document.position(node.span().end());
        return document.position(node.span().start()) + "-" + end.line() + ":" + (end.column() - 1);
    }
}
