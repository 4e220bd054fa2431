package dev.twinmark.internal.tree;

import dev.twinmark.Block;
import dev.twinmark.Document;
import dev.twinmark.Inline;
import dev.twinmark.Link;
import dev.twinmark.LinkKind;
import dev.twinmark.ListItem;
import dev.twinmark.Node;
import dev.twinmark.Paragraph;
import dev.twinmark.TableCell;
import dev.twinmark.TableRow;
import dev.twinmark.Text;
import dev.twinmark.internal.BlockPlan;
import dev.twinmark.internal.NodeFactory;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.walk.Cursor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks the application's delimiter and block syntaxes for their nodes, and checks that a tree can hold those. */
final class HookNodes {
    private static final NodeFactory NODES = NodeFactory.get();

    private HookNodes() {}

    static Inline inline(Options.Run run, int start, int end, Node[] children) {
        Inline node = run.syntax().node(run.length(), listOf(Inline.class, children));
        if (node == null || node instanceof Text) {
            throw new IllegalStateException("The delimiter syntax for '" + run.character() + "' returned "
                    + (node == null
                            ? "null"
                            : "a Text, which would merge with its neighbours: put it in a CustomInline"));
        }
        return (Inline) NODES.place(linksAnAutolink(node) ? withoutAutolinks(node) : node, start, end);
    }

    /** Whether a link that the hook made, which has no span yet, is the nearest one round an autolink. */
    private static boolean linksAnAutolink(Inline made) {
        int links = 0;
        for (Cursor at = new Cursor(made); at.next(); ) {
            Node node = at.node();
            if (!node.span().isPresent()) {
                links += node instanceof Link ? (at.entering() ? 1 : -1) : 0;
            } else if (links > 0 && node instanceof Link link && link.kind() == LinkKind.AUTOLINK) {
                return true;
            } else if (at.entering() && (links == 0 || node instanceof Link)) {
                at.skipChildren();
            }
        }
        return false;
    }

    /** CommonMark lets an autolink keep its tags inside a link. As an inline link it is written as its text there. */
    private static Node withoutAutolinks(Inline made) {
        return Document.of(Paragraph.of(made))
                .transform(node -> node instanceof Link link && link.kind() == LinkKind.AUTOLINK
                        ? link.withDestination(link.destination())
                        : node)
                .child(0)
                .child(0);
    }

    static Block leaf(BlockPlan plan, char trigger, int start, int end, String literal) {
        return checked(((BlockPlan.Leaf) plan).node().apply(literal), trigger, start, end);
    }

    static Block parent(BlockPlan plan, char trigger, int start, int end, Node[] children) {
        return checked(((BlockPlan.Parent) plan).node().apply(listOf(Block.class, children)), trigger, start, end);
    }

    private static Block checked(@Nullable Block node, char trigger, int start, int end) {
        if (node == null || node instanceof ListItem || node instanceof TableRow || node instanceof TableCell) {
            throw new IllegalStateException("The block syntax for '" + trigger + "' returned "
                    + (node == null
                            ? "null"
                            : "a " + node.getClass().getSimpleName() + ", which cannot stand among blocks"));
        }
        return (Block) NODES.place(node, start, end);
    }

    private static <T extends Node> List<T> listOf(Class<T> type, Node[] nodes) {
        List<T> list = new ArrayList<>(nodes.length);
        for (Node node : nodes) {
            list.add(type.cast(node));
        }
        return list;
    }
}
