package dev.twinmark.internal;

import dev.twinmark.Document;
import dev.twinmark.Node;
import dev.twinmark.internal.html.BlockWriter;
import dev.twinmark.internal.html.EarlierParts;
import dev.twinmark.internal.html.HtmlBuffer;
import dev.twinmark.internal.html.HtmlCosts;
import dev.twinmark.internal.html.TreeHtml;
import dev.twinmark.internal.inline.Specials;
import dev.twinmark.internal.input.Costs;
import dev.twinmark.internal.input.Landmarks;
import dev.twinmark.internal.input.Offsets;
import dev.twinmark.internal.output.HeldBytes;
import dev.twinmark.internal.output.HeldText;
import dev.twinmark.internal.output.SizeLimit;
import dev.twinmark.internal.output.TreeBudget;
import dev.twinmark.internal.tree.TreeBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * The entry points of the parser and of its HTML. A document that a limit refuses writes nothing: a small one's HTML is
 * held until it is whole, and a large one is checked before it is streamed.
 */
public final class Engine {
    /** The longest input whose HTML is held on its way to a stream. */
    private static final int MAX_HELD_INPUT = 128 * 1024;

    private final Options options;
    private final RenderOptions rendering;
    private final Landmarks.Triggers triggers;
    private final Costs costs;
    /**
     * A hook on the document needs all of it. So do ids that links follow, if finding them first would call a hook,
     * and custom blocks, which may add or drop headings and footnotes.
     */
    private final boolean needsTree;

    public Engine(Options options, RenderOptions rendering) {
        this.options = options;
        this.rendering = rendering;
        this.triggers = Specials.of(options);
        this.costs = new HtmlCosts(rendering);
        this.needsTree = rendering.hooked().document()
                || !options.blockSyntaxes().isEmpty()
                || (rendering.prefixesHeadingIds() && options.hasParserHooks());
    }

    public Document parse(String markdown) {
        return parse(markdown, options);
    }

    public static Document parse(String markdown, Options options) {
        try (Workspace workspace = Workspace.borrow()) {
            ParsedBlocks parsed = workspace.parse(markdown, options, Specials.of(options), Costs.TREE);
            Offsets offsets = new Offsets(parsed.source(), parsed.lists().take(), true);
            return new TreeBuilder(parsed, offsets).document(markdown);
        }
    }

    public String toHtml(String markdown) {
        return held(markdown).toString();
    }

    public byte[] toHtml(byte[] markdown) {
        return held(markdown).toByteArray();
    }

    public String toHtml(Document document) {
        TreeBudget.check(document, options, costs);
        SizeLimit limit = new SizeLimit(document, options);
        HeldText held = new HeldText(limit);
        write(document, limit, held);
        return held.toString();
    }

    /** See {@link TreeHtml#writePart}. */
    public String partToHtml(List<Node> blocks, EarlierParts earlier, boolean last) {
        Document part = NodeFactory.get().document("", blocks.toArray(new Node[0]));
        SizeLimit limit = new SizeLimit(part, options);
        HeldText held = new HeldText(limit);
        try (Workspace workspace = Workspace.borrow()) {
            TreeHtml.writePart(part, earlier, last, options, rendering, limit, workspace.chars.to(held));
        }
        return held.toString();
    }

    public void toHtml(String markdown, Appendable out) throws IOException {
        try {
            if (isHeld(markdown.length())) {
                held(markdown).writeTo(out);
            } else {
                write(markdown, new SizeLimit(markdown.length(), options), out, true);
            }
        } catch (HtmlBuffer.Unwritable e) {
            throw e.getCause();
        }
    }

    public void toHtml(byte[] markdown, OutputStream out) throws IOException {
        try {
            if (isHeld(markdown.length)) {
                held(markdown).writeTo(out);
            } else {
                write(markdown, new SizeLimit(markdown.length, options), out, true);
            }
        } catch (HtmlBuffer.Unwritable e) {
            throw e.getCause();
        }
    }

    public void toHtml(Document document, Appendable out) throws IOException {
        try {
            TreeBudget.check(document, options, costs);
            write(document, new SizeLimit(document, options), out);
        } catch (HtmlBuffer.Unwritable e) {
            throw e.getCause();
        }
    }

    private boolean isHeld(int inputLength) {
        return inputLength <= MAX_HELD_INPUT || (options.hasParserHooks() && !needsTree);
    }

    private HeldText held(String markdown) {
        SizeLimit limit = new SizeLimit(markdown.length(), options);
        HeldText held = new HeldText(limit);
        write(markdown, limit, held, false);
        return held;
    }

    private HeldBytes held(byte[] markdown) {
        SizeLimit limit = new SizeLimit(markdown.length, options);
        HeldBytes held = new HeldBytes(limit);
        write(markdown, limit, held, false);
        return held;
    }

    private void write(String markdown, SizeLimit limit, Appendable out, boolean streamed) {
        if (needsTree) {
            write(checkedTree(markdown), limit, out);
            return;
        }
        try (Workspace workspace = Workspace.borrow()) {
            write(workspace.parse(markdown, options, triggers, costs), limit, workspace.chars.to(out), streamed);
        }
    }

    private void write(byte[] markdown, SizeLimit limit, OutputStream out, boolean streamed) {
        Document tree = needsTree ? checkedTree(new String(markdown, StandardCharsets.UTF_8)) : null;
        try (Workspace workspace = Workspace.borrow()) {
            if (tree != null) {
                TreeHtml.write(tree, options, rendering, limit, workspace.utf8.to(out));
            } else {
                write(workspace.parse(markdown, options, triggers, costs), limit, workspace.utf8.to(out), streamed);
            }
        }
    }

    private void write(ParsedBlocks parsed, SizeLimit limit, HtmlBuffer out, boolean streamed) {
        if (streamed) {
            Rehearsal.run(parsed, options);
        }
        new BlockWriter(parsed, options, rendering, limit, out).write();
    }

    private void write(Document document, SizeLimit limit, Appendable out) {
        try (Workspace workspace = Workspace.borrow()) {
            TreeHtml.write(document, options, rendering, limit, workspace.chars.to(out));
        }
    }

    private Document checkedTree(String markdown) {
        Document document = parse(markdown);
        TreeBudget.check(document, options, costs);
        return document;
    }
}
