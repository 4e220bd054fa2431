package dev.twinmark.internal.walk;

import dev.twinmark.CodeSpan;
import dev.twinmark.FootnoteReference;
import dev.twinmark.HtmlInline;
import dev.twinmark.InlineMath;
import dev.twinmark.Node;
import dev.twinmark.Text;
import dev.twinmark.internal.NodeFactory;
import dev.twinmark.internal.NodeType;
import java.util.EnumSet;
import java.util.Set;

/** Flattens inlines to their characters. */
public final class FlatText {
    private static final NodeFactory NODES = NodeFactory.get();
    private static final Set<NodeType> NOT_IN_TITLES =
            EnumSet.of(NodeType.IMAGE, NodeType.HTML_INLINE, NodeType.FOOTNOTE_REFERENCE);

    private FlatText() {}

    /** The {@code alt} of an image. */
    public static String alt(Node image) {
        return flatten(image, '\n', Set.of());
    }

    /** The words of a heading, without images, raw HTML and footnote references. */
    public static String title(Node heading, char lineBreak) {
        return flatten(heading, lineBreak, NOT_IN_TITLES);
    }

    private static String flatten(Node root, char lineBreak, Set<NodeType> leftOut) {
        StringBuilder out = new StringBuilder();
        for (Cursor at = new Cursor(root); at.next(); ) {
            if (!at.entering()) {
                continue;
            }
            Node node = at.node();
            NodeType type = NODES.typeOf(node);
            if (leftOut.contains(type)) {
                at.skipChildren();
                continue;
            }
            switch (type) {
                case TEXT -> out.append(((Text) node).literal());
                case CODE_SPAN -> out.append(((CodeSpan) node).literal());
                case HTML_INLINE -> out.append(((HtmlInline) node).literal());
                case INLINE_MATH -> out.append(((InlineMath) node).literal());
                case FOOTNOTE_REFERENCE ->
                    out.append("[^").append(((FootnoteReference) node).label()).append(']');
                case SOFT_BREAK, HARD_BREAK -> out.append(lineBreak);
                default -> {}
            }
        }
        return out.toString();
    }
}
