package dev.twinmark.internal.block;

import dev.twinmark.internal.input.Budget;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.IntList;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The stack of open containers: block quotes, list items, footnotes, custom blocks and {@link Fences}. A <em>depth</em> is a number of
 * them. A list is not on the stack; it stays open after its item closes, until a block comes that is no further item of it.
 *
 * <pre>
 * WIDTH            the columns of indentation that keep a line inside; QUOTED; or, negative, ~entry in Fences
 * RECORD           its block record
 * LIST             for an item the record of its list, else Blocks.NO_LIST
 * ITEMS_FROM       the least depth from which all containers down to this one are list items, or have no prefix
 * </pre>
 *
 * <p>Rules: quote, item, item.continuation, item.blank-start, list, list.same-type, list.tightness,
 * footnote.definition.
 */
final class Containers {
    /** A depth greater than any. */
    static final int NOWHERE = Integer.MAX_VALUE;

    private static final int WIDTH = 0;
    private static final int RECORD = 1;
    private static final int LIST = 2;
    private static final int ITEMS_FROM = 3;
    private static final int STRIDE = 4;

    private static final int QUOTED = 0;
    private static final int FOOTNOTE_WIDTH = 4;

    private final Blocks blocks;
    private final Budget budget;
    private final IntList stack;

    /** The depths at which block quotes are open, so that a blank line can pass any number of items in one step. */
    private final IntList quotes;

    private final Fences fences;

    private int depth;

    /** Whether the innermost container, or the document, has no child yet. Every other has one. */
    private boolean childless = true;

    /** The list in the innermost container that may take a further item. */
    private int openList = Blocks.NO_LIST;

    /** The least depth at which the previous line counts as a blank line between blocks. */
    private int gapFrom = NOWHERE;

    Containers(Blocks blocks, Budget budget, IntList stack, IntList quotes, Fences fences) {
        this.fences = fences;
        this.blocks = blocks;
        this.budget = budget;
        this.stack = stack;
        this.quotes = quotes;
    }

    int depth() {
        return depth;
    }

    boolean isChildless() {
        return childless;
    }

    /** Passes the prefixes of the current line, and returns how many containers it continues. */
    int continueWith(Line line) {
        return depth == 0 ? 0 : skipPrefixes(line, 0, depth, true);
    }

    /** As {@link #continueWith} for a line that is only looked at, and for the containers between two depths. */
    int lookAhead(Line line, int from, int to) {
        return skipPrefixes(line, from, to, false);
    }

    private int skipPrefixes(Line line, int from, int to, boolean current) {
        for (int level = from; level < to; level++) {
            int width = field(level, WIDTH);
            if (width == QUOTED) {
                int marker = line.first;
                if (!line.skipQuoteMarker()) {
                    return level;
                }
                line.quotedDepth = level + 1;
                if (current) {
                    blocks.setEnd(field(level, RECORD), marker + 1);
                }
            } else if (line.isBlank()) {
                return Math.min(to, skipBlankPrefixes(line, level, current));
            } else if (width < 0) {
                int passed = fences.passed(~width, line);
                if (passed < fences.length(~width)) {
                    return Math.min(to, level + passed);
                }
                level += passed - 1;
            } else if (line.indent() >= width) {
                line.skipIndent(width);
            } else {
                return level;
            }
        }
        return to;
    }

    /** A blank line continues everything up to the next block quote, except an item that has had only a blank line. */
    private int skipBlankPrefixes(Line line, int from, boolean current) {
        int nextQuote = quotes.countBelow(from, 1);
        int reached = nextQuote < quotes.size() ? quotes.get(nextQuote) : depth;
        for (int level = from; level < reached && line.indent() > 0; level++) {
            int width = field(level, WIDTH);
            if (width < 0) {
                level += fences.length(~width) - 1;
            } else {
                line.skipIndent(width);
            }
        }
        return current && reached == depth && childless && innermostList() != Blocks.NO_LIST ? depth - 1 : reached;
    }

    /** Whether a line that continued only so many containers is the closing line of the next. */
    boolean isClosedAt(int continued) {
        return field(continued, WIDTH) < 0;
    }

    /** Whether every container that a line failed to continue is a list item, or has no prefix to lack. */
    boolean areItemsFrom(int continued) {
        return field(depth - 1, ITEMS_FROM) <= continued;
    }

    /** The record of the innermost container, or -1. */
    int innermost() {
        return depth == 0 ? -1 : field(depth - 1, RECORD);
    }

    /** The list of the innermost container, if that is an item. */
    int innermostList() {
        return depth == 0 ? Blocks.NO_LIST : field(depth - 1, LIST);
    }

    void setGapFrom(int gapDepth) {
        gapFrom = gapDepth;
    }

    /** Must be called before a block other than an item is added to the innermost container. */
    void beginChild() {
        closeList();
        if (gapFrom <= depth && !childless && innermostList() != Blocks.NO_LIST) {
            blocks.setDetail(innermostList(), Blocks.LOOSE);
        }
        childless = false;
    }

    void openQuote(int marker) {
        beginChild();
        quotes.add(depth);
        push(QUOTED, blocks.add(Blocks.QUOTE, marker, marker + 1, Blocks.NO_ALERT), Blocks.NO_LIST);
    }

    void openFootnote(int start, int end) {
        beginChild();
        int record = blocks.add(Blocks.FOOTNOTE, start, end, start + "[^".length(), end - "]:".length(), 0);
        push(FOOTNOTE_WIDTH, record, Blocks.NO_LIST);
    }

    void openFenced(Line line) {
        beginChild();
        int end = line.trimmedEnd();
        int record = blocks.add(Blocks.CONTAINER, line.first, end, Fences.nameStart(line), end, 0);
        int colons = Ascii.runEnd(line.text, line.first) - line.first;
        push(~fences.push(colons, isInFence()), record, Blocks.NO_LIST);
    }

    /** Without a test for its closing line, its lines are indented by so many columns more than this one. */
    void openCustom(Line line, int plan, int columns, @Nullable Predicate<Line> closes) {
        beginChild();
        int record = blocks.add(Blocks.CUSTOM_PARENT, line.first, line.trimmedEnd(), plan);
        push(closes == null ? line.indent() + columns : ~fences.push(closes, isInFence()), record, Blocks.NO_LIST);
    }

    private boolean isInFence() {
        return depth > 0 && field(depth - 1, WIDTH) < 0;
    }

    void openItem(byte[] text, int marker, int markerEnd, int width) {
        if (openList == Blocks.NO_LIST || text[blocks.end(openList) - 1] != text[markerEnd - 1]) {
            beginChild();
            openList = blocks.add(Blocks.LIST, marker, markerEnd, Blocks.TIGHT);
        } else if (gapFrom <= depth) {
            blocks.setDetail(openList, Blocks.LOOSE);
        }
        push(width, blocks.add(Blocks.ITEM, marker, markerEnd, Blocks.NO_TASK), openList);
    }

    private void push(int width, int record, int list) {
        budget.checkNesting(depth + 1, blocks.start(record));
        int itemsFrom =
                list == Blocks.NO_LIST && width >= 0 ? depth + 1 : depth == 0 ? 0 : field(depth - 1, ITEMS_FROM);
        int entry = stack.extend(STRIDE);
        stack.set(entry + WIDTH, width);
        stack.set(entry + RECORD, record);
        stack.set(entry + LIST, list);
        stack.set(entry + ITEMS_FROM, itemsFrom);
        depth++;
        childless = true;
        openList = Blocks.NO_LIST;
    }

    void closeTo(int newDepth) {
        while (depth > newDepth) {
            closeList();
            depth--;
            blocks.close(field(depth, RECORD));
            openList = field(depth, LIST);
            childless = false;
            if (field(depth, WIDTH) == QUOTED) {
                quotes.truncate(quotes.size() - 1);
            } else if (field(depth, WIDTH) < 0) {
                fences.pop();
            }
            stack.truncate(depth * STRIDE);
        }
    }

    void closeList() {
        if (openList != Blocks.NO_LIST) {
            blocks.close(openList);
            openList = Blocks.NO_LIST;
        }
    }

    private int field(int level, int offset) {
        return stack.get(level * STRIDE + offset);
    }
}
