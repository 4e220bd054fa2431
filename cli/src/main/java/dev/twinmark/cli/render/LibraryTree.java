package dev.twinmark.cli.render;

import dev.twinmark.Alert;
import dev.twinmark.Document;
import dev.twinmark.FrontMatter;
import dev.twinmark.HardBreak;
import dev.twinmark.Heading;
import dev.twinmark.LinkKind;
import dev.twinmark.ListItem;
import dev.twinmark.Node;
import dev.twinmark.TableCell;
import dev.twinmark.internal.NodeFactory;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Inline;

/** Copies the model's tree into the library's classes, spans included, so that the library's writers can take it. */
final class LibraryTree {
    private static final NodeFactory NODES = NodeFactory.get();

    private LibraryTree() {}

    static Document of(Block.Document document) {
        return NODES.document(document.source(), children(document));
    }

    private static Node[] children(dev.twinmark.model.tree.Node parent) {
        Node[] copies = new Node[parent.children().size()];
        for (int i = 0; i < copies.length; i++) {
            var child = parent.children().get(i);
            int start = child.span().start();
            int end = child.span().end();
            copies[i] = child instanceof Block block
                    ? block(block, start, end, children(child))
                    : inline((Inline) child, start, end, children(child));
        }
        return copies;
    }

    private static Node block(Block block, int start, int end, Node[] children) {
        if (block instanceof Block.Paragraph) {
            return NODES.paragraph(start, end, children);
        } else if (block instanceof Block.Heading n) {
            return NODES.heading(
                    start, end, n.level(), Heading.Style.valueOf(n.style().name()), children);
        } else if (block instanceof Block.ThematicBreak n) {
            return NODES.thematicBreak(start, end, n.marker());
        } else if (block instanceof Block.IndentedCode n) {
            return NODES.codeBlock(start, end, n.literal(), "", "");
        } else if (block instanceof Block.FencedCode n) {
            return NODES.codeBlock(start, end, n.literal(), n.info(), n.fence());
        } else if (block instanceof Block.HtmlBlock n) {
            return NODES.htmlBlock(start, end, n.literal());
        } else if (block instanceof Block.Definition n) {
            return NODES.definition(start, end, n.label(), n.destination(), n.title());
        } else if (block instanceof Block.BlockQuote) {
            return NODES.blockQuote(start, end, children);
        } else if (block instanceof Block.ListBlock n) {
            return NODES.listBlock(start, end, n.marker(), n.ordered() ? n.start() : 1, n.tight(), children);
        } else if (block instanceof Block.ListItem n) {
            return NODES.listItem(start, end, ListItem.Task.valueOf(n.task().name()), children);
        } else if (block instanceof Block.Table) {
            return NODES.table(start, end, children);
        } else if (block instanceof Block.TableRow n) {
            return NODES.tableRow(start, end, n.header(), children);
        } else if (block instanceof Block.TableCell n) {
            return NODES.tableCell(
                    start, end, TableCell.Alignment.valueOf(n.alignment().name()), children);
        } else if (block instanceof Block.FootnoteDefinition n) {
            return NODES.footnoteDefinition(start, end, n.label(), children);
        } else if (block instanceof Block.Alert n) {
            return NODES.alert(start, end, Alert.Type.valueOf(n.type().name()), children);
        } else if (block instanceof Block.MathBlock n) {
            return NODES.mathBlock(start, end, n.literal());
        } else if (block instanceof Block.FrontMatter n) {
            return NODES.frontMatter(
                    start, end, FrontMatter.Format.valueOf(n.format().name()), n.literal());
        } else if (block instanceof Block.Container n) {
            return NODES.container(start, end, n.name(), n.title(), children);
        }
        throw new IllegalArgumentException("the library has no node for " + block.getClass());
    }

    private static Node inline(Inline inline, int start, int end, Node[] children) {
        if (inline instanceof Inline.Text n) {
            return NODES.text(start, end, n.literal());
        } else if (inline instanceof Inline.SoftBreak) {
            return NODES.softBreak(start, end);
        } else if (inline instanceof Inline.HardBreak n) {
            return NODES.hardBreak(start, end, HardBreak.Style.valueOf(n.style().name()));
        } else if (inline instanceof Inline.CodeSpan n) {
            return NODES.codeSpan(start, end, n.literal());
        } else if (inline instanceof Inline.Emphasis n) {
            return NODES.emphasis(start, end, n.delimiter(), children);
        } else if (inline instanceof Inline.Strong n) {
            return NODES.strong(start, end, n.delimiter(), children);
        } else if (inline instanceof Inline.Link n) {
            return NODES.link(
                    start,
                    end,
                    n.destination(),
                    n.title(),
                    LinkKind.valueOf(n.kind().name()),
                    n.label(),
                    children);
        } else if (inline instanceof Inline.Image n) {
            return NODES.image(
                    start,
                    end,
                    n.destination(),
                    n.title(),
                    LinkKind.valueOf(n.kind().name()),
                    n.label(),
                    children);
        } else if (inline instanceof Inline.HtmlInline n) {
            return NODES.htmlInline(start, end, n.literal());
        } else if (inline instanceof Inline.Strikethrough n) {
            return NODES.strikethrough(start, end, n.delimiter(), children);
        } else if (inline instanceof Inline.Mark) {
            return NODES.mark(start, end, children);
        } else if (inline instanceof Inline.Insertion) {
            return NODES.insertion(start, end, children);
        } else if (inline instanceof Inline.FootnoteReference n) {
            return NODES.footnoteReference(start, end, n.label());
        } else if (inline instanceof Inline.MathSpan n) {
            return NODES.inlineMath(start, end, n.literal(), n.display());
        }
        throw new IllegalArgumentException("the library has no node for " + inline.getClass());
    }
}
