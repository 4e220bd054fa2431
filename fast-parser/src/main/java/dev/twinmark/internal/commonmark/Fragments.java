package dev.twinmark.internal.commonmark;

import dev.twinmark.CodeBlock;
import dev.twinmark.CustomMarkup;
import dev.twinmark.Document;
import dev.twinmark.HardBreak;
import dev.twinmark.Image;
import dev.twinmark.Link;
import dev.twinmark.LinkKind;
import dev.twinmark.Node;
import dev.twinmark.SoftBreak;
import dev.twinmark.SoftBreakMode;
import dev.twinmark.Text;
import dev.twinmark.internal.NodeFactory;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.commonmark.InlineMarkdown.Place;
import dev.twinmark.internal.walk.Output;
import dev.twinmark.internal.walk.TreeDefinitions;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes parts of a document as Markdown, to be put into its source. Lines end in LF, and the last has no ending. */
public final class Fragments {
    private static final NodeFactory NODES = NodeFactory.get();
    /** Stands for the children of a node, to find what is written round them. */
    private static final String CHILDREN = "\uFFFC";

    private final Context fresh;
    private final Context keeping;
    private final InlineMarkdown inlines;
    private final Output out;

    /** The functions are those of a {@link Context}. */
    public Fragments(
            Document document,
            Options options,
            Output scratch,
            Function<Node, @Nullable CustomMarkup> custom,
            Function<Node, @Nullable String> kept,
            Function<Node, @Nullable String> source) {
        TreeDefinitions definitions = new TreeDefinitions(document);
        this.fresh = new Context(options, definitions, SoftBreakMode.NEWLINE, custom, node -> null, source);
        this.keeping = new Context(options, definitions, SoftBreakMode.NEWLINE, custom, kept, source);
        this.inlines = new InlineMarkdown(fresh);
        this.out = scratch;
    }

    /** A whole document, with its last line ending. */
    public String document(Document document) {
        new MarkdownWriter(document, fresh, out).write();
        return out.take();
    }

    /**
     * Blocks in a row, without prefixes.
     *
     * @param prefix what their lines will start with, which decides the width of tabs
     * @param afresh whether even leaves that have a source are written anew, and nothing is assumed of the line before
     */
    public String blocks(List<Node> blocks, String prefix, boolean tight, boolean afresh) {
        Document root = NODES.document("", blocks.toArray(new Node[0]));
        new MarkdownWriter(root, afresh ? fresh : keeping, out)
                .writePart(ListLayout.columns(prefix), tight, !tight && !afresh);
        String lines = out.take();
        return lines.substring(0, Math.max(0, lines.length() - 1));
    }

    public String row(Node row, boolean afresh) {
        return MarkdownWriter.row(row, afresh ? inlines : new InlineMarkdown(keeping));
    }

    public String inlines(Node block, Place place) {
        return inlines.write(block, place);
    }

    /** One inline node, for the middle of a line. */
    public String inline(Node node, Place place) {
        boolean isBreak = node instanceof SoftBreak || node instanceof HardBreak;
        Node text = NODES.text(-1, -1, CHILDREN);
        String written = inlines.write(
                NODES.paragraph(-1, -1, isBreak ? new Node[] {text, node, text} : new Node[] {node}), place);
        return isBreak ? written.replace(CHILDREN, "") : written;
    }

    /** A range of a text's literal, escaped. */
    public String text(String literal, int from, int to, boolean startsLine, boolean inLink, Place place) {
        return inlines.escape(literal, from, to, startsLine, inLink, place);
    }

    /** What stands before the children of an inline. */
    public String opening(Node node, Place place) {
        if (node instanceof Link || node instanceof Image) {
            return node instanceof Link ? "[" : "![";
        }
        String written = inline(node.withChildren(List.of(Text.of(CHILDREN))), place);
        return written.substring(0, Math.max(0, written.indexOf(CHILDREN)));
    }

    /** What stands after them. */
    public String closing(Node node, Place place) {
        LinkKind form = node instanceof Link || node instanceof Image ? form(node) : LinkKind.INLINE;
        if (form == LinkKind.SHORTCUT || form == LinkKind.COLLAPSED) {
            return form == LinkKind.SHORTCUT ? "]" : "][]";
        }
        String written = inline(node.withChildren(List.of(Text.of(CHILDREN))), place);
        return written.substring(written.indexOf(CHILDREN) + 1);
    }

    /** The kind that a link or image is written as. */
    public LinkKind form(Node link) {
        return LinkForm.of(link).in(fresh);
    }

    public boolean defines(String label) {
        return fresh.definitions().has(label);
    }

    /** Whether two blocks stay apart without a blank line. */
    public boolean canTouch(Node first, Node second) {
        return Gaps.canTouch(first, second, fresh.options());
    }

    /** Whether a block's own fence, or its indentation, can hold its literal. */
    public static boolean keepsItsForm(CodeBlock code) {
        return code.fenced() ? Fence.of(code, 0).equals(new Fence(code.fence(), 0)) : ListLayout.isIndentedCode(code);
    }

    /** The marker for a list that directly follows one with its own. */
    public static char otherMarker(char marker) {
        return marker == '.' ? ')' : marker == ')' ? '.' : marker == '-' ? '+' : '-';
    }
}
