package dev.twinmark.internal.stream;

import dev.twinmark.Block;
import dev.twinmark.Document;
import dev.twinmark.Node;
import dev.twinmark.TableRow;
import dev.twinmark.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * A parsed stretch of the stream.
 *
 * @param text what the spans refer to: a prelude that stands for the earlier text, the stretch, and any closers
 * @param start where the stretch starts
 * @param document the tree of all of it
 */
record Passage(String text, int start, Document document) {
    /** The top-level blocks of the stretch. */
    List<Node> blocks() {
        int first = 0;
        while (first < document.childCount() && document.child(first).span().start() < start) {
            first++;
        }
        return document.children().subList(first, document.childCount());
    }

    /** The last block, its last block, and so on. Cells that only pad a row do not count. */
    List<Node> lastBlocks() {
        List<Node> path = new ArrayList<>();
        for (Node node = document; node.childCount() > 0; path.add(node)) {
            int last = node.childCount() - 1;
            while (node instanceof TableRow && last > 0 && node.child(last).childCount() == 0) {
                last--;
            }
            node = node.child(last);
            if (!(node instanceof Block) || node.span().start() < start) {
                break;
            }
        }
        return path;
    }

    /** The innermost of {@link #lastBlocks}, or the document if there is none. */
    Node leaf() {
        List<Node> path = lastBlocks();
        return path.isEmpty() ? document : path.get(path.size() - 1);
    }

    /** The innermost node that holds the character at an offset. */
    Node nodeAt(int offset) {
        Node node = document;
        while (true) {
            int child = node.childCount() - 1;
            while (child >= 0 && node.child(child).span().start() > offset) {
                child--;
            }
            if (child < 0 || node.child(child).span().end() <= offset) {
                return node;
            }
            node = node.child(child);
        }
    }

    boolean isText(int offset) {
        return nodeAt(offset) instanceof Text;
    }

    int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }
}
