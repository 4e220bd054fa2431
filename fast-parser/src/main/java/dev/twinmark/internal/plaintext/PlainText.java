package dev.twinmark.internal.plaintext;

import dev.twinmark.Alert;
import dev.twinmark.CodeBlock;
import dev.twinmark.Document;
import dev.twinmark.FootnoteDefinition;
import dev.twinmark.ListBlock;
import dev.twinmark.ListItem;
import dev.twinmark.MathBlock;
import dev.twinmark.Node;
import dev.twinmark.SoftBreakMode;
import dev.twinmark.internal.NodeFactory;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.walk.Cursor;
import dev.twinmark.internal.walk.FlatText;
import dev.twinmark.internal.walk.Lines;
import dev.twinmark.internal.walk.Spellings;
import java.util.StringJoiner;

/**
 * Writes the words of a tree. Blocks are set apart by a blank line, items keep a marker, and cells are separated by
 * tabs. Raw HTML, URLs, definitions, thematic breaks and front matter are left out.
 */
public final class PlainText {
    private static final NodeFactory NODES = NodeFactory.get();

    private final Lines lines;
    private final char softBreak;
    /** Whether a blank line is owed, should anything more be written. */
    private boolean gap;

    private PlainText(Document document, Options options) {
        this.lines = new Lines(document, options);
        this.softBreak = options.softBreak() == SoftBreakMode.SPACE ? ' ' : '\n';
    }

    public static String render(Document document, Options options) {
        PlainText text = new PlainText(document, options);
        for (Cursor at = new Cursor(document); at.next(); ) {
            if (at.entering()) {
                text.enter(at);
            } else {
                text.leave(at);
            }
        }
        return text.lines.toString();
    }

    private void enter(Cursor at) {
        Node node = at.node();
        lines.at(node);
        switch (NODES.typeOf(node)) {
            case PARAGRAPH, HEADING -> leaf(at, FlatText.plain(node, softBreak));
            case CODE_BLOCK -> leaf(at, ((CodeBlock) node).literal());
            case MATH_BLOCK -> leaf(at, ((MathBlock) node).literal());
            case TABLE -> leaf(at, table(node));
            case ALERT -> {
                payGap();
                lines.line(Spellings.title(((Alert) node).type()));
            }
            case LIST_ITEM -> item((ListBlock) at.ancestor(1), (ListItem) node, at.index());
            case FOOTNOTE_DEFINITION -> {
                payGap();
                lines.open("[^" + ((FootnoteDefinition) node).label() + "]: ", "    ");
            }
            default -> {}
        }
    }

    private void leave(Cursor at) {
        switch (NODES.typeOf(at.node())) {
            case LIST_ITEM -> {
                lines.close();
                gap = !((ListBlock) at.ancestor(1)).tight();
            }
            case FOOTNOTE_DEFINITION -> {
                lines.close();
                endBlock(at);
            }
            case LIST_BLOCK, ALERT -> endBlock(at);
            default -> {}
        }
    }

    private void leaf(Cursor at, String text) {
        at.skipChildren();
        if (!text.isEmpty()) {
            payGap();
            lines.lines("", text);
            endBlock(at);
        }
    }

    private void endBlock(Cursor at) {
        gap = !(at.ancestor(1) instanceof ListItem && ((ListBlock) at.ancestor(2)).tight());
    }

    private void payGap() {
        if (gap) {
            lines.line("");
            gap = false;
        }
    }

    private void item(ListBlock list, ListItem item, int index) {
        String marker = list.ordered() ? ((long) list.startNumber() + index) + ". " : "- ";
        String checkbox = switch (item.task()) {
            case NONE -> "";
            case UNCHECKED -> "[ ] ";
            case CHECKED -> "[x] ";
        };
        payGap();
        lines.open(marker + checkbox, " ".repeat(marker.length()));
    }

    private static String table(Node table) {
        StringJoiner rows = new StringJoiner("\n");
        for (Node row : table.children()) {
            StringJoiner cells = new StringJoiner("\t");
            for (Node cell : row.children()) {
                cells.add(FlatText.plain(cell, ' ').replace('\t', ' ').replace('\n', ' '));
            }
            rows.add(cells.toString());
        }
        return rows.toString();
    }
}
