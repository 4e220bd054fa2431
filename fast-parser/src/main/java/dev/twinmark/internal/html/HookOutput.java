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

    Content content = Content.NONE;
    String before = "";
    String after = "";
    /** Whether the content lies in a link that the hook wrote. */
    boolean isLink;

    private final Node node;
    private final Destinations destinations;
    private final EscapeFinder escapes;
    private final String headingId;
    private final StringBuilder written = new StringBuilder();

    HookOutput(Node node, Markup markup, String headingId) {
        this.escapes = markup.out.escapes;
        this.node = node;
        this.destinations = markup.destinations;
        this.headingId = headingId;
    }

    /** Ends the recording. If the node is inside a link, the tags of the hook's own links are dropped. */
    void finish(boolean inLink) {
        if (content == Content.NONE) {
            before = take();
        } else {
            after = take();
        }
        if (inLink) {
            before = Anchors.without(before);
            after = Anchors.without(after);
        }
        isLink = Anchors.enclose(before, after);
    }

    @Override
    public HtmlOutput text(String unchecked) {
        String text = Strings.wellFormed(unchecked);
        int copied = 0;
        for (int i = escapes.first(text); i < text.length(); i = escapes.next(text, copied)) {
            written.append(text.substring(copied, i))
                    .append(HtmlBuffer.reference(text.charAt(i)).chars());
            copied = i + 1;
        }
        written.append(text.substring(copied));
        return this;
    }

    @Override
    public HtmlOutput html(String html) {
        written.append(Strings.wellFormed(html));
        return this;
    }

    @Override
    public HtmlOutput url(String url) {
        return text(destinations.of(node, url));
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
        before = take();
        return this;
    }

    private String take() {
        String html = written.length() == 0 ? "" : written.toString();
        written.setLength(0);
        return html;
    }
}
