package dev.twinmark.internal.html;

import dev.twinmark.HtmlOutput;
import dev.twinmark.Node;
import dev.twinmark.internal.Strings;

/**
 * Records what a renderer hook writes before and after the place of its node's content. The walk fills that place once
 * the hook has returned, so hooks on nested nodes do not nest on the call stack.
 */
final class HookOutput implements HtmlOutput {
    enum Content {
        NONE,
        CHILDREN,
        STANDARD
    }

    final StringBuilder before = new StringBuilder();
    final StringBuilder after = new StringBuilder();
    Content content = Content.NONE;

    private final Node node;
    private final TagWriter tags;
    private final String headingId;

    HookOutput(Node node, TagWriter tags, String headingId) {
        this.node = node;
        this.tags = tags;
        this.headingId = headingId;
    }

    @Override
    public HtmlOutput text(String text) {
        HtmlEscapes.text(target(), Strings.wellFormed(text));
        return this;
    }

    @Override
    public HtmlOutput html(String html) {
        target().append(Strings.wellFormed(html));
        return this;
    }

    @Override
    public HtmlOutput url(String url) {
        return text(tags.url(node, url));
    }

    @Override
    public HtmlOutput children() {
        return place(Content.CHILDREN);
    }

    @Override
    public HtmlOutput standard() {
        return place(Content.STANDARD);
    }

    @Override
    public String headingId() {
        return headingId;
    }

    private HtmlOutput place(Content chosen) {
        if (content != Content.NONE) {
            throw new IllegalStateException("A NodeRenderer may call children() or standard() once for a node");
        }
        content = chosen;
        return this;
    }

    private StringBuilder target() {
        return content == Content.NONE ? before : after;
    }
}
