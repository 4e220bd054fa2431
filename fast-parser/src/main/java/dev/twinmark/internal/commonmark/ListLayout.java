package dev.twinmark.internal.commonmark;

import dev.twinmark.BlockQuote;
import dev.twinmark.CodeBlock;
import dev.twinmark.Container;
import dev.twinmark.Document;
import dev.twinmark.FootnoteDefinition;
import dev.twinmark.HtmlBlock;
import dev.twinmark.Inline;
import dev.twinmark.ListBlock;
import dev.twinmark.ListItem;
import dev.twinmark.MathBlock;
import dev.twinmark.Node;
import dev.twinmark.Paragraph;
import dev.twinmark.ThematicBreak;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.walk.Cursor;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Chooses the width of each list item. An item must be wider than the indentation of the block that follows it, or that
 * block would fall inside. Widening may indent the item's marker, which the item before must then allow for, so the plan
 * is made from the last block to the first and from the inside out.
 */
final class ListLayout {
    static final int MAX_INDENT = 3;
    static final int MAX_PADDING = 4;
    private static final int CODE_INDENT = 4;

    static final int MAX_DIGITS = 9;
    private static final int MAX_NUMBER = 999_999_999;

    /**
     * How an item's first line is written.
     *
     * @param zeros leading zeros of the number
     * @param alone whether the content starts on the line after the marker
     * @param paddable whether the padding may be more than one space
     */
    record Item(int indent, int zeros, int padding, boolean alone, boolean paddable) {}

    private static final Item PLAIN = new Item(0, 0, 1, false, true);

    /** The items that are not {@link #PLAIN}. */
    private final IdentityHashMap<Node, Item> items = new IdentityHashMap<>();
    /** The items whose marker directly follows an equal one on its line. */
    private final IdentityHashMap<Node, Boolean> afterSameBullet = new IdentityHashMap<>();

    ListLayout(Document document) {
        for (Cursor at = new Cursor(document); at.next(); ) {
            Node node = at.node();
            if (at.entering()) {
                if (node.childCount() > 0 && node.child(0) instanceof Inline) {
                    at.skipChildren();
                }
            } else if (!(node instanceof ListBlock)) {
                boolean isItem = node instanceof ListItem;
                planLists(node, isItem && ((ListBlock) at.ancestor(1)).tight());
                if (isItem && followsSameBullet(at)) {
                    afterSameBullet.put(node, true);
                }
            }
        }
    }

    Item of(Node item) {
        return items.getOrDefault(item, PLAIN);
    }

    static String number(ListBlock list, int index) {
        return list.ordered() ? Long.toString(Math.min(MAX_NUMBER, (long) list.startNumber() + index)) : "";
    }

    /** Whether an item is written as its marker and nothing else. */
    static boolean isEmpty(ListItem item) {
        return item.task() == ListItem.Task.NONE
                && item.children().stream().allMatch(block -> block instanceof Paragraph && block.childCount() == 0);
    }

    /** Whether an item's marker comes directly after an equal one, on the same line. */
    private static boolean followsSameBullet(Cursor item) {
        return item.index() == 0
                && item.ancestor(2) instanceof ListItem outer
                && startsWithList(outer, ((ListBlock) item.ancestor(3)).marker())
                && outer.child(0).span().equals(item.ancestor(1).span());
    }

    private static boolean startsWithList(ListItem item, char marker) {
        return item.task() == ListItem.Task.NONE
                && item.childCount() > 0
                && item.child(0) instanceof ListBlock list
                && list.marker() == marker;
    }

    private void planLists(Node container, boolean tight) {
        for (int i = container.childCount() - 1; i >= 0; i--) {
            if (container.child(i) instanceof ListBlock list) {
                plan(list, i + 1 < container.childCount() ? roomAfter(list, container.child(i + 1)) : 0, tight);
            }
        }
    }

    /** An empty item makes no room for the next list's marker: it could only do so by leaving its parent's line. */
    private int roomAfter(ListBlock list, Node next) {
        boolean endsEmpty = list.child(list.childCount() - 1).childCount() == 0;
        return next instanceof ListBlock && !endsEmpty && mayMoveForTab(next.child(0))
                ? MAX_INDENT
                : mostIndentation(next);
    }

    private void plan(ListBlock list, int indentationAfter, boolean tightAfter) {
        int next = indentationAfter;
        boolean touching = tightAfter;
        for (int i = list.childCount() - 1; i >= 0; i--) {
            ListItem item = (ListItem) list.child(i);
            boolean task = item.task() != ListItem.Task.NONE;
            boolean empty = isEmpty(item);
            int digits = number(list, i).length();
            // A blank line ends an empty item, whatever comes next.
            int missing = empty && !touching ? 0 : Math.max(0, next + 1 - (digits + 2));
            // What padding cannot give is indentation, which moves the marker off the line of the one before it.
            boolean afterBullet = afterSameBullet.containsKey(item) && missing < MAX_PADDING;
            boolean alone = !task && !empty && mustStandAlone(item, list.marker(), afterBullet);
            boolean paddable = task || !(empty || alone || isIndentedCode(item.child(0)));
            int padding = Math.min(missing, paddable ? MAX_PADDING - 1 : 0);
            int zeros = Math.min(missing - padding, list.ordered() ? MAX_DIGITS - digits : 0);
            int indent = Math.min(missing - padding - zeros, MAX_INDENT);
            Item plan = new Item(indent, zeros, 1 + padding, alone, paddable);
            items.compute(item, (key, earlier) -> plan.equals(PLAIN) ? null : plan);
            next = mayMoveForTab(item) ? MAX_INDENT : indent;
            touching = list.tight();
        }
    }

    /** Indentation after a marker would count as padding, and a line of three equal bullets is a thematic break. */
    private boolean mustStandAlone(ListItem item, char marker, boolean afterBullet) {
        Node first = item.child(0);
        if (first instanceof ThematicBreak rule) {
            return rule.marker() == marker;
        }
        boolean makesBreak = marker == '-' || marker == '*';
        if (isIndentedCode(first)) {
            return makesBreak && markersOnFirstLine((CodeBlock) first, marker) >= (afterBullet ? 1 : 2);
        }
        if (makesBreak && afterBullet && startsWithList(item, marker)) {
            ListItem inner = (ListItem) first.child(0);
            if (of(inner).alone() || isEmpty(inner)) {
                return true;
            }
        }
        return indentation(first, /* column= */ 0) > 0; // If tabs are the cause, fitsTabs finds a better column.
    }

    /** How many of a marker the first line holds, or 0 if it holds anything else but spaces and tabs. */
    private static long markersOnFirstLine(CodeBlock code, char marker) {
        String line = code.literal().substring(0, code.literal().indexOf('\n'));
        boolean nothingElse = line.chars().allMatch(c -> c == marker || c == ' ' || c == '\t');
        return nothingElse ? line.chars().filter(c -> c == marker).count() : 0;
    }

    static boolean isIndentedCode(Node block) {
        if (!(block instanceof CodeBlock code) || code.fenced()) {
            return false;
        }
        // Blank lines at either end can be kept only by fences.
        String literal = code.literal();
        int lastLine = literal.lastIndexOf('\n', literal.length() - 2) + 1;
        return !literal.isEmpty() && !isBlankLine(literal, 0) && !isBlankLine(literal, lastLine);
    }

    private static boolean isBlankLine(String literal, int start) {
        int end = start;
        while (literal.charAt(end) == ' ' || literal.charAt(end) == '\t') {
            end++;
        }
        return literal.charAt(end) == '\n';
    }

    /** Columns are not known until the plan is used, so a list allows for the worst. */
    private int mostIndentation(Node block) {
        if (block instanceof BlockQuote && mayMoveForTab(block)) {
            return MAX_INDENT;
        }
        int most = 0;
        for (int column = 0; column < CODE_INDENT; column++) {
            most = Math.max(most, indentation(block, column));
        }
        return most;
    }

    /** Whether a container's marker may have to be indented, to give a tab in its blocks the right width. */
    private static boolean mayMoveForTab(Node container) {
        for (Node child : container.children()) {
            boolean wraps =
                    child instanceof BlockQuote || child instanceof FootnoteDefinition || child instanceof Container;
            if (startsWithTab(wraps && child.childCount() > 0 ? child.child(0) : child)) {
                return true;
            }
        }
        return false;
    }

    private static boolean startsWithTab(Node block) {
        return block instanceof HtmlBlock html && width(html.literal(), 0, 0) > MAX_INDENT;
    }

    /** The columns by which the first line of a block is indented, if its container's content starts at a column. */
    private int indentation(Node block, int column) {
        if (block instanceof CodeBlock code) {
            return isIndentedCode(code)
                    ? CODE_INDENT + width(code.literal(), 0, column)
                    : Fence.of(code, column).indent();
        }
        if (block instanceof MathBlock math) {
            return MathMarkdown.indent(math, column);
        }
        if (block instanceof HtmlBlock html) {
            return Math.min(MAX_INDENT, width(html.literal(), 0, column));
        }
        return block instanceof ListBlock ? of(block.child(0)).indent() : 0;
    }

    /** Whether tabs in an item, and in what shares its first line, are right if its content starts at a column. */
    boolean fitsTabs(ListItem item, int column) {
        if (item.childCount() == 0 || item.task() != ListItem.Task.NONE || of(item).alone()) {
            return fitsChildren(item, column);
        }
        Node first = item.child(0);
        boolean firstFits;
        if (first instanceof ListBlock list) {
            firstFits = of(list.child(0)).paddable() || fitsChildren(list.child(0), column + plannedWidth(list, 0));
        } else if (first instanceof BlockQuote) {
            firstFits = fitsChildren(first, column + 2);
        } else {
            firstFits = isIndentedCode(first) || indentation(first, column) == 0;
        }
        return firstFits && fitsChildren(item, column);
    }

    /** Whether, at a column, no tab turns a child from HTML into code, or takes it into the list before it. */
    boolean fitsChildren(Node container, int column) {
        // A footnote is always one tab stop wide, and colons have no prefix, so their children depend on this column
        // too.
        Deque<Node> containers = new ArrayDeque<>(List.of(container));
        while (!containers.isEmpty()) {
            Node next = containers.pop();
            if (!fitsOwnChildren(next, column)) {
                return false;
            }
            next.children().stream()
                    .filter(child -> child instanceof FootnoteDefinition || child instanceof Container)
                    .forEach(containers::push);
        }
        return true;
    }

    private boolean fitsOwnChildren(Node container, int column) {
        for (int i = 0; i < container.childCount(); i++) {
            if (i > 0
                    && container.child(i - 1) instanceof ListBlock list
                    && list.child(list.childCount() - 1).childCount() > 0
                    && indentation(container.child(i), column) >= plannedWidth(list, list.childCount() - 1)) {
                return false;
            }
            if (container.child(i) instanceof HtmlBlock html && width(html.literal(), 0, column) > MAX_INDENT) {
                return false;
            }
        }
        return true;
    }

    private int plannedWidth(ListBlock list, int index) {
        Item item = of(list.child(index));
        return item.indent() + item.zeros() + number(list, index).length() + 1 + item.padding();
    }

    /** The column after the prefix of a line. */
    static int columns(String prefix) {
        return prefix.chars().reduce(0, (column, c) -> column + (c == '\t' ? CODE_INDENT - column % CODE_INDENT : 1));
    }

    /** The width of the spaces and tabs at an offset, if they start at a column. */
    static int width(String text, int offset, int column) {
        int end = column;
        for (int i = offset; i < text.length() && Ascii.isSpaceOrTab(text.charAt(i)); i++) {
            end += text.charAt(i) == '\t' ? CODE_INDENT - end % CODE_INDENT : 1;
        }
        return end - column;
    }
}
