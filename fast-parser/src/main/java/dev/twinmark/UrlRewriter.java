package dev.twinmark;

import java.util.List;

/** Changes the URLs of links and images in HTML output. The result is checked and encoded like any other URL. */
@FunctionalInterface
public interface UrlRewriter {
    /**
     * Rewrites one URL.
     *
     * @param url the decoded destination, not yet checked
     * @param node the {@link Link} or {@link Image}
     * @return the URL to write
     */
    String rewrite(String url, Inline node);

    /**
     * A rewriter that needs to know where a node is. With one, {@code toHtml} builds the whole tree, which is slower.
     */
    @FunctionalInterface
    interface WithAncestors {
        /**
         * Rewrites one URL, as {@link UrlRewriter#rewrite} does.
         *
         * @param url the decoded destination
         * @param node the link or image
         * @param ancestors from the node's parent up to the document, valid during this call only. A footnote's
         *     definition is rendered last, as a child of the document
         * @return the URL to write
         */
        String rewrite(String url, Inline node, List<Node> ancestors);
    }
}
