package dev.twinmark.internal.patch;

import dev.twinmark.Block;
import dev.twinmark.Node;
import dev.twinmark.Span;
import dev.twinmark.internal.NodeFactory;
import dev.twinmark.internal.walk.Cursor;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;

/** The keys by which an {@link Alignment} pairs nodes. Those of whole blocks are remembered, so nesting costs nothing. */
final class Keys {
    private static final NodeFactory NODES = NodeFactory.get();

    private final IdentityHashMap<Node, Long> blocks = new IdentityHashMap<>();

    static long mix(long key, long value) {
        long mixed = (key ^ value) * 0x9E3779B97F4A7C15L;
        return (mixed ^ (mixed >>> 29)) + 1;
    }

    static long text(String text, int from, int to) {
        long key = to - from + 0x5BD1E995L;
        for (int i = from; i < to; i++) {
            key = mix(key, text.charAt(i));
        }
        return key;
    }

    static long type(Node node) {
        return mix(-1, NODES.typeOf(node).name().hashCode());
    }

    /** An edited node keeps the type and span of the parsed one. */
    static long span(Node node) {
        Span span = node.span();
        return span.isPresent() ? mix(mix(type(node), span.start()), span.end()) : Alignment.NO_KEY;
    }

    /** The type and properties, without the children. */
    static long own(Node node) {
        long key = type(node);
        Object[] properties = NODES.properties(node);
        for (int i = 1; i < properties.length; i += 2) {
            String value = String.valueOf(properties[i]);
            key = mix(key, text(value, 0, value.length()));
        }
        return key;
    }

    static boolean sameProperties(Node one, Node other) {
        return NODES.typeOf(one) == NODES.typeOf(other)
                && Arrays.equals(NODES.properties(one), NODES.properties(other));
    }

    /** All that {@link Node#equalsIgnoringSpans} compares. */
    long content(Node root) {
        Long remembered = blocks.get(root);
        if (remembered != null) {
            return remembered;
        }
        Deque<Long> open = new ArrayDeque<>();
        for (Cursor at = new Cursor(root); at.next(); ) {
            Long known = at.node() instanceof Block ? blocks.get(at.node()) : null;
            if (at.entering()) {
                open.push(known != null ? known : own(at.node()));
                if (known != null) {
                    at.skipChildren();
                }
                continue;
            }
            long key = open.pop();
            if (at.node() instanceof Block) {
                blocks.put(at.node(), key);
            }
            open.push(open.isEmpty() ? key : mix(mix(open.pop(), at.index()), key));
        }
        return open.pop();
    }
}
