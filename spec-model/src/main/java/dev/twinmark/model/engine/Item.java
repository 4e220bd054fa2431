package dev.twinmark.model.engine;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an expression makes. Its places are indexes into the {@link Excerpt} that was read. */
public sealed interface Item {
    int from();

    int to();

    /** The id of the rule that made it. */
    String rule();

    /** A kept text: the characters at its place, or else what was emitted for them. */
    record Kept(int from, int to, String rule, @Nullable String emitted) implements Item {}

    /** A node, with the place of all that it consumed. {@link Excerpt#spanOf} trims that. */
    record Node(int from, int to, String rule, String kind, List<Item> items) implements Item {
        public List<Node> nodes() {
            return Items.only(Node.class, items);
        }

        public List<Node> nodes(String kind) {
            List<Node> nodes = nodes();
            nodes.removeIf(node -> !node.kind.equals(kind));
            return nodes;
        }

        public Optional<Node> first(String kind) {
            for (Item item : items) {
                if (item instanceof Node node && node.kind.equals(kind)) {
                    return Optional.of(node);
                }
            }
            return Optional.empty();
        }
    }
}
