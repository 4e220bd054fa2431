package dev.twinmark;

import dev.twinmark.internal.NodeType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Gives hand-built content the shape that parsed content has, so that renderers need not tell them apart. */
final class Children {
    private Children() {}

    static Node[] of(NodeType parent, List<? extends Node> children) {
        Node[] nodes = children.toArray(new Node[0]);
        for (Node child : nodes) {
            if (!canHold(parent, Objects.requireNonNull(child, "A child is null"))) {
                throw new IllegalArgumentException("A node of the kind " + words(parent)
                        + " cannot hold one of the kind " + words(child.nodeType));
            }
        }
        if (nodes.length == 0 && (parent == NodeType.LIST_BLOCK || parent == NodeType.TABLE_ROW)) {
            throw new IllegalArgumentException("A " + words(parent) + " needs at least one child");
        }
        if (parent == NodeType.TABLE) {
            checkRows(nodes);
        }
        return mergeText(nodes);
    }

    private static boolean canHold(NodeType parent, Node child) {
        return switch (parent) {
            case DOCUMENT, BLOCK_QUOTE, LIST_ITEM, FOOTNOTE_DEFINITION, ALERT, CONTAINER, CUSTOM_BLOCK ->
                child instanceof Block
                        && !(child instanceof ListItem || child instanceof TableRow || child instanceof TableCell);
            case LIST_BLOCK -> child instanceof ListItem;
            case TABLE -> child instanceof TableRow;
            case TABLE_ROW -> child instanceof TableCell;
            case PARAGRAPH,
                    HEADING,
                    TABLE_CELL,
                    EMPHASIS,
                    STRONG,
                    STRIKETHROUGH,
                    MARK,
                    INSERTION,
                    LINK,
                    IMAGE,
                    CUSTOM_INLINE -> child instanceof Inline;
            default -> false;
        };
    }

    private static void checkRows(Node[] rows) {
        if (rows.length == 0) {
            throw new IllegalArgumentException("A table needs a header row");
        }
        for (int i = 0; i < rows.length; i++) {
            if (((TableRow) rows[i]).header() != (i == 0)) {
                throw new IllegalArgumentException("A table's first row, and no other, must be a header row");
            }
            if (rows[i].childCount() != rows[0].childCount()) {
                throw new IllegalArgumentException("Row " + (i + 1) + " of a table has " + rows[i].childCount()
                        + " cells, but its header has " + rows[0].childCount());
            }
        }
    }

    private static Node[] mergeText(Node[] nodes) {
        List<Node> merged = new ArrayList<>(nodes.length);
        int from = 0;
        while (from < nodes.length) {
            int to = from + 1;
            while (nodes[from] instanceof Text && to < nodes.length && nodes[to] instanceof Text) {
                to++;
            }
            Node node = to - from == 1 ? nodes[from] : join(nodes, from, to);
            if (!(node instanceof Text text && text.literal().isEmpty())) {
                merged.add(node);
            }
            from = to;
        }
        return merged.toArray(Node.NO_CHILDREN);
    }

    /** The joined text spans all the parts that have a span. */
    private static Text join(Node[] texts, int from, int to) {
        StringBuilder literal = new StringBuilder();
        int start = Node.NO_OFFSET;
        int end = Node.NO_OFFSET;
        for (int i = from; i < to; i++) {
            Text part = (Text) texts[i];
            literal.append(part.literal());
            if (part.start != Node.NO_OFFSET) {
                start = start == Node.NO_OFFSET ? part.start : Math.min(start, part.start);
                end = Math.max(end, part.end);
            }
        }
        return new Text(start, end, literal.toString());
    }

    private static String words(NodeType type) {
        return type.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
