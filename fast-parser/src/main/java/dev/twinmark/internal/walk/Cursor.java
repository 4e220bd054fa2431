package dev.twinmark.internal.walk;

import dev.twinmark.Node;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;

/** Walks a tree without recursion. It stops twice at every node, leaves included: entering it and leaving it. */
public final class Cursor {
    /** The nodes from the root down to the current one. */
    private Node[] path = new Node[16];
    /** For each node of the path, the index of its next child. */
    private int[] nextChild = new int[16];

    private int depth = -1;
    private boolean entering = true;

    public Cursor(Node root) {
        path[0] = root;
    }

    /** Moves to the next stop, or returns false if the root has been left. */
    public boolean next() {
        if (depth < 0) {
            depth = 0;
            return true;
        }
        if (!entering) {
            if (depth == 0) {
                return false;
            }
            depth--;
        }
        Node node = path[depth];
        entering = nextChild[depth] < node.childCount();
        if (entering) {
            Node child = node.child(nextChild[depth]++);
            if (++depth == path.length) {
                path = Arrays.copyOf(path, 2 * depth);
                nextChild = Arrays.copyOf(nextChild, 2 * depth);
            }
            path[depth] = child;
            nextChild[depth] = 0;
        }
        return true;
    }

    public Node node() {
        return path[depth];
    }

    public boolean entering() {
        return entering;
    }

    /** The number of ancestors, up to the root of the walk. */
    public int depth() {
        return depth;
    }

    /** The parent is 1 generation up. */
    public Node ancestor(int generations) {
        return path[depth - generations];
    }

    /** The ancestors from the parent up to the root, as a view that holds until the cursor moves. */
    public List<Node> ancestors() {
        return new AbstractList<>() {
            @Override
            public Node get(int index) {
                if (index < 0 || index >= depth) {
                    throw new IndexOutOfBoundsException("The node has " + depth + " ancestors, and none at " + index);
                }
                return ancestor(index + 1);
            }

            @Override
            public int size() {
                return depth;
            }
        };
    }

    /** The node's place among its siblings; 0 for the root. */
    public int index() {
        return depth == 0 ? 0 : nextChild[depth - 1] - 1;
    }

    public boolean isLastChild() {
        return depth == 0 || nextChild[depth - 1] == path[depth - 1].childCount();
    }

    /** Leaves the node that was just entered without a stop for that. */
    public void leave() {
        entering = false;
    }

    /** Starts a new walk. */
    public void restart(Node root) {
        path[0] = root;
        nextChild[0] = 0;
        depth = -1;
        entering = true;
    }

    /** Makes leaving the node that was just entered the next stop. */
    public void skipChildren() {
        nextChild[depth] = path[depth].childCount();
    }
}
