package dev.twinmark.cli.playground;

/**
 * A document's HTML. It has a route of its own so that the preview waits for the model only if there is a proposal.
 *
 * @param preview the HTML with source positions, by which the page finds a node's element
 */
record Rendering(String html, String preview) {
    static Rendering of(Query query) {
        return new Rendering(query.html(), query.html(true));
    }
}
