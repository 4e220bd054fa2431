package dev.twinmark.equivalence.compare;

import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Node;
import java.util.List;

/** The model's tree as a {@link Shape}. Only the rule that made a node is left out: the fast parser has none. */
final class ModelShapes {
    private ModelShapes() {}

    static Shape of(Node node) {
        return new Shape(
                kind(node),
                attributes(node).stream().map(String::valueOf).toList(),
                node.span().start(),
                node.span().end(),
                node.children().stream().map(ModelShapes::of).toList());
    }

    private static String kind(Node node) {
        if (node instanceof Block.IndentedCode || node instanceof Block.FencedCode) {
            return "CodeBlock";
        }
        return node instanceof Inline.MathSpan ? "InlineMath" : node.getClass().getSimpleName();
    }

    private static List<Object> attributes(Node node) {
        if (node instanceof Inline.Text n) {
            return List.of(n.literal());
        }
        if (node instanceof Block.Heading n) {
            return List.of(n.level(), n.style());
        }
        if (node instanceof Block.ThematicBreak n) {
            return List.of(n.marker());
        }
        if (node instanceof Block.IndentedCode n) {
            return List.of("", "", n.literal());
        }
        if (node instanceof Block.FencedCode n) {
            return List.of(n.fence(), n.info(), n.literal());
        }
        if (node instanceof Block.HtmlBlock n) {
            return List.of(n.literal());
        }
        if (node instanceof Block.Definition n) {
            return List.of(n.label(), n.destination(), n.title());
        }
        if (node instanceof Block.ListBlock n) {
            return List.of(n.marker(), n.ordered() ? n.start() : "", n.tight() ? "tight" : "loose");
        }
        if (node instanceof Block.ListItem n) {
            return List.of(n.task());
        }
        if (node instanceof Block.TableRow n) {
            return List.of(n.header() ? "header" : "body");
        }
        if (node instanceof Block.TableCell n) {
            return List.of(n.alignment());
        }
        if (node instanceof Block.FootnoteDefinition n) {
            return List.of(n.label());
        }
        if (node instanceof Block.Alert n) {
            return List.of(n.type());
        }
        if (node instanceof Block.MathBlock n) {
            return List.of(n.literal());
        }
        if (node instanceof Block.FrontMatter n) {
            return List.of(n.format(), n.literal());
        }
        if (node instanceof Block.Container n) {
            return List.of(n.name(), n.title());
        }
        if (node instanceof Inline.HardBreak n) {
            return List.of(n.style());
        }
        if (node instanceof Inline.CodeSpan n) {
            return List.of(n.literal());
        }
        if (node instanceof Inline.Emphasis n) {
            return List.of(n.delimiter());
        }
        if (node instanceof Inline.Strong n) {
            return List.of(n.delimiter());
        }
        if (node instanceof Inline.Link n) {
            return List.of(n.kind(), n.label(), n.destination(), n.title());
        }
        if (node instanceof Inline.Image n) {
            return List.of(n.kind(), n.label(), n.destination(), n.title());
        }
        if (node instanceof Inline.HtmlInline n) {
            return List.of(n.literal());
        }
        if (node instanceof Inline.Strikethrough n) {
            return List.of(n.delimiter());
        }
        if (node instanceof Inline.FootnoteReference n) {
            return List.of(n.label());
        }
        if (node instanceof Inline.MathSpan n) {
            return List.of(n.display() ? "display" : "inline", n.literal());
        }
        return List.of();
    }
}
