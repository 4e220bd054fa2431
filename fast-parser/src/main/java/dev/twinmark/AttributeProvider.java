package dev.twinmark;

import java.util.List;
import java.util.Map;

/** Adds, changes or removes attributes of the HTML elements that stand for nodes. */
@FunctionalInterface
public interface AttributeProvider {
    /**
     * Edits the attributes of one element. Values are text, and are escaped. Unless URLs are unchecked, attributes
     * that hold URLs are checked afterwards. A name that is not valid is an {@link IllegalArgumentException}, and so
     * are event handlers ({@code on...}) and {@code srcdoc} unless raw HTML is allowed.
     *
     * @param node the node
     * @param tag the element's name; a code block has two elements, {@code <pre>} and {@code <code>}
     * @param attributes its attributes so far, in order, to be changed in place
     */
    void provide(Node node, String tag, Map<String, String> attributes);

    /**
     * A provider that needs to know where a node is. With one, {@code toHtml} builds the whole tree, which is slower.
     */
    @FunctionalInterface
    interface WithAncestors {
        /**
         * Edits the attributes of one element, as {@link AttributeProvider#provide} does.
         *
         * @param node the node
         * @param tag the element's name
         * @param attributes to be changed in place
         * @param ancestors from the node's parent up to the document, valid during this call only. A footnote's
         *     definition is rendered last, as a child of the document
         */
        void provide(Node node, String tag, Map<String, String> attributes, List<Node> ancestors);
    }
}
