package dev.twinmark.explain;

import dev.twinmark.explain.internal.Words;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Alert;
import dev.twinmark.model.tree.Block.Alignment;
import dev.twinmark.model.tree.Block.Container;
import dev.twinmark.model.tree.Block.Definition;
import dev.twinmark.model.tree.Block.FencedCode;
import dev.twinmark.model.tree.Block.FootnoteDefinition;
import dev.twinmark.model.tree.Block.FrontMatter;
import dev.twinmark.model.tree.Block.Heading;
import dev.twinmark.model.tree.Block.ListBlock;
import dev.twinmark.model.tree.Block.ListItem;
import dev.twinmark.model.tree.Block.TableCell;
import dev.twinmark.model.tree.Block.TableRow;
import dev.twinmark.model.tree.Block.Task;
import dev.twinmark.model.tree.Inline.CodeSpan;
import dev.twinmark.model.tree.Inline.FootnoteReference;
import dev.twinmark.model.tree.Inline.HtmlInline;
import dev.twinmark.model.tree.Inline.Image;
import dev.twinmark.model.tree.Inline.Link;
import dev.twinmark.model.tree.Inline.MathSpan;
import dev.twinmark.model.tree.Inline.Text;
import dev.twinmark.model.tree.Node;

/** What a node keeps, in a few words. */
final class NodeDetails {
    private NodeDetails() {}

    static String of(Node node) {
        return node instanceof Block block ? ofBlock(block) : ofInline(node);
    }

    private static String ofBlock(Block block) {
        if (block instanceof Heading heading) {
            return "level " + heading.level() + ", " + Words.of(heading.style());
        } else if (block instanceof ListBlock list) {
            return (list.ordered() ? "ordered from " + list.start() : "bullet")
                    + (list.tight() ? ", tight" : ", loose");
        } else if (block instanceof ListItem item && item.task() != Task.NONE) {
            return Words.of(item.task()) + " task";
        } else if (block instanceof FencedCode code && !code.info().isEmpty()) {
            return Words.quoted(code.info());
        } else if (block instanceof Definition definition) {
            return "[" + Words.shortened(definition.label()) + "] "
                    + target(definition.destination(), definition.title());
        } else if (block instanceof TableRow row && row.header()) {
            return "header";
        } else if (block instanceof TableCell cell && cell.alignment() != Alignment.NONE) {
            return Words.of(cell.alignment());
        } else if (block instanceof FootnoteDefinition footnote) {
            return Words.quoted(footnote.label());
        } else if (block instanceof Alert alert) {
            return Words.of(alert.type());
        } else if (block instanceof Container container) {
            return Words.quoted(container.name())
                    + (container.title().isEmpty() ? "" : ", title " + Words.quoted(container.title()));
        } else if (block instanceof FrontMatter matter) {
            return matter.format().name();
        }
        return "";
    }

    private static String ofInline(Node inline) {
        if (inline instanceof Text text) {
            return Words.quoted(text.literal());
        } else if (inline instanceof CodeSpan code) {
            return Words.quoted(code.literal());
        } else if (inline instanceof HtmlInline html) {
            return Words.quoted(html.literal());
        } else if (inline instanceof MathSpan math) {
            return Words.quoted(math.literal());
        } else if (inline instanceof Link link) {
            return Words.of(link.kind()) + ", " + target(link.destination(), link.title());
        } else if (inline instanceof Image image) {
            return Words.of(image.kind()) + ", " + target(image.destination(), image.title());
        } else if (inline instanceof FootnoteReference reference) {
            return Words.quoted(reference.label());
        }
        return "";
    }

    private static String target(String destination, String title) {
        return "to " + Words.quoted(destination) + (title.isEmpty() ? "" : ", title " + Words.quoted(title));
    }
}
