package dev.twinmark.internal.stream;

import dev.twinmark.Block;
import dev.twinmark.Definition;
import dev.twinmark.Link;
import dev.twinmark.ListBlock;
import dev.twinmark.ListItem;
import dev.twinmark.Node;
import dev.twinmark.SoftBreak;
import dev.twinmark.Table;
import dev.twinmark.TableRow;
import dev.twinmark.Text;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.walk.Cursor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Shortens a passage so that more text would most likely be parsed after it just as after the whole. Every node keeps
 * its start and its end and loses its middle: blocks from a container, lines from code, words from a paragraph.
 */
final class Cuts {
    /** The characters kept at the start and the end of a node. */
    private static final int MARGIN = 16;

    /** The characters of inlines kept at the end of the text, where more of it is most likely to change something. */
    private static final int LIVE_MARGIN = 96;

    private static final int LEAST = 64;

    private record Cut(int from, int to, String filler) {}

    private final Passage passage;
    private final String text;
    private final int leafStart;
    private final List<Cut> cuts = new ArrayList<>();

    private Cuts(Passage passage) {
        this.passage = passage;
        this.text = passage.text();
        this.leafStart = passage.leaf().span().start();
    }

    /** The window, of which the passage is a reading, without what can be spared. */
    static String shorten(String window, Passage passage) {
        List<Cut> cuts = new Cuts(passage).find();
        StringBuilder shorter = new StringBuilder();
        int copied = 0;
        for (Cut cut : cuts) {
            int from = cut.from - passage.start();
            int to = cut.to - passage.start();
            if (from >= copied && to < window.length()) { // Otherwise it lies within an earlier cut.
                shorter.append(window, copied, from).append(cut.filler);
                copied = to;
            }
        }
        return shorter.append(window, copied, window.length()).toString();
    }

    private List<Cut> find() {
        cutBlocks(passage.blocks(), false, true);
        for (Node block : passage.blocks()) {
            for (Cursor at = new Cursor(block); at.next(); ) {
                if (at.entering() && at.node().span().end() - at.node().span().start() < LEAST) {
                    at.skipChildren();
                } else if (at.entering()) {
                    cut(at);
                }
            }
        }
        cuts.sort(Comparator.comparingInt(Cut::from));
        return cuts;
    }

    private void cut(Cursor at) {
        Node node = at.node();
        if (node instanceof Text || node instanceof Definition || node instanceof TableRow) {
            return;
        }
        int last = node.span().end() - MARGIN;
        if (node.childCount() == 0) {
            cutLiteral(node.span().start(), last);
        } else if (node.child(0) instanceof Block) {
            Node list = node instanceof ListItem ? at.ancestor(1) : node;
            boolean table = node instanceof Table;
            cutBlocks(node.children(), table, !table && !(list instanceof ListBlock items && items.tight()));
        } else {
            cutInlines(node, Math.min(last, text.length() - LIVE_MARGIN));
        }
    }

    /** @param apart whether to leave a blank line, which keeps a list loose and two paragraphs two */
    private void cutBlocks(List<Node> blocks, boolean table, boolean apart) {
        // Where the text ends, the last block may yet turn out to be part of the one before.
        int keep = !blocks.isEmpty() && blocks.get(blocks.size() - 1).span().end() >= leafStart ? 2 : 1;
        if (blocks.size() < keep + 2) {
            return;
        }
        int from = table
                ? passage.lineStart(blocks.get(1).span().start())
                : text.indexOf('\n', blocks.get(0).span().end()) + 1;
        int kept = blocks.get(blocks.size() - keep).span().start();
        int to = passage.lineStart(kept);
        if (from > 0 && from < to) {
            cuts.add(new Cut(from, to, apart ? text.substring(to, kept).concat("\n") : ""));
        }
    }

    /** Keeps the first line, which may be a fence, and cuts whole lines if it can. */
    private void cutLiteral(int start, int last) {
        int firstEnd = text.indexOf('\n', start);
        int lastStart = Math.max(start, text.lastIndexOf('\n', last));
        if (firstEnd >= 0) {
            add(firstEnd, lastStart);
        }
        add(characterStart(lastStart + MARGIN), characterStart(last));
    }

    private int characterStart(int at) {
        return at > 0 && at < text.length() && Character.isLowSurrogate(text.charAt(at)) ? at - 1 : at;
    }

    /** Cuts between two places in the node's own text, so that whatever lies between them goes whole. */
    private void cutInlines(Node node, int last) {
        int from = Integer.MAX_VALUE;
        int to = 0;
        for (Node child : node.children()) {
            int first = Math.max(child.span().start(), node.span().start() + MARGIN);
            int end = Math.min(child.span().end(), last);
            for (int at = first; at <= end; at++) {
                if (child instanceof Text ? at > child.span().start() && isPlainAt(at) : isStartOfUnit(child, at)) {
                    from = Math.min(from, at);
                    to = at;
                }
            }
        }
        add(from, to);
    }

    /** Whether a node starts here that is read alike whatever comes before it. */
    private static boolean isStartOfUnit(Node child, int at) {
        return (child instanceof SoftBreak || child instanceof Link)
                && at == child.span().start();
    }

    private boolean isPlainAt(int at) {
        char before = text.charAt(at - 1);
        return before == ' ' || (isPlain(before) && isPlain(text.charAt(at)) && characterStart(at) == at);
    }

    private static boolean isPlain(char c) {
        return c >= 0x80 || Ascii.isAlphanumeric(c);
    }

    private void add(int from, int to) {
        if (to > from && to - from >= LEAST) {
            cuts.add(new Cut(from, to, ""));
        }
    }
}
