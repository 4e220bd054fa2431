package dev.twinmark.model.tree;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A block or an inline. docs/tree.md says what each kind keeps and spans. */
public sealed interface Node permits Block, Inline {
    Span span();

    /** The id of the rule that made this node. */
    String rule();

    default List<? extends Node> children() {
        return List.of();
    }

    /** This node and all below it, in source order. */
    default Stream<Node> walk() {
        return all(Node.class);
    }

    /** The nodes of one kind among {@link #walk()}. */
    default <T extends Node> Stream<T> all(Class<T> kind) {
        Stream.Builder<T> found = Stream.builder();
        visit(this, node -> {
            if (kind.isInstance(node)) {
                found.add(kind.cast(node));
            }
        });
        return found.build();
    }

    private static void visit(Node node, Consumer<Node> visitor) {
        visitor.accept(node);
        for (Node child : node.children()) {
            visit(child, visitor);
        }
    }
}
