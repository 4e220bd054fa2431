package dev.twinmark;

/**
 * Writes the HTML for one class of node in place of the standard HTML.
 *
 * @param <N> the class of node
 */
@FunctionalInterface
public interface NodeRenderer<N extends Node> {
    /**
     * Renders one node. Nothing else is written for it, and its children are left out unless the output is asked for
     * them.
     *
     * @param node the node
     * @param out where to write; valid during this call only
     */
    void render(N node, HtmlOutput out);
}
