package dev.twinmark;

import java.util.List;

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

    /**
     * A renderer that needs to know where a node is. With one, {@code toHtml} builds the whole tree, which is slower.
     *
     * @param <N> the class of node
     */
    @FunctionalInterface
    interface WithAncestors<N extends Node> {
        /**
         * Renders one node, as {@link NodeRenderer#render} does.
         *
         * @param node the node
         * @param out where to write
         * @param ancestors from the node's parent up to the document, valid during this call only. A footnote's
         *     definition is rendered last, as a child of the document
         */
        void render(N node, HtmlOutput out, List<Node> ancestors);
    }
}
