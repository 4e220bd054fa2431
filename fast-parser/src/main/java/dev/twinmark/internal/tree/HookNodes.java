package dev.twinmark.internal.tree;

import dev.twinmark.Block;
import dev.twinmark.Inline;
import dev.twinmark.ListItem;
import dev.twinmark.Node;
import dev.twinmark.TableCell;
import dev.twinmark.TableRow;
import dev.twinmark.Text;
import dev.twinmark.internal.BlockPlan;
import dev.twinmark.internal.NodeFactory;
import dev.twinmark.internal.Options;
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
        return (Inline) NODES.place(node, start, end);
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
