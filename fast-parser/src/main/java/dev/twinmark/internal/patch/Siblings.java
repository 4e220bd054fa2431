package dev.twinmark.internal.patch;

import dev.twinmark.Definition;
import dev.twinmark.Document;
import dev.twinmark.ListBlock;
import dev.twinmark.ListItem;
import dev.twinmark.Node;
import dev.twinmark.Table;
import dev.twinmark.TableRow;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.patch.Alignment.Stretch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the children of a parsed container with those of the edited one, and replaces the lines of those that have no
 * partner. Blank lines stay where they still do their job.
 */
final class Siblings {
    /** What a list asks of the blank lines between its items, or between the blocks of one. */
    enum Spacing {
        FREE,
        TIGHT,
        /** Even blocks that were neighbours in the source must touch. */
        MADE_TIGHT,
        MADE_LOOSE;

        boolean enforced() {
            return this == MADE_TIGHT || this == MADE_LOOSE;
        }

        boolean tight() {
            return this == TIGHT || this == MADE_TIGHT;
        }
    }

    private final Patch patch;
    private final Edits edits;
    private final SourceText source;
    private final Node parsed;
    private final Node container;
    private final Margin margin;
    private final Spacing spacing;
    private final @Nullable ItemMarkers markers;

    Siblings(Patch patch, Node parsed, Node container, Spacing ofItem) {
        this.patch = patch;
        this.edits = patch.edits;
        this.source = edits.source;
        this.parsed = parsed;
        this.container = container;
        this.margin = patch.original.place(parsed).inner();
        if (container instanceof ListBlock list) {
            boolean made = list.tight() != ((ListBlock) parsed).tight() || patch.scopes.of(list) == Scope.CONTEXT;
            this.spacing = made
                    ? (list.tight() ? Spacing.MADE_TIGHT : Spacing.MADE_LOOSE)
                    : list.tight() ? Spacing.TIGHT : Spacing.FREE;
            this.markers = new ItemMarkers(source, (ListBlock) parsed, list);
        } else {
            this.spacing = ofItem;
            this.markers = null;
        }
    }

    /** The edits and the patches of children, in the order of the source. */
    List<Runnable> steps() {
        boolean passesOn = markers != null && (spacing.tight() || container.childCount() == 1);
        Spacing ofChildren = passesOn ? spacing : Spacing.FREE;
        List<Runnable> steps = new ArrayList<>();
        for (Stretch stretch : align().stretches()) {
            steps.add(() -> {
                replace(stretch);
                if (stretch.to() < container.childCount()) {
                    Node old = parsed.child(stretch.oldTo());
                    if (markers != null) {
                        markers.patch(edits, old);
                    }
                    patch.block(old, container.child(stretch.to()), ofChildren);
                }
            });
        }
        return steps;
    }

    private Alignment align() {
        Alignment alignment = new Alignment(parsed.childCount(), container.childCount());
        if (container instanceof Table) {
            alignment.set(0, 0);
        }
        align(alignment, node -> Keys.mix(Keys.span(node), System.identityHashCode(node)));
        align(alignment, Keys::span);
        align(alignment, patch.keys::content);
        // A block from this source that is still without a partner has moved, and is better copied than made out of
        // another.
        alignment.by(
                i -> Keys.type(parsed.child(i)),
                i -> patch.original.pathTo(container.child(i)).isEmpty()
                        ? Keys.type(container.child(i))
                        : Alignment.NO_KEY);
        for (int i = 0; i < container.childCount(); i++) {
            if (alignment.oldIndex(i) >= 0
                    && !patch.canPatch(parsed.child(alignment.oldIndex(i)), container.child(i))) {
                alignment.set(i, -1);
            }
        }
        return alignment;
    }

    private void align(Alignment alignment, ToLongFunction<Node> key) {
        alignment.by(i -> key.applyAsLong(parsed.child(i)), i -> key.applyAsLong(container.child(i)));
    }

    private void replace(Stretch stretch) {
        int before = stretch.oldFrom() - 1;
        int after = stretch.oldTo();
        boolean hasNext = after < parsed.childCount();
        boolean respaces = before >= 0
                && hasNext
                && (spacing.enforced() || patch.scopes.needsBlankLine(container.child(stretch.to())));
        if (stretch.isEmpty() && !respaces) {
            return;
        }
        boolean removes = stretch.oldFrom() < after;
        String prefix = prefixNear(Math.max(0, before));
        String added = added(stretch, prefix);
        String gapAfter = !hasNext || stretch.to() == 0
                ? ""
                : gap(stretch.to(), added.isEmpty() && !gapAfter(before).isEmpty() ? before : after - 1, removes);
        String toNext = added.isEmpty() ? gapAfter : edits.lineEnding + gapAfter;
        if (before < 0) {
            replaceFirst(after, added, toNext, prefix);
            return;
        }
        String lines = added.isEmpty() ? "" : gap(stretch.from(), before, removes) + prefix + added;
        if (hasNext) {
            edits.replace(source.nextLine(end(before)), start(after), lines + toNext);
        } else {
            edits.replace(end(before), end(after - 1), lines.isEmpty() ? "" : edits.lineEnding + lines);
        }
    }

    /** The first line of a container may hold its marker, and then takes the first of the new blocks. */
    private void replaceFirst(int after, String added, String toNext, String prefix) {
        if (parsed.childCount() == 0) {
            int end = source.text.length();
            edits.replace(end, end, (source.lineStart(end) == end ? "" : edits.lineEnding) + added + edits.lineEnding);
            return;
        }
        boolean sharesLine = start(0) == margin.firstLine;
        int from = sharesLine ? parsed.child(0).span().start() : start(0);
        String lead = sharesLine || added.isEmpty() ? "" : prefix;
        if (after == parsed.childCount()) {
            int end = end(after - 1);
            if (sharesLine || !added.isEmpty()) {
                edits.replace(from, end, lead + added);
            } else if (parsed instanceof Document) {
                edits.replace(from, source.nextLine(end), "");
            } else {
                edits.replace(source.endOfLineBefore(from), end, "");
            }
        } else if (sharesLine && (added.isEmpty() || after == 0)) {
            edits.replace(from, parsed.child(after).span().start(), added.isEmpty() ? "" : added + toNext + prefix);
        } else {
            edits.replace(from, start(after), lead + added + toNext);
        }
    }

    /** Where the first line of a parsed child starts. */
    private int start(int child) {
        return source.lineStart(parsed.child(child).span().start());
    }

    /** Where its last line ends. The delimiter row goes with the header. */
    private int end(int child) {
        int end = source.lineEnd(parsed.child(child).span().end());
        return parsed instanceof Table && child == 0 ? source.lineEnd(source.nextLine(end)) : end;
    }

    /** New items and rows are indented as the old ones are, with tabs if those have them. */
    private String prefixNear(int child) {
        if (markers == null && !(parsed instanceof Table)) {
            return margin.prefix();
        }
        Node near = parsed.child(child);
        return start(child) == margin.firstLine
                ? margin.prefix() + Strings.repeat(" ", margin.indentOf(near, source))
                : source.text.substring(start(child), near.span().start());
    }

    /** The blank lines between a parsed child and the next. */
    private String gapAfter(int child) {
        return child < 0 || child + 1 >= parsed.childCount()
                ? ""
                : source.text.substring(Math.min(source.nextLine(end(child)), start(child + 1)), start(child + 1));
    }

    /**
     * The blank lines before a child of the edited container.
     *
     * @param model the parsed child whose following blank lines are there now, or are the nearest
     * @param replaces whether parsed blocks give way here, so that blocks which touched should go on touching
     */
    private String gap(int index, int model, boolean replaces) {
        Node first = container.child(index - 1);
        Node second = container.child(index);
        boolean known = model >= 0 && model + 1 < parsed.childCount();
        boolean sameKinds = known
                && Keys.type(first) == Keys.type(parsed.child(model))
                && Keys.type(second) == Keys.type(parsed.child(model + 1));
        boolean touch;
        if (container instanceof Table || markers != null) {
            touch = container instanceof Table || spacing.tight();
        } else if (spacing != Spacing.FREE) {
            touch = spacing.tight() && patch.fragments.canTouch(first, second);
        } else if (patch.scopes.needsBlankLine(second)) {
            touch = false;
        } else if (first instanceof Definition && second instanceof Definition && !sameKinds) {
            touch = !(container instanceof ListItem);
        } else {
            touch = known
                    && (replaces || sameKinds)
                    && gapAfter(model).isEmpty()
                    && !isWide(first)
                    && !isWide(second)
                    && patch.fragments.canTouch(first, second);
        }
        if (touch) {
            return "";
        }
        return gapAfter(model).isEmpty() ? Strings.stripTrailing(margin.prefix()) + edits.lineEnding : gapAfter(model);
    }

    private boolean isWide(Node block) {
        return patch.scopes.of(block).reaches(Scope.BLOCK);
    }

    /** The new blocks of a stretch, without the first line's prefix and the last line's ending. */
    private String added(Stretch stretch, String prefix) {
        StringBuilder out = new StringBuilder();
        int from = stretch.from();
        while (from < stretch.to()) {
            int to = from + 1;
            while (to < stretch.to()
                    && isWide(container.child(from))
                    && isWide(container.child(to))
                    && !(container instanceof Table)) {
                to++;
            }
            String text = spell(container.children().subList(from, to), prefix);
            if (!text.isEmpty() && out.length() > 0) {
                out.append(edits.lineEnding).append(touchedInSource(from) ? "" : gap(from, -1, false));
                out.append(edits.prefixed("\n", prefix).substring(edits.lineEnding.length()));
            }
            out.append(edits.prefixed(text, prefix));
            from = to;
        }
        return out.toString();
    }

    /** Whether a child has moved together with the one before it, and no blank line was between them. */
    @SuppressWarnings("ReferenceEquality")
    private boolean touchedInSource(int index) {
        Node block = container.child(index);
        Node previous = container.child(index - 1);
        Original.Place place = patch.original.find(block);
        return markers == null
                && spacing == Spacing.FREE
                && place != null
                && place.previous() == previous
                && !patch.scopes.needsBlankLine(block)
                && !patch.scopes.reachInto(block)
                && !patch.scopes.reachInto(previous)
                && source.nextLine(previous.span().end())
                        == source.lineStart(block.span().start());
    }

    private String spell(List<Node> blocks, String prefix) {
        Node first = blocks.get(0);
        String kept = patch.moved(first);
        if (markers != null) {
            String marked = kept == null ? null : markers.renumbered(kept);
            return marked != null
                    ? marked
                    : patch.fragments.blocks(List.of(markers.listOf(blocks)), prefix, false, isWide(first));
        } else if (kept != null) {
            return kept;
        }
        return first instanceof TableRow
                ? patch.fragments.row(first, isWide(first))
                : patch.fragments.blocks(blocks, prefix, spacing.tight(), isWide(first));
    }
}
