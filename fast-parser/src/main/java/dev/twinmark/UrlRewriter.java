package dev.twinmark;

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
}
