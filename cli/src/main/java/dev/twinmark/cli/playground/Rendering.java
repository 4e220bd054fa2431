package dev.twinmark.cli.playground;

/**
 * A document's HTML from the fast parser. It has a route of its own so that the preview never waits for the model.
 *
 * @param preview the HTML with source positions, by which the page finds a node's element
 */
record Rendering(String html, String preview) {
    static Rendering of(Query query) {
        return new Rendering(
                query.html(), query.fast().sourcePositions(true).build().toHtml(query.markdown()));
    }
}
