package dev.twinmark.internal;

import dev.twinmark.AttributeProvider;
import dev.twinmark.NodeRenderer;
import dev.twinmark.UrlRewriter;
import dev.twinmark.internal.html.Hooked;
import java.util.List;
import java.util.Map;

/** The options that only the renderers honour. */
public record RenderOptions(
        boolean sourcePositions,
        boolean headingIds,
        String headingIdPrefix,
        boolean unwrapParagraph,
        boolean githubPreLang,
        boolean fullInfoString,
        boolean tablePreferStyleAttributes,
        List<UrlRewriter.WithAncestors> urlRewriters,
        List<AttributeProvider.WithAncestors> attributeProviders,
        Map<Class<?>, NodeRenderer.WithAncestors<?>> renderers,
        Hooked hooked) {

    /** Whether links to the document's own headings have a prefix to follow. */
    public boolean prefixesHeadingIds() {
        return headingIds && !headingIdPrefix.isEmpty();
    }

    /** Whether the output or a hook can tell what the span of a node is. */
    public boolean showsSpans() {
        return sourcePositions || !urlRewriters.isEmpty() || !attributeProviders.isEmpty() || !renderers.isEmpty();
    }
}
