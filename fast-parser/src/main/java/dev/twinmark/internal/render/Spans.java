package dev.twinmark.internal.render;

import dev.twinmark.Document;
import dev.twinmark.Node;
import dev.twinmark.Position;

/** Relates nodes to the source of their document. */
public final class Spans {
    private Spans() {}

    /** False for a node built by hand, or moved here from a longer document. */
    static boolean isInSource(Document document, Node node) {
        return node.span().isPresent() && node.span().end() <= document.source().length();
    }

    /** The line on which a node starts, or 0. */
    public static int line(Document document, Node node) {
        return isInSource(document, node)
                ? document.position(node.span().start()).line()
                : 0;
    }

    /** The span in cmark's notation, whose end is inclusive, or the empty string. */
    static String sourcepos(Document document, Node node) {
        if (!isInSource(document, node)) {
            return "";
        }
        Position end = document.position(node.span().end());
        return document.position(node.span().start()) + "-" + end.line() + ":" + (end.column() - 1);
    }
}
