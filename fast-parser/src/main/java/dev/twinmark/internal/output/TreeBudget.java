package dev.twinmark.internal.output;

import dev.twinmark.CodeBlock;
import dev.twinmark.CodeSpan;
import dev.twinmark.Document;
import dev.twinmark.HtmlBlock;
import dev.twinmark.HtmlInline;
import dev.twinmark.Image;
import dev.twinmark.LimitExceededException;
import dev.twinmark.LimitExceededException.Limit;
import dev.twinmark.Link;
import dev.twinmark.LinkKind;
import dev.twinmark.Node;
import dev.twinmark.TableCell;
import dev.twinmark.Text;
import dev.twinmark.internal.NodeFactory;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.input.Costs;
import dev.twinmark.internal.lexical.Utf8;
import dev.twinmark.internal.walk.Cursor;
import dev.twinmark.internal.walk.Spans;

/**
 * Charges a tree what its references and the padding of its tables cost in one format. A tree shares these, so it can be
 * small where its output is not. The check comes before any output, so that a refused call writes nothing.
 */
public final class TreeBudget {
    /** About the characters of one node's markup, such as the {@code mailto:} that parsing may add. */
    private static final int MARKUP = 16;

    private TreeBudget() {}

    public static void check(Document document, Options options, Costs costs) {
        long max = options.expansionLimit(0);
        long expansion = 0;
        for (Cursor at = new Cursor(document); at.next(); ) {
            expansion += at.entering() ? expansion(at, costs) : 0;
            if (expansion > max) {
                max = options.expansionLimit(Utf8.length(document.source()));
                if (expansion > max) {
                    throw new LimitExceededException(Limit.EXPANSION, max, Spans.line(document, at.node()));
                }
            }
        }
    }

    private static long expansion(Cursor at, Costs costs) {
        Node node = at.node();
        if (isReference(node)) {
            return node instanceof Link link
                    ? costs.target(link.destination(), link.title())
                    : costs.target(((Image) node).destination(), ((Image) node).title());
        }
        return isPadding(at) ? costs.padding(((TableCell) node).alignment()) : 0;
    }

    public static boolean isReference(Node node) {
        return node instanceof Link link
                ? !link.label().isEmpty() && link.kind() != LinkKind.WIKI
                : node instanceof Image image && !image.label().isEmpty();
    }

    /** A cell of the source starts before the end of its row. Padding lies at that end. */
    public static boolean isPadding(Cursor at) {
        return at.node() instanceof TableCell cell
                && cell.span().isPresent()
                && cell.span().start() == at.ancestor(1).span().end();
    }

    /** The length of the source, and what a tree that was built or edited by hand holds beyond it. */
    static long lengthOf(Document document) {
        long length = document.source().length();
        for (Cursor at = new Cursor(document); at.next(); ) {
            Node node = at.node();
            if (at.entering() && Spans.isInSource(document, node)) {
                length += Math.max(
                        0, ownLength(node) - (node.span().end() - node.span().start()) - MARKUP);
            } else if (at.entering()) {
                length += (long) ownLength(node) + MARKUP;
            }
        }
        return length;
    }

    private static int ownLength(Node node) {
        return switch (NodeFactory.get().typeOf(node)) {
            case TEXT -> ((Text) node).literal().length();
            case CODE_SPAN -> ((CodeSpan) node).literal().length();
            case CODE_BLOCK -> ((CodeBlock) node).literal().length();
            case HTML_INLINE -> ((HtmlInline) node).literal().length();
            case HTML_BLOCK -> ((HtmlBlock) node).literal().length();
            case LINK ->
                ((Link) node).label().isEmpty() ? ((Link) node).destination().length() : 0;
            case IMAGE ->
                ((Image) node).label().isEmpty() ? ((Image) node).destination().length() : 0;
            default -> 0;
        };
    }
}
