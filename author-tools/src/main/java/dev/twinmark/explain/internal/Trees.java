package dev.twinmark.explain.internal;

import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Definition;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Inline.Emphasis;
import dev.twinmark.model.tree.Inline.Image;
import dev.twinmark.model.tree.Inline.Insertion;
import dev.twinmark.model.tree.Inline.Link;
import dev.twinmark.model.tree.Inline.Mark;
import dev.twinmark.model.tree.Inline.Strikethrough;
import dev.twinmark.model.tree.Inline.Strong;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds nodes by position. */
public final class Trees {
    private Trees() {}

    /** The nodes that contain the span, from the root inwards. */
    static List<Node> around(Node root, Span span) {
        List<Node> path = new ArrayList<>(List.of(root));
        for (Node node = root; ; ) {
            int index = lastStartingBy(node.children(), span.start());
            if (index < 0 || !node.children().get(index).span().contains(span)) {
                return path;
            }
            node = node.children().get(index);
            path.add(node);
        }
    }

    /** The index of the last node that starts at or before the offset, or -1. */
    public static int lastStartingBy(List<? extends Node> nodes, int offset) {
        int low = 0;
        int high = nodes.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (nodes.get(middle).span().start() <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }

    /** Whether a pair of delimiter runs made the node. */
    public static boolean isPair(Node node) {
        return node instanceof Emphasis
                || node instanceof Strong
                || node instanceof Strikethrough
                || node instanceof Mark
                || node instanceof Insertion;
    }

    /** The destination of a link, an image or a definition; for any other node the empty string. */
    public static String destination(Node node) {
        if (node instanceof Link link) {
            return link.destination();
        } else if (node instanceof Image image) {
            return image.destination();
        }
        return node instanceof Definition definition ? definition.destination() : "";
    }

    /** The blocks that hold no other block, in source order. */
    public static Stream<Block> leaves(Document document) {
        return document.all(Block.class)
                .filter(block -> !(block instanceof Document)
                        && (block.children().isEmpty() || block.children().get(0) instanceof Inline));
    }
}
