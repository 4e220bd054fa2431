package dev.twinmark.equivalence.compare;

import dev.twinmark.Alert;
import dev.twinmark.CodeBlock;
import dev.twinmark.CodeSpan;
import dev.twinmark.Container;
import dev.twinmark.Definition;
import dev.twinmark.Emphasis;
import dev.twinmark.FootnoteDefinition;
import dev.twinmark.FootnoteReference;
import dev.twinmark.FrontMatter;
import dev.twinmark.HardBreak;
import dev.twinmark.Heading;
import dev.twinmark.HtmlBlock;
import dev.twinmark.HtmlInline;
import dev.twinmark.Image;
import dev.twinmark.InlineMath;
import dev.twinmark.Link;
import dev.twinmark.ListBlock;
import dev.twinmark.ListItem;
import dev.twinmark.MathBlock;
import dev.twinmark.Node;
import dev.twinmark.Strikethrough;
import dev.twinmark.Strong;
import dev.twinmark.TableCell;
import dev.twinmark.TableRow;
import dev.twinmark.Text;
import dev.twinmark.ThematicBreak;
import java.util.List;

/** The fast parser's tree as a {@link Shape}, read through its public accessors. */
final class FastShapes {
    private FastShapes() {}

    static Shape of(Node node) {
        return new Shape(
                node.getClass().getSimpleName(),
                attributes(node).stream().map(String::valueOf).toList(),
                node.span().start(),
                node.span().end(),
                node.children().stream().map(FastShapes::of).toList());
    }

    private static List<Object> attributes(Node node) {
        if (node instanceof Text n) {
            return List.of(n.literal());
        }
        if (node instanceof Heading n) {
            return List.of(n.level(), n.style());
        }
        if (node instanceof ThematicBreak n) {
            return List.of(n.marker());
        }
        if (node instanceof CodeBlock n) {
            return List.of(n.fence(), n.info(), n.literal());
        }
        if (node instanceof HtmlBlock n) {
            return List.of(n.literal());
        }
        if (node instanceof Definition n) {
            return List.of(n.label(), n.destination(), n.title());
        }
        if (node instanceof ListBlock n) {
            return List.of(n.marker(), n.ordered() ? n.startNumber() : "", n.tight() ? "tight" : "loose");
        }
        if (node instanceof ListItem n) {
            return List.of(n.task());
        }
        if (node instanceof TableRow n) {
            return List.of(n.header() ? "header" : "body");
        }
        if (node instanceof TableCell n) {
            return List.of(n.alignment());
        }
        if (node instanceof FootnoteDefinition n) {
            return List.of(n.label());
        }
        if (node instanceof Alert n) {
            return List.of(n.type());
        }
        if (node instanceof MathBlock n) {
            return List.of(n.literal());
        }
        if (node instanceof FrontMatter n) {
            return List.of(n.format(), n.literal());
        }
        if (node instanceof Container n) {
            return List.of(n.name(), n.title());
        }
        if (node instanceof HardBreak n) {
            return List.of(n.style());
        }
        if (node instanceof CodeSpan n) {
            return List.of(n.literal());
        }
        if (node instanceof Emphasis n) {
            return List.of(n.delimiter());
        }
        if (node instanceof Strong n) {
            return List.of(n.delimiter());
        }
        if (node instanceof Link n) {
            return List.of(n.kind(), n.label(), n.destination(), n.title());
        }
        if (node instanceof Image n) {
            return List.of(n.kind(), n.label(), n.destination(), n.title());
        }
        if (node instanceof HtmlInline n) {
            return List.of(n.literal());
        }
        if (node instanceof Strikethrough n) {
            return List.of(n.delimiter());
        }
        if (node instanceof FootnoteReference n) {
            return List.of(n.label());
        }
        if (node instanceof InlineMath n) {
            return List.of(n.display() ? "display" : "inline", n.literal());
        }
        return List.of();
    }
}
