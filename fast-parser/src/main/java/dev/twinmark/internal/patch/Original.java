package dev.twinmark.internal.patch;

import dev.twinmark.Alert;
import dev.twinmark.Block;
import dev.twinmark.BlockQuote;
import dev.twinmark.CodeBlock;
import dev.twinmark.Document;
import dev.twinmark.Heading;
import dev.twinmark.HtmlBlock;
import dev.twinmark.ListItem;
import dev.twinmark.Node;
import dev.twinmark.Paragraph;
import dev.twinmark.Span;
import dev.twinmark.TableCell;
import dev.twinmark.TableRow;
import dev.twinmark.internal.NodeFactory;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.walk.Cursor;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The tree that a document's source was parsed to, and the source of the nodes that an edit has left as they were. */
public final class Original {
    private static final NodeFactory NODES = NodeFactory.get();

    /**
     * Where a parsed block stands.
     *
     * @param inner the margin of its children
     * @param previous its previous sibling
     */
    record Place(Margin margin, Margin inner, @Nullable Node previous) {}

    final Document tree;
    final SourceText source;
    /** Filled when first needed. Cells have the place of their row. */
    private final IdentityHashMap<Node, Place> places = new IdentityHashMap<>();

    public Original(Document document) {
        this.tree = NODES.parsed(document);
        this.source = new SourceText(document);
    }

    /** Null unless the node is the parsed root or one of its blocks. */
    @Nullable
    Place find(Node block) {
        if (places.isEmpty()) {
            places.put(tree, new Place(Margin.NONE, Margin.NONE, null));
            for (Cursor at = new Cursor(tree); at.next(); ) {
                Node node = at.node();
                if (at.entering() && at.depth() > 0) {
                    Margin margin = place(at.ancestor(1)).inner;
                    boolean leaf = !holdsBlocks(node) || node instanceof TableRow;
                    Node previous = at.index() == 0 ? null : at.ancestor(1).child(at.index() - 1);
                    places.put(node, new Place(margin, leaf ? margin : margin.inside(node, source), previous));
                    if (leaf) {
                        at.skipChildren();
                    }
                }
            }
        }
        return places.get(block);
    }

    Place place(Node parsedBlock) {
        return Objects.requireNonNull(find(parsedBlock));
    }

    static boolean holdsBlocks(Node node) {
        return node instanceof ListItem || (node.childCount() > 0 && node.child(0) instanceof Block);
    }

    static boolean holdsInlines(Node node) {
        return node instanceof Paragraph || node instanceof Heading || node instanceof TableCell;
    }

    /** The parsed node of a node's type and span, after its ancestors; empty if there is none. */
    List<Node> pathTo(Node node) {
        Span span = node.span();
        List<Node> path = new ArrayList<>(List.of(tree));
        Node at = tree;
        while (span.isPresent() && at.childCount() > 0) {
            int low = 0;
            for (int high = at.childCount() - 1; low < high; ) {
                int middle = (low + high + 1) >>> 1;
                if (at.child(middle).span().start() <= span.start()) {
                    low = middle;
                } else {
                    high = middle - 1;
                }
            }
            at = at.child(low);
            path.add(at);
            if (at.span().equals(span) && NODES.typeOf(at) == NODES.typeOf(node)) {
                return path;
            }
        }
        return List.of();
    }

    /** The source of a node that is as it was parsed, without its containers' prefixes, or null. */
    public @Nullable String sourceOf(Node node) {
        List<Node> path = pathTo(node);
        return path.isEmpty() || !path.get(path.size() - 1).equals(node) ? null : unprefixed(path, node, node);
    }

    /** The same for the inlines of a block, which may itself have changed. */
    @Nullable
    String sourceOfInlines(Node block) {
        List<Node> path = block.childCount() == 0 ? List.of() : pathTo(block);
        return path.isEmpty() || !path.get(path.size() - 1).children().equals(block.children())
                ? null
                : unprefixed(path, block.child(0), block.child(block.childCount() - 1));
    }

    private String unprefixed(List<Node> path, Node first, Node last) {
        Place place = null;
        for (int i = path.size() - 1; place == null; i--) {
            place = find(path.get(i));
        }
        return source.withoutPrefix(first.span().start(), last.span().end(), place.margin.required());
    }

    /** The source of a parsed block, without prefixes and indentation; null if it cannot be moved so. */
    @Nullable
    String sourceOfBlock(Node block) {
        return isMovable(block)
                ? source.withoutPrefix(
                        block.span().start(), source.lineEnd(block.span().end()), prefixOf(block))
                : null;
    }

    /** False for a block that was not parsed, or whose indentation is part of it. */
    boolean isMovable(Node block) {
        return find(block) != null
                && !(block instanceof HtmlBlock)
                && !(block instanceof CodeBlock code && !code.fenced());
    }

    /** What to take off the later lines of a parsed block. */
    String prefixOf(Node block) {
        Margin margin = place(block).margin;
        return margin.required() + Strings.repeat(" ", margin.indentOf(block, source));
    }

    /** The parts of the parsed node that a node is, or was made from. */
    public Parts partsOf(Node node) {
        List<Node> path = pathTo(node);
        if (path.isEmpty()) {
            return Parts.NONE;
        }
        long quotes = path.stream()
                .filter(outer -> outer instanceof BlockQuote || outer instanceof Alert)
                .count();
        return Parts.of(path.get(path.size() - 1), source, (int) quotes);
    }
}
