package dev.twinmark.internal.commonmark;

import dev.twinmark.Document;
import dev.twinmark.Emphasis;
import dev.twinmark.FootnoteReference;
import dev.twinmark.HardBreak;
import dev.twinmark.Image;
import dev.twinmark.InlineMath;
import dev.twinmark.LimitExceededException;
import dev.twinmark.Link;
import dev.twinmark.LinkKind;
import dev.twinmark.Node;
import dev.twinmark.SoftBreak;
import dev.twinmark.Strong;
import dev.twinmark.Text;
import dev.twinmark.internal.Engine;
import dev.twinmark.internal.NodeFactory;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.walk.Cursor;
import java.util.HashSet;
import java.util.Set;

/** Asks the parser whether a spelling gives the inlines of a block. */
final class InlineProbe {
    /** A first line, after which anything indented continues the paragraph. */
    private static final String LEAD = "a\n";

    private InlineProbe() {}

    static boolean reads(String markdown, Node block, Context context) {
        Document read;
        try {
            read = Engine.parse(
                    LEAD + InlineMarkdown.CONTINUATION + markdown + "\n\n" + definitions(block, context),
                    context.options());
        } catch (LimitExceededException e) {
            return false;
        }
        return outline(read.child(0), "").equals(outline(block, LEAD));
    }

    /** Whether a line without prefixes would continue a paragraph in a container. */
    static boolean isLazy(String line, Options options) {
        try {
            return Engine.parse("> " + LEAD + line, options).childCount() == 1;
        } catch (LimitExceededException e) {
            return false;
        }
    }

    /** Stand-ins for the definitions that a block uses. */
    private static String definitions(Node block, Context context) {
        Set<String> lines = new HashSet<>();
        for (Cursor at = new Cursor(block); at.next(); ) {
            if (at.node() instanceof FootnoteReference footnote) {
                lines.add("[^" + footnote.label() + "]: a\n\n");
            } else if (at.node() instanceof Link || at.node() instanceof Image) {
                LinkForm link = LinkForm.of(at.node());
                if (!link.label().isEmpty() && link.kind() != LinkKind.WIKI && link.in(context) != LinkKind.INLINE) {
                    lines.add("[ " + link.label().replace('\n', ' ') + "]: a\n\n");
                }
            }
        }
        return String.join("", lines);
    }

    /** The text, the delimiters and the kinds of the nodes. What a break is depends on options, so each is a space. */
    private static String outline(Node block, String lead) {
        StringBuilder outline = new StringBuilder(lead);
        for (Cursor at = new Cursor(block); at.next(); ) {
            Node node = at.node();
            if (node instanceof Text text) {
                outline.append(at.entering() ? text.literal() : "");
            } else if (node instanceof SoftBreak || node instanceof HardBreak) {
                outline.append(at.entering() ? " " : "");
            } else if (at.depth() > 0) {
                char delimiter = node instanceof Emphasis emphasis
                        ? emphasis.delimiter()
                        : node instanceof Strong strong ? strong.delimiter() : ' ';
                outline.append('\0')
                        .append(at.entering() ? NodeFactory.get().typeOf(node).name() : "")
                        .append(delimiter)
                        .append(node instanceof Link link && link.kind() == LinkKind.AUTOLINK ? "<" : "")
                        .append(node instanceof InlineMath math ? math.literal() : "");
            }
        }
        return outline.toString().replace('\n', ' ');
    }
}
