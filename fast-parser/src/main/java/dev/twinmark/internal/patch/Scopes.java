package dev.twinmark.internal.patch;

import dev.twinmark.Document;
import dev.twinmark.ListBlock;
import dev.twinmark.Node;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@link Scope} of each block of an edited tree, widened where the text that was written is read back wrongly. */
final class Scopes {
    /**
     * A block of the edited tree, and what stands for it in the others.
     *
     * @param read in the tree of the patched source
     * @param formatted in the tree of the formatter's output, which is as near as Markdown comes
     */
    private record Trio(
            Node block,
            @Nullable Node read,
            @Nullable Node formatted,
            @Nullable Trio parent,
            int index) {}

    private final Keys keys;
    private final IdentityHashMap<Node, Scope> scopes = new IdentityHashMap<>();
    /** The blocks that were taken into the one before them. A blank line is tried before anything is rewritten. */
    private final Set<Node> parted = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Set<Node> widenedNow = Collections.newSetFromMap(new IdentityHashMap<>());
    /** The ancestors that have an entry in {@link #scopes}, as have theirs. */
    private final Set<Trio> marked = Collections.newSetFromMap(new IdentityHashMap<>());

    Scopes(Keys keys) {
        this.keys = keys;
    }

    Scope of(Node block) {
        return scopes.getOrDefault(block, Scope.CHANGES);
    }

    boolean needsBlankLine(Node block) {
        return parted.contains(block);
    }

    /** Whether a block, or one inside it, has been widened. */
    boolean reachInto(Node block) {
        return scopes.containsKey(block);
    }

    /**
     * Widens the innermost blocks that were read back neither as they are nor as the formatter has them.
     *
     * @param atTopLevel whether to widen the document's own blocks instead, as far as they go
     * @return false if there is no such block
     */
    boolean widen(Document edited, Document read, Document formatted, boolean atTopLevel) {
        widenedNow.clear();
        marked.clear();
        Deque<Trio> due = new ArrayDeque<>(List.of(new Trio(edited, read, formatted, null, 0)));
        while (!due.isEmpty()) {
            Trio trio = due.pop();
            if (trio.read == null || !Original.holdsBlocks(trio.block) || (atTopLevel && trio.parent != null)) {
                widen(trio, atTopLevel);
                continue;
            }
            int before = due.size() + widenedNow.size();
            boolean sameChildren = compareChildren(trio, trio.read, due, atTopLevel);
            boolean sameProperties = Keys.sameProperties(trio.read, trio.block)
                    || (trio.formatted != null && Keys.sameProperties(trio.read, trio.formatted));
            if (due.size() + widenedNow.size() == before && !(sameChildren && sameProperties)) {
                widen(trio, atTopLevel);
            }
        }
        return !widenedNow.isEmpty();
    }

    /** Queues the children that are at fault. Returns false if the parent has children that nothing accounts for. */
    private boolean compareChildren(Trio parent, Node read, Deque<Trio> due, boolean atTopLevel) {
        Node block = parent.block;
        Node formatted = parent.formatted == null ? block : parent.formatted;
        Alignment inRead = align(read, block);
        Alignment inFormatted = align(formatted, block);
        List<Alignment.Stretch> readStretches = inRead.stretches();
        Set<Long> formattedKeys = new HashSet<>();
        for (Alignment.Stretch stretch : inFormatted.stretches()) {
            IntStream.range(stretch.oldFrom(), stretch.oldTo())
                    .forEach(i -> formattedKeys.add(keys.content(formatted.child(i))));
        }
        int queued = due.size();
        boolean accounted = true;
        for (Alignment.Stretch stretch : readStretches) {
            boolean surplus = IntStream.range(stretch.oldFrom(), stretch.oldTo())
                    .anyMatch(i -> !formattedKeys.contains(keys.content(read.child(i))));
            // The first block that is lost may have taken the others with it.
            int lost = IntStream.range(stretch.from(), stretch.to())
                    .filter(i -> surplus || inFormatted.oldIndex(i) >= 0)
                    .findFirst()
                    .orElse(surplus ? stretch.from() - 1 : -1);
            if (lost >= stretch.from() && lost > 0 && !atTopLevel && parted.add(block.child(lost))) {
                if (due.size() > queued && due.element().index == lost - 1) {
                    due.pop(); // It may differ only by what it took.
                }
                widenedNow.add(block.child(lost));
                mark(parent);
            } else if (lost >= 0) {
                due.push(new Trio(block.child(lost), null, null, parent, lost));
            } else if (surplus && stretch.to() < block.childCount()) {
                due.push(new Trio(block.child(stretch.to()), null, null, parent, stretch.to()));
            } else {
                accounted &= !surplus;
            }
            int i = stretch.to();
            if (i < block.childCount()) {
                Node readChild = read.child(stretch.oldTo());
                Node formattedChild = inFormatted.oldIndex(i) < 0 ? null : formatted.child(inFormatted.oldIndex(i));
                long key = keys.content(readChild);
                if (key != keys.content(block.child(i))
                        && !formattedKeys.contains(key)
                        && (formattedChild == null || key != keys.content(formattedChild))) {
                    due.push(new Trio(block.child(i), readChild, formattedChild, parent, i));
                }
            }
        }
        return accounted;
    }

    private Alignment align(Node other, Node block) {
        Alignment alignment = new Alignment(other.childCount(), block.childCount());
        boolean sameShape = other.childCount() == block.childCount()
                && IntStream.range(0, block.childCount())
                        .allMatch(i -> Keys.type(other.child(i)) == Keys.type(block.child(i)));
        if (!sameShape) {
            alignment.by(i -> keys.content(other.child(i)), i -> keys.content(block.child(i)));
        }
        return alignment.by(i -> Keys.type(other.child(i)), i -> Keys.type(block.child(i)));
    }

    private void widen(Trio fault, boolean fully) {
        Trio trio = fault;
        while (trio.parent != null && !widenedNow.contains(trio.block) && of(trio.block) == Scope.NEIGHBOURS) {
            trio = trio.parent;
        }
        if (!widenedNow.add(trio.block)) {
            return;
        }
        Scope scope = fully || trio.parent == null ? Scope.NEIGHBOURS : next(trio.block);
        scopes.put(trio.block, scope);
        Trio parent = trio.parent;
        if (parent != null && scope == Scope.NEIGHBOURS) {
            for (int i = Math.max(0, trio.index - 1); i < Math.min(parent.block.childCount(), trio.index + 2); i++) {
                scopes.merge(parent.block.child(i), Scope.BLOCK, (old, wide) -> old.reaches(wide) ? old : wide);
            }
        }
        mark(parent);
    }

    /** Makes a patch go into a container, and so into those round it. */
    private void mark(@Nullable Trio container) {
        for (Trio outer = container; outer != null && marked.add(outer); outer = outer.parent) {
            scopes.putIfAbsent(outer.block, Scope.CHANGES);
        }
    }

    private Scope next(Node block) {
        boolean inlines = Original.holdsInlines(block);
        return switch (of(block)) {
            case CHANGES ->
                inlines || block instanceof ListBlock
                        ? Scope.CONTEXT
                        : Original.holdsBlocks(block) ? Scope.CONTENT : Scope.BLOCK;
            case CONTEXT -> Scope.CONTENT;
            case CONTENT -> Scope.BLOCK;
            case BLOCK, NEIGHBOURS -> Scope.NEIGHBOURS;
        };
    }
}
