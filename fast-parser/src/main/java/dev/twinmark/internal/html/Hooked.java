package dev.twinmark.internal.html;

import dev.twinmark.Alert;
import dev.twinmark.BlockQuote;
import dev.twinmark.CodeBlock;
import dev.twinmark.CodeSpan;
import dev.twinmark.Definition;
import dev.twinmark.Document;
import dev.twinmark.Emphasis;
import dev.twinmark.FrontMatter;
import dev.twinmark.HardBreak;
import dev.twinmark.Heading;
import dev.twinmark.HtmlBlock;
import dev.twinmark.HtmlInline;
import dev.twinmark.Link;
import dev.twinmark.ListBlock;
import dev.twinmark.ListItem;
import dev.twinmark.Paragraph;
import dev.twinmark.SoftBreak;
import dev.twinmark.Strikethrough;
import dev.twinmark.Strong;
import dev.twinmark.Table;
import dev.twinmark.TableCell;
import dev.twinmark.TableRow;
import dev.twinmark.Text;
import dev.twinmark.ThematicBreak;
import dev.twinmark.internal.block.Blocks;
import dev.twinmark.internal.inline.Marks;
import java.util.Set;

/**
 * The kinds of record and mark that have to become nodes, because a hook is to see them. An item, a row and a cell are
 * written with their list or table, as is a paragraph that may hold its item's checkbox. A hook on text needs all the
 * inlines of a block.
 *
 * @param blocks a bit for each kind in {@link Blocks}
 * @param marks a bit for each kind in {@link Marks}
 */
public record Hooked(long blocks, long marks, boolean allInlines, boolean document) {
    public static Hooked by(Set<Class<?>> rendered, boolean providesAttributes, boolean needsAncestors) {
        long blocks = providesAttributes ? ~bit(Blocks.CLOSE) & ~bit(Blocks.DEFINITION) : 0;
        long marks = 0;
        boolean allInlines = false;
        boolean document = needsAncestors;
        for (Class<?> type : rendered) {
            blocks |= blockKinds(type);
            marks |= markKinds(type);
            allInlines |= type == Text.class || type == SoftBreak.class;
            document |= type == Document.class;
        }
        return new Hooked(blocks, marks, allInlines, document);
    }

    boolean block(int kind) {
        return (blocks & bit(kind)) != 0;
    }

    boolean mark(int kind) {
        return (marks & bit(kind)) != 0;
    }

    private static long bit(int kind) {
        return 1L << kind;
    }

    private static long blockKinds(Class<?> type) {
        return kindIf(type == Paragraph.class, Blocks.PARAGRAPH)
                | kindIf(type == Heading.class, Blocks.ATX)
                | kindIf(type == Heading.class, Blocks.SETEXT)
                | kindIf(type == ThematicBreak.class, Blocks.BREAK)
                | kindIf(type == CodeBlock.class, Blocks.INDENTED_CODE)
                | kindIf(type == CodeBlock.class, Blocks.FENCED_CODE)
                | kindIf(type == HtmlBlock.class, Blocks.HTML)
                | kindIf(type == FrontMatter.class, Blocks.FRONT_MATTER)
                | kindIf(type == Definition.class, Blocks.DEFINITION)
                | kindIf(type == BlockQuote.class || type == Alert.class, Blocks.QUOTE)
                | kindIf(type == ListBlock.class || type == ListItem.class || type == Paragraph.class, Blocks.LIST)
                | kindIf(type == Table.class || type == TableRow.class || type == TableCell.class, Blocks.TABLE);
    }

    private static long markKinds(Class<?> type) {
        return kindIf(type == HardBreak.class, Marks.HARD_BREAK)
                | kindIf(type == CodeSpan.class, Marks.CODE)
                | kindIf(type == HtmlInline.class, Marks.HTML)
                | kindIf(type == Emphasis.class, Marks.EMPHASIS)
                | kindIf(type == Strong.class, Marks.STRONG)
                | kindIf(type == Strikethrough.class, Marks.STRIKE)
                | kindIf(type == Link.class, Marks.LINK)
                | kindIf(type == Link.class, Marks.ADDRESS);
    }

    private static long kindIf(boolean hooked, int kind) {
        return hooked ? bit(kind) : 0;
    }
}
