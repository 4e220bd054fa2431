package dev.twinmark.model.write;

import dev.twinmark.model.tree.Node;
import java.util.List;

/** HTML, and which node wrote which part of it. A node's part includes its children's, and comes after them in the list. */
public record MappedHtml(String html, List<Written> parts) {
    /** The node wrote the characters from {@code start} up to {@code end}. */
    public record Written(Node node, int start, int end) {}
}
