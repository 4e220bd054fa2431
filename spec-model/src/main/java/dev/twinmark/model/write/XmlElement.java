package dev.twinmark.model.write;

import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Alert;
import dev.twinmark.model.tree.Block.Alignment;
import dev.twinmark.model.tree.Block.BlockQuote;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.tree.Block.FencedCode;
import dev.twinmark.model.tree.Block.FootnoteDefinition;
import dev.twinmark.model.tree.Block.FrontMatter;
import dev.twinmark.model.tree.Block.Heading;
import dev.twinmark.model.tree.Block.HtmlBlock;
import dev.twinmark.model.tree.Block.IndentedCode;
import dev.twinmark.model.tree.Block.ListBlock;
import dev.twinmark.model.tree.Block.ListItem;
import dev.twinmark.model.tree.Block.MathBlock;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.Block.Table;
import dev.twinmark.model.tree.Block.TableCell;
import dev.twinmark.model.tree.Block.TableRow;
import dev.twinmark.model.tree.Block.Task;
import dev.twinmark.model.tree.Block.ThematicBreak;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Inline.CodeSpan;
import dev.twinmark.model.tree.Inline.Emphasis;
import dev.twinmark.model.tree.Inline.FootnoteReference;
import dev.twinmark.model.tree.Inline.HardBreak;
import dev.twinmark.model.tree.Inline.HtmlInline;
import dev.twinmark.model.tree.Inline.Image;
import dev.twinmark.model.tree.Inline.Link;
import dev.twinmark.model.tree.Inline.MathSpan;
import dev.twinmark.model.tree.Inline.SoftBreak;
import dev.twinmark.model.tree.Inline.Strikethrough;
import dev.twinmark.model.tree.Inline.Strong;
import dev.twinmark.model.tree.Inline.Text;
import dev.twinmark.model.tree.Node;
import java.util.Optional;

/** The element for a node, with its attributes and its text already escaped. */
record XmlElement(String name, String attributes, Optional<String> text) {
    static XmlElement of(Node node) {
        return node instanceof Block block ? ofBlock(block) : ofInline((Inline) node);
    }

    private static XmlElement ofBlock(Block block) {
        if (block instanceof Document) {
            return named("document").with("xmlns", "http://commonmark.org/xml/1.0");
        } else if (block instanceof Paragraph) {
            return named("paragraph");
        } else if (block instanceof Heading heading) {
            return named("heading").with("level", heading.level());
        } else if (block instanceof ThematicBreak) {
            return named("thematic_break");
        } else if (block instanceof IndentedCode code) {
            return named("code_block").preserving(code.literal());
        } else if (block instanceof FencedCode code) {
            return named("code_block").withUnlessEmpty("info", code.info()).preserving(code.literal());
        } else if (block instanceof HtmlBlock html) {
            return named("html_block").preserving(html.literal());
        } else if (block instanceof BlockQuote) {
            return named("block_quote");
        } else if (block instanceof ListBlock list) {
            return ofList(list).with("tight", list.tight());
        } else if (block instanceof ListItem item) {
            return item.task() == Task.NONE
                    ? named("item")
                    : named("tasklist").with("completed", item.task() == Task.CHECKED);
        } else if (block instanceof Table) {
            return named("table");
        } else if (block instanceof TableRow row) {
            return named(row.header() ? "table_header" : "table_row");
        } else if (block instanceof TableCell cell) {
            return named("table_cell")
                    .withUnlessEmpty(
                            "align", cell.alignment() == Alignment.NONE ? "" : Markup.lowerCase(cell.alignment()));
        } else if (block instanceof FootnoteDefinition footnote) {
            return named("footnote_definition").with("label", footnote.label());
        } else if (block instanceof Alert alert) {
            return named("alert").with("type", Markup.lowerCase(alert.type()));
        } else if (block instanceof Block.Container container) {
            return named("container").with("name", container.name()).withUnlessEmpty("title", container.title());
        } else if (block instanceof MathBlock math) {
            return named("math_block").preserving(math.literal());
        }
        FrontMatter matter = (FrontMatter) block;
        return named("front_matter")
                .withUnlessEmpty("format", matter.format() == Block.FrontMatterFormat.TOML ? "toml" : "")
                .preserving(matter.literal());
    }

    private static XmlElement ofList(ListBlock list) {
        return list.ordered()
                ? named("list")
                        .with("type", "ordered")
                        .with("start", list.start())
                        .with("delimiter", list.marker() == '.' ? "period" : "paren")
                : named("list").with("type", "bullet");
    }

    private static XmlElement ofInline(Inline inline) {
        if (inline instanceof Text text) {
            return named("text").holding(text.literal());
        } else if (inline instanceof SoftBreak) {
            return named("softbreak");
        } else if (inline instanceof HardBreak) {
            return named("linebreak");
        } else if (inline instanceof CodeSpan code) {
            return named("code").preserving(code.literal());
        } else if (inline instanceof Emphasis) {
            return named("emph");
        } else if (inline instanceof Strong) {
            return named("strong");
        } else if (inline instanceof Link link) {
            return named("link").with("destination", link.destination()).withUnlessEmpty("title", link.title());
        } else if (inline instanceof Image image) {
            return named("image").with("destination", image.destination()).withUnlessEmpty("title", image.title());
        } else if (inline instanceof HtmlInline html) {
            return named("html_inline").preserving(html.literal());
        } else if (inline instanceof Strikethrough) {
            return named("strikethrough");
        } else if (inline instanceof Inline.Mark) {
            return named("mark");
        } else if (inline instanceof Inline.Insertion) {
            return named("ins");
        } else if (inline instanceof MathSpan math) {
            return named("math").with("display", math.display()).preserving(math.literal());
        }
        return named("footnote_reference").with("label", ((FootnoteReference) inline).label());
    }

    private static XmlElement named(String name) {
        return new XmlElement(name, "", Optional.empty());
    }

    private XmlElement with(String attribute, Object value) {
        String escaped = escaped(value.toString()).replace("\t", "&#9;").replace("\n", "&#10;");
        return new XmlElement(name, attributes + " " + attribute + "=\"" + escaped + "\"", text);
    }

    private XmlElement withUnlessEmpty(String attribute, String value) {
        return value.isEmpty() ? this : with(attribute, value);
    }

    private XmlElement holding(String literal) {
        return new XmlElement(name, attributes, Optional.of(escaped(literal)));
    }

    private XmlElement preserving(String literal) {
        return with("xml:space", "preserve").holding(literal);
    }

    private static String escaped(String text) {
        StringBuilder allowed = new StringBuilder(text.length());
        text.chars().forEach(character -> allowed.append(isForbidden(character) ? '\uFFFD' : (char) character));
        return Markup.escaped(allowed.toString()).replace("\r", "&#13;");
    }

    private static boolean isForbidden(int character) {
        return character < ' ' ? character != '\t' && character != '\n' && character != '\r' : character >= 0xFFFE;
    }
}
