package dev.twinmark;

import dev.twinmark.internal.walk.Cursor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;

/** The operations on whole trees, each a loop over a {@link Cursor}. */
final class Trees {
    private Trees() {}

    static void walk(Node root, Visitor visitor) {
        for (Cursor at = new Cursor(root); at.next(); ) {
            if (at.entering()) {
                Node node = at.node();
                if (node instanceof Text text) {
                    visitor.visit(text); // Half of all nodes, and spared a call that cannot be inlined.
                } else {
                    node.accept(visitor);
                }
                if (!visitor.descendInto(node) || node.children.length == 0) {
                    at.leave();
                    visitor.leave(node);
                }
            } else {
                visitor.leave(at.node());
            }
        }
    }

    static boolean equal(Node first, Node second, boolean spans) {
        Cursor left = new Cursor(first);
        Cursor right = new Cursor(second);
        while (left.next() && right.next()) {
            Node a = left.node();
            Node b = right.node();
            if (left.entering()
                    && (a.nodeType != b.nodeType
                            || a.children.length != b.children.length
                            || (spans && (a.start != b.start || a.end != b.end))
                            || !Arrays.equals(a.properties(), b.properties()))) {
                return false;
            }
        }
        return true;
    }

    static int hash(Node root) {
        int hash = 0;
        for (Cursor at = new Cursor(root); at.next(); ) {
            Node node = at.node();
            if (at.entering()) {
                int properties = Arrays.hashCode(node.properties());
                hash = 31 * hash + Objects.hash(node.nodeType, node.start, node.end, node.children.length, properties);
            }
        }
        return hash;
    }

    static String describe(Node root) {
        StringBuilder out = new StringBuilder();
        for (Cursor at = new Cursor(root); at.next(); ) {
            Node node = at.node();
            if (!at.entering()) {
                out.append(')');
                continue;
            }
            out.append(at.depth() > 0 ? " (" : "(").append(node.getClass().getSimpleName());
            if (node.start != Node.NO_OFFSET) {
                out.append(' ').append(node.span());
            }
            Object[] properties = node.properties();
            for (int i = 0; i < properties.length; i += 2) {
                Object value = properties[i + 1];
                out.append(' ').append(properties[i]).append('=');
                out.append(value instanceof String text ? quoted(text) : value);
            }
        }
        return out.toString();
    }

    private static String quoted(String text) {
        String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"");
        return '"' + escaped.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t") + '"';
    }

    /** The root's children after each descendant, children first, is replaced. Unchanged subtrees are shared. */
    static Node[] rewrite(Node root, BiFunction<? super Node, List<Node>, ? extends List<? extends Node>> replacement) {
        Deque<List<Node>> open = new ArrayDeque<>();
        for (Cursor at = new Cursor(root); at.next(); ) {
            if (at.entering()) {
                open.push(new ArrayList<>());
                continue;
            }
            Node node = at.node();
            List<Node> children = open.pop();
            if (!sameNodes(children, node.children)) {
                if (open.isEmpty()) {
                    return Children.of(node.nodeType, children);
                }
                node = node.withChildren(children);
            }
            if (open.isEmpty()) {
                return node.children;
            }
            open.element()
                    .addAll(Objects.requireNonNull(
                            replacement.apply(node, at.ancestors()), "A transformation returned null"));
        }
        throw new AssertionError("A walk ends by leaving its root");
    }

    @SuppressWarnings("ReferenceEquality") // Comparing by value at every level would be quadratic in the depth.
    private static boolean sameNodes(List<Node> list, Node[] array) {
        if (list.size() != array.length) {
            return false;
        }
        for (int i = 0; i < array.length; i++) {
            if (list.get(i) != array[i]) {
                return false;
            }
        }
        return true;
    }
}
