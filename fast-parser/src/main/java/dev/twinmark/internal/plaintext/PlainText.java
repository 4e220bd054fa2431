package dev.twinmark.internal.plaintext;

import dev.twinmark.Alert;
import dev.twinmark.CodeBlock;
import dev.twinmark.Document;
import dev.twinmark.FootnoteDefinition;
import dev.twinmark.HtmlBlock;
import dev.twinmark.HtmlInline;
import dev.twinmark.Inline;
import dev.twinmark.ListBlock;
import dev.twinmark.ListItem;
import dev.twinmark.MathBlock;
import dev.twinmark.Node;
import dev.twinmark.SoftBreak;
import dev.twinmark.SoftBreakMode;
import dev.twinmark.Text;
import dev.twinmark.internal.NodeFactory;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.walk.Cursor;
import dev.twinmark.internal.walk.FlatText;
import dev.twinmark.internal.walk.Lines;
import dev.twinmark.internal.walk.Output;
import dev.twinmark.internal.walk.Spellings;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Writes the words of a tree. Blocks are set apart by a blank line, items keep a marker, and cells are separated by
 * tabs. The tags of raw HTML, URLs, definitions, thematic breaks and front matter are left out.
 */
public final class PlainText {
    private static final NodeFactory NODES = NodeFactory.get();

    private final Output out;
    private final Lines lines;
    private final char softBreak;
    /** Whether a blank line is owed, should anything more be written. */
    private boolean gap;

    private PlainText(Options options, Output out) {
        this.out = out;
        this.lines = new Lines(out);
        this.softBreak = options.softBreak() == SoftBreakMode.SPACE ? ' ' : '\n';
    }

    public static void write(Document document, Options options, Output out) {
        PlainText text = new PlainText(options, out);
        for (Cursor at = new Cursor(document); at.next(); ) {
            if (at.entering()) {
                text.enter(at);
            } else {
                text.leave(at);
            }
        }
    }

    /** The words of one node, without a final LF. Containers add no markers. */
    public static String of(Node root) {
        StringJoiner blocks = new StringJoiner("\n");
        for (Cursor at = new Cursor(root); at.next(); ) {
            String words = at.entering() ? words(at.node(), '\n') : null;
            if (words != null) {
                at.skipChildren();
                boolean endsLine = at.node() instanceof CodeBlock || at.node() instanceof MathBlock;
                if (!words.isEmpty()) {
                    blocks.add(endsLine ? words.substring(0, words.length() - 1) : words);
                }
            }
        }
        return blocks.toString();
    }

    /** The words of a node, or null if it holds blocks or is not shown. */
    private static @Nullable String words(Node node, char softBreak) {
        return switch (NODES.typeOf(node)) {
            case PARAGRAPH, HEADING, TABLE_CELL -> inlines(node, softBreak);
            case CODE_BLOCK -> ((CodeBlock) node).literal();
            case MATH_BLOCK -> ((MathBlock) node).literal();
            case HTML_BLOCK -> HtmlWords.of(((HtmlBlock) node).literal());
            case TABLE -> table(node);
            case TABLE_ROW -> row(node);
            default -> node instanceof Inline ? inlines(node, softBreak) : null;
        };
    }

    private void enter(Cursor at) {
        Node node = at.node();
        out.at(node);
        switch (NODES.typeOf(node)) {
            case ALERT -> {
                payGap();
                lines.line(Spellings.title(((Alert) node).type()));
            }
            case LIST_ITEM -> item((ListBlock) at.ancestor(1), (ListItem) node, at.index());
            case FOOTNOTE_DEFINITION -> {
                payGap();
                lines.open("[^" + ((FootnoteDefinition) node).label() + "]: ", "    ");
            }
            default -> {
                String words = words(node, softBreak);
                if (words != null) {
                    leaf(at, words);
                }
            }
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
            case LIST_BLOCK, ALERT, CONTAINER -> endBlock(at);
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
        lines.open(marker + checkbox, Strings.repeat(" ", marker.length()));
    }

    /** The characters of a node's inlines. A tag such as {@code <br>} keeps the words round it apart. */
    private static String inlines(Node root, char softBreak) {
        StringBuilder text = new StringBuilder();
        String owed = "";
        for (Cursor at = new Cursor(root); at.next(); ) {
            Node node = at.node();
            if (!at.entering() || node.childCount() > 0) {
                continue;
            }
            String words = node instanceof SoftBreak
                    ? String.valueOf(softBreak)
                    : node instanceof Text plain ? plain.literal() : FlatText.alt(node);
            if (node instanceof HtmlInline) {
                owed = owed.equals("\n") || HtmlWords.separator(words).isEmpty() ? owed : HtmlWords.separator(words);
            } else if (owed.isEmpty()) {
                text.append(words);
            } else if (!Strings.isBlank(words)) {
                while (text.length() > 0 && Ascii.isSpaceOrLineEnd(text.charAt(text.length() - 1))) {
                    text.setLength(text.length() - 1);
                }
                text.append(text.length() == 0 ? "" : owed).append(Strings.stripLeading(words));
                owed = "";
            }
        }
        return text.toString();
    }

    private static String table(Node table) {
        StringJoiner rows = new StringJoiner("\n");
        table.children().forEach(row -> rows.add(row(row)));
        return rows.toString();
    }

    private static String row(Node row) {
        StringJoiner cells = new StringJoiner("\t");
        for (Node cell : row.children()) {
            cells.add(
                    cell.childCount() == 0
                            ? ""
                            : inlines(cell, ' ').replace('\t', ' ').replace('\n', ' '));
        }
        return cells.toString();
    }
}
