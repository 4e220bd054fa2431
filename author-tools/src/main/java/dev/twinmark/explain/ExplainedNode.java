package dev.twinmark.explain;

import java.util.List;

/**
 * A node of the tree, with the rule that made it and the decisions that were made inside it.
 *
 * @param type its kind in words, such as {@code list item}
 * @param detail what it keeps, in words, such as {@code level 2, setext}; may be empty
 */
public record ExplainedNode(
        String type, String detail, Location location, Citation rule, List<Note> notes, List<ExplainedNode> children) {
    public ExplainedNode {
        notes = List.copyOf(notes);
        children = List.copyOf(children);
    }
}
