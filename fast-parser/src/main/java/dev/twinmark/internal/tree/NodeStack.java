package dev.twinmark.internal.tree;

import dev.twinmark.Node;
import java.util.Arrays;

/** Finished nodes that wait for their parent. The tree is built bottom-up, so nothing recurses. */
final class NodeStack {
    static final Node[] NO_CHILDREN = {};

    private Node[] nodes = new Node[64];
    private int size;

    int size() {
        return size;
    }

    void push(Node node) {
        if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, size + size / 2);
        }
        nodes[size++] = node;
    }

    Node pop() {
        return nodes[--size];
    }

    /** Removes and returns the nodes that were pushed since the stack had a size. */
    Node[] popTo(int oldSize) {
        if (size == oldSize) {
            return NO_CHILDREN;
        }
        Node[] children = new Node[size - oldSize];
        System.arraycopy(nodes, oldSize, children, 0, children.length);
        size = oldSize;
        return children;
    }
}
