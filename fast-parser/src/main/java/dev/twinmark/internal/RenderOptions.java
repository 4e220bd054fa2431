package dev.twinmark.internal;

import dev.twinmark.AttributeProvider;
import dev.twinmark.NodeRenderer;
import dev.twinmark.UrlRewriter;
import java.util.List;
import java.util.Map;

/** The options that only the renderers of the tree honour. */
public record RenderOptions(
        boolean sourcePositions,
        boolean headingIds,
        String headingIdPrefix,
        boolean unwrapParagraph,
        List<UrlRewriter> urlRewriters,
        List<AttributeProvider> attributeProviders,
        Map<Class<?>, NodeRenderer<?>> renderers) {

    /** Whether the engine's direct HTML would be wrong under these options. */
    public boolean needTree() {
        return sourcePositions
                || headingIds
                || unwrapParagraph
                || !urlRewriters.isEmpty()
                || !attributeProviders.isEmpty()
                || !renderers.isEmpty();
    }
}
