package dev.twinmark.internal.html;

import dev.twinmark.Block;
import dev.twinmark.Document;
import dev.twinmark.FootnoteDefinition;
import dev.twinmark.Heading;
import dev.twinmark.Node;
import dev.twinmark.NodeRenderer;
import dev.twinmark.Paragraph;
import dev.twinmark.Table;
import dev.twinmark.TableRow;
import dev.twinmark.Text;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.RenderOptions;
import dev.twinmark.internal.output.SizeLimit;
import dev.twinmark.internal.walk.Cursor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Walks nodes for their HTML, and gives each to its renderer hook or to the {@link NodeWriter}. */
public final class TreeHtml {
    private final Markup markup;
    private final Map<Class<?>, NodeRenderer.WithAncestors<?>> renderers;
    private final Footnotes footnotes;
    private final FootnoteMarkup notes;
    private final NodeWriter standard;
    /** What the hooks of the open nodes wrote, innermost first. */
    private final Deque<HookOutput> hooked = new ArrayDeque<>();

    private @Nullable Cursor cursor;

    TreeHtml(Markup markup, Footnotes footnotes, int sourceLength) {
        this.markup = markup;
        this.renderers = markup.rendering.renderers();
        this.footnotes = footnotes;
        this.notes = new FootnoteMarkup(markup.out, markup.tags);
        this.standard = new NodeWriter(markup, footnotes, notes, sourceLength);
    }

    public static void write(
            Document document, Options options, RenderOptions rendering, SizeLimit limit, HtmlBuffer out) {
        Markup markup =
                new Markup(out, options, rendering, limit, rendering.sourcePositions() ? document::position : null);
        Footnotes footnotes = new Footnotes();
        List<FootnoteDefinition> definitions = footnotesOf(document);
        if (!definitions.isEmpty()) {
            definitions.forEach(definition -> footnotes.declare(definition.label()));
            footnotes.adopt(document);
        }
        if (rendering.prefixesHeadingIds()) {
            markup.headingIds.expect(titles(document, definitions));
        }
        TreeHtml html = new TreeHtml(markup, footnotes, document.source().length());
        html.write(document, rendering.unwrapParagraph() && shownBlocks(document) == 1);
        markup.ancestors.continueIn(document);
        html.writeFootnotes();
        out.flush();
    }

    /**
     * Writes some top-level blocks of a document whose end is not known. What needs the whole document is left out: the
     * section of footnotes, source positions, links that follow the prefix of ids, and a hook on the document itself.
     *
     * @param last whether no block follows so far. If one does, the part is added to the earlier ones
     */
    public static void writePart(
            Document part,
            EarlierParts earlier,
            boolean last,
            Options options,
            RenderOptions rendering,
            SizeLimit limit,
            HtmlBuffer out) {
        Markup markup = new Markup(out, options, rendering, limit, null);
        markup.headingIds.continueAfter(earlier);
        Footnotes footnotes = new Footnotes();
        if (options.footnotes()) {
            footnotes.continueAfter(earlier, part);
        }
        List<Node> blocks = new ArrayList<>(part.children());
        blocks.removeIf(block -> block instanceof FootnoteDefinition);
        boolean bare = rendering.unwrapParagraph() && last && !earlier.hasOutput && shownBlocks(part) == 1;
        TreeHtml html = new TreeHtml(markup, footnotes, 0);
        markup.ancestors.continueIn(part);
        blocks.forEach(block -> html.write(block, bare));
        out.flush();
        if (!last) {
            markup.headingIds.addTo(earlier);
            footnotes.addTo(earlier);
            earlier.hasOutput |= shownBlocks(part) > 0;
        }
    }

    private static long shownBlocks(Document document) {
        return document.children().stream()
                .filter(NodeWriter::isRenderedInPlace)
                .count();
    }

    private static List<FootnoteDefinition> footnotesOf(Document document) {
        List<FootnoteDefinition> definitions = new ArrayList<>();
        for (Cursor at = new Cursor(document); at.next(); ) {
            if (at.entering() && at.node() instanceof FootnoteDefinition definition) {
                definitions.add(definition);
            } else if (at.node() instanceof Paragraph || at.node() instanceof Table) {
                at.skipChildren();
            }
        }
        return definitions;
    }

    /** The titles of the headings outside footnotes, and then of those inside. */
    private static List<String> titles(Document document, List<FootnoteDefinition> definitions) {
        List<Heading> headings = Headings.outsideFootnotes(document);
        definitions.forEach(definition -> headings.addAll(Headings.outsideFootnotes(definition)));
        List<String> titles = new ArrayList<>();
        headings.forEach(heading -> titles.add(Headings.title(heading)));
        return titles;
    }

    void writeFootnotes() {
        if (footnotes.numbered().isEmpty()) {
            return;
        }
        notes.openSection();
        for (Footnotes.Note note : footnotes.numbered()) {
            FootnoteDefinition definition = Objects.requireNonNull(note.definition);
            standard.beginNote(note, definition);
            write(definition, false);
        }
        notes.closeSection();
    }

    /** Writes a node. If it is a paragraph, or a document with paragraphs, {@code bare} leaves out their tags. */
    void write(Node root, boolean bare) {
        standard.bareAtTop = bare;
        Cursor at = startAt(root);
        while (at.next()) {
            if (at.node() instanceof Text text && !markup.rendering.hooked().allInlines()) {
                markup.out.escaped(text.literal()); // Half of all nodes, and the simplest.
                at.leave();
            } else if (at.node() instanceof FootnoteDefinition && at.depth() > 0) {
                at.skipChildren();
            } else if (at.entering()) {
                enter(at);
            } else {
                leave(at);
            }
        }
    }

    /** Detours are many and short, so they share a cursor. */
    private Cursor startAt(Node root) {
        if (cursor == null) {
            cursor = new Cursor(root);
            markup.ancestors.follow(cursor);
        }
        cursor.restart(root);
        return cursor;
    }

    private void enter(Cursor at) {
        Node node = at.node();
        if (node instanceof TableRow) {
            markup.blocks.beforeRow(at.index());
        } else if (node instanceof Heading heading && markup.rendering.headingIds()) {
            standard.headingId = markup.headingIds.next(Headings.title(heading));
        }
        @SuppressWarnings("unchecked") // The builder files each renderer under a class that it accepts.
        NodeRenderer.WithAncestors<Node> renderer =
                renderers.isEmpty() ? null : (NodeRenderer.WithAncestors<Node>) renderers.get(node.getClass());
        if (renderer == null) {
            standard.enter(at);
        } else {
            enterHooked(at, renderer);
        }
    }

    private void enterHooked(Cursor at, NodeRenderer.WithAncestors<Node> renderer) {
        Node node = at.node();
        HookOutput hook = new HookOutput(node, markup, node instanceof Heading ? standard.headingId : "");
        renderer.render(node, hook, markup.ancestors);
        hook.finish(markup.inlines.isInLink());
        hooked.push(hook);
        markup.limit.allow((long) hook.before.length() + hook.after.length());
        if (node instanceof Block && (!hook.before.isEmpty() || hook.content == HookOutput.Content.CHILDREN)) {
            markup.out.startLine();
        }
        if (hook.content == HookOutput.Content.NONE) {
            standard.writeDueCheckbox();
        }
        markup.out.raw(hook.before);
        markup.inlines.countHookLink(hook.isLink ? 1 : 0);
        switch (hook.content) {
            case STANDARD -> standard.enter(at);
            case CHILDREN -> standard.writeDueCheckbox();
            case NONE -> skipChildren(at);
        }
    }

    /** Headings that a hook leaves out still use up their ids, so that the outline stays true. */
    private void skipChildren(Cursor at) {
        at.skipChildren();
        if (markup.rendering.headingIds()) {
            Headings.outsideFootnotes(at.node()).forEach(heading -> markup.headingIds.next(Headings.title(heading)));
        }
    }

    private void leave(Cursor at) {
        Node node = at.node();
        if (!renderers.isEmpty() && renderers.containsKey(node.getClass())) {
            leaveHooked(at, hooked.pop());
        } else {
            standard.leave(at);
        }
        if (node instanceof TableRow) {
            markup.blocks.afterRow(at.index(), at.isLastChild());
        }
    }

    private void leaveHooked(Cursor at, HookOutput hook) {
        if (hook.content == HookOutput.Content.STANDARD) {
            standard.leave(at);
        }
        markup.inlines.countHookLink(hook.isLink ? -1 : 0);
        markup.out.raw(hook.after);
        boolean wrote = !hook.before.isEmpty() || !hook.after.isEmpty() || hook.content == HookOutput.Content.CHILDREN;
        if (at.node() instanceof Block && wrote) {
            markup.out.startLine();
        }
    }
}
