package dev.twinmark.internal.html;

import dev.twinmark.Block;
import dev.twinmark.Document;
import dev.twinmark.FootnoteDefinition;
import dev.twinmark.Heading;
import dev.twinmark.Node;
import dev.twinmark.NodeRenderer;
import dev.twinmark.TableRow;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.RenderOptions;
import dev.twinmark.internal.walk.Cursor;
import java.util.ArrayDeque;
import java.util.Deque;

/** Walks a tree for its HTML, and gives each node to its renderer hook or to {@link StandardHtml}. */
public final class TreeHtml {
    private final StringBuilder out = new StringBuilder();
    private final RenderOptions rendering;
    private final TagWriter tags;
    private final StandardHtml standard;
    private final HeadingIds headingIds;
    /** What the hooks of the open nodes wrote, innermost first. */
    private final Deque<HookOutput> hooked = new ArrayDeque<>();

    private TreeHtml(Document document, Options options, RenderOptions rendering) {
        this.rendering = rendering;
        this.tags = new TagWriter(out, options, rendering);
        this.standard = new StandardHtml(out, tags, document, options, rendering);
        this.headingIds = new HeadingIds(rendering.headingIdPrefix());
    }

    public static String render(Document document, Options options, RenderOptions rendering) {
        TreeHtml html = new TreeHtml(document, options, rendering);
        html.walk(document);
        html.footnotes();
        return html.out.toString();
    }

    private void footnotes() {
        if (standard.notes().isEmpty()) {
            return;
        }
        standard.line("<section class=\"footnotes\" data-footnotes>\n<ol>");
        for (Footnotes.Note note : standard.notes()) {
            standard.beginNote(note);
            walk(note.definition);
        }
        standard.line("</ol>\n</section>");
    }

    private void walk(Node root) {
        for (Cursor at = new Cursor(root); at.next(); ) {
            if (at.node() instanceof FootnoteDefinition && at.depth() > 0) {
                at.skipChildren();
            } else if (at.entering()) {
                enter(at);
            } else {
                leave(at);
            }
        }
    }

    private void enter(Cursor at) {
        Node node = at.node();
        if (node instanceof TableRow && at.index() <= 1) {
            standard.line(at.index() == 0 ? "<thead>" : "<tbody>");
        }
        if (node instanceof Heading heading && rendering.headingIds()) {
            standard.headingId = headingIds.next(heading);
        }
        @SuppressWarnings("unchecked") // The builder files each renderer under a class that it accepts.
        NodeRenderer<Node> renderer = (NodeRenderer<Node>) rendering.renderers().get(node.getClass());
        if (renderer == null) {
            standard.enter(at);
            return;
        }
        HookOutput hook = new HookOutput(node, tags, node instanceof Heading ? standard.headingId : "");
        renderer.render(node, hook);
        hooked.push(hook);
        if (node instanceof Block && (!hook.before.isEmpty() || hook.content == HookOutput.Content.CHILDREN)) {
            standard.newLine();
        }
        out.append(hook.before);
        switch (hook.content) {
            case STANDARD -> standard.enter(at);
            case CHILDREN -> {}
            case NONE -> skipChildren(at);
        }
    }

    /** Headings that a hook leaves out still use up their ids, so that the outline stays true. */
    private void skipChildren(Cursor at) {
        at.skipChildren();
        if (rendering.headingIds()) {
            HeadingIds.outsideFootnotes(at.node()).forEach(headingIds::next);
        }
    }

    private void leave(Cursor at) {
        Node node = at.node();
        if (rendering.renderers().containsKey(node.getClass())) {
            leaveHooked(at, hooked.pop());
        } else {
            standard.leave(at);
        }
        if (node instanceof TableRow && (at.index() == 0 || at.isLastChild())) {
            standard.line(at.index() == 0 ? "</thead>" : "</tbody>");
        }
    }

    private void leaveHooked(Cursor at, HookOutput hook) {
        if (hook.content == HookOutput.Content.STANDARD) {
            standard.leave(at);
        }
        out.append(hook.after);
        boolean wrote = !hook.before.isEmpty() || !hook.after.isEmpty() || hook.content == HookOutput.Content.CHILDREN;
        if (at.node() instanceof Block && wrote) {
            standard.newLine();
        }
    }
}
