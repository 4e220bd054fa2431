package dev.twinmark.internal.xml;

import dev.twinmark.Alert;
import dev.twinmark.CodeBlock;
import dev.twinmark.CodeSpan;
import dev.twinmark.Container;
import dev.twinmark.Definition;
import dev.twinmark.Document;
import dev.twinmark.FootnoteDefinition;
import dev.twinmark.FootnoteReference;
import dev.twinmark.FrontMatter;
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
import dev.twinmark.TableCell;
import dev.twinmark.TableRow;
import dev.twinmark.Text;
import dev.twinmark.internal.NodeFactory;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.output.TreeBudget;
import dev.twinmark.internal.walk.Cursor;
import dev.twinmark.internal.walk.Output;
import dev.twinmark.internal.walk.Spans;
import dev.twinmark.internal.walk.Spellings;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes a tree as the XML of CommonMark.dtd, laid out as docs/tree.md says. */
public final class XmlWriter {
    private static final NodeFactory NODES = NodeFactory.get();
    /** Indentation stops growing here, which keeps the output linear in the depth. */
    private static final String DEEPEST_INDENT = Strings.repeat(" ", 40);

    private final StringBuilder out;

    private XmlWriter(StringBuilder out) {
        this.out = out;
    }

    public static void write(Document document, boolean sourcePositions, Output output) {
        XmlWriter xml = new XmlWriter(output.buffer());
        xml.out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!DOCTYPE document SYSTEM \"CommonMark.dtd\">\n");
        for (Cursor at = new Cursor(document); at.next(); output.drain()) {
            Node node = at.node();
            if (node instanceof Definition) {
                continue;
            }
            if (at.entering()) {
                long start = output.length();
                xml.indent(at).append('<').append(element(node));
                xml.attributeUnlessEmpty("sourcepos", sourcePositions ? Spans.sourcepos(document, node) : "");
                long attributes = output.length();
                xml.attributes(node);
                xml.content(node);
                if (TreeBudget.isReference(node) || TreeBudget.isPadding(at)) {
                    output.at(node);
                    output.charge(output.length() - (node instanceof TableCell ? start : attributes));
                }
            } else if (hasElements(node)) {
                xml.indent(at).append("</").append(element(node)).append(">\n");
            }
        }
    }

    private StringBuilder indent(Cursor at) {
        return out.append(DEEPEST_INDENT, 0, Math.min(2 * at.depth(), DEEPEST_INDENT.length()));
    }

    private static boolean hasElements(Node node) {
        for (int i = 0; i < node.childCount(); i++) {
            if (!(node.child(i) instanceof Definition)) {
                return true;
            }
        }
        return false;
    }

    private static String element(Node node) {
        return switch (NODES.typeOf(node)) {
            case LIST_BLOCK -> "list";
            case LIST_ITEM -> ((ListItem) node).task() == ListItem.Task.NONE ? "item" : "tasklist";
            case TABLE_ROW -> ((TableRow) node).header() ? "table_header" : "table_row";
            case SOFT_BREAK -> "softbreak";
            case HARD_BREAK -> "linebreak";
            case CODE_SPAN -> "code";
            case EMPHASIS -> "emph";
            case INLINE_MATH -> "math";
            case INSERTION -> "ins";
            default -> NODES.typeOf(node).name().toLowerCase(Locale.ROOT);
        };
    }

    private void attributes(Node node) {
        switch (NODES.typeOf(node)) {
            case DOCUMENT -> attribute("xmlns", "http://commonmark.org/xml/1.0");
            case HEADING -> attribute("level", ((Heading) node).level());
            case CODE_BLOCK -> attributeUnlessEmpty("info", ((CodeBlock) node).info());
            case LIST_BLOCK -> listAttributes((ListBlock) node);
            case LIST_ITEM -> {
                ListItem.Task task = ((ListItem) node).task();
                if (task != ListItem.Task.NONE) {
                    attribute("completed", task == ListItem.Task.CHECKED);
                }
            }
            case TABLE_CELL -> attributeUnlessEmpty("align", Spellings.align(((TableCell) node).alignment()));
            case FOOTNOTE_DEFINITION -> attribute("label", ((FootnoteDefinition) node).label());
            case FOOTNOTE_REFERENCE -> attribute("label", ((FootnoteReference) node).label());
            case ALERT -> attribute("type", ((Alert) node).type().name().toLowerCase(Locale.ROOT));
            case CONTAINER -> {
                attribute("name", ((Container) node).name());
                attributeUnlessEmpty("title", ((Container) node).title());
            }
            case FRONT_MATTER ->
                attributeUnlessEmpty("format", ((FrontMatter) node).format() == FrontMatter.Format.TOML ? "toml" : "");
            case INLINE_MATH -> attribute("display", ((InlineMath) node).display());
            case LINK -> target(((Link) node).destination(), ((Link) node).title());
            case IMAGE -> target(((Image) node).destination(), ((Image) node).title());
            default -> {}
        }
    }

    private void listAttributes(ListBlock list) {
        attribute("type", list.ordered() ? "ordered" : "bullet");
        if (list.ordered()) {
            attribute("start", list.startNumber());
            attribute("delimiter", list.marker() == '.' ? "period" : "paren");
        }
        attribute("tight", list.tight());
    }

    private void target(String destination, String title) {
        attribute("destination", destination);
        attributeUnlessEmpty("title", title);
    }

    private void content(Node node) {
        String literal = literal(node);
        if (literal == null) {
            out.append(hasElements(node) ? ">\n" : " />\n");
            return;
        }
        out.append(node instanceof Text ? ">" : " xml:space=\"preserve\">");
        escape(literal, /* inAttribute= */ false);
        out.append("</").append(element(node)).append(">\n");
    }

    private static @Nullable String literal(Node node) {
        return switch (NODES.typeOf(node)) {
            case TEXT -> ((Text) node).literal();
            case CODE_SPAN -> ((CodeSpan) node).literal();
            case HTML_INLINE -> ((HtmlInline) node).literal();
            case INLINE_MATH -> ((InlineMath) node).literal();
            case CODE_BLOCK -> ((CodeBlock) node).literal();
            case HTML_BLOCK -> ((HtmlBlock) node).literal();
            case MATH_BLOCK -> ((MathBlock) node).literal();
            case FRONT_MATTER -> ((FrontMatter) node).literal();
            default -> null;
        };
    }

    private void attributeUnlessEmpty(String name, String value) {
        if (!value.isEmpty()) {
            attribute(name, value);
        }
    }

    private void attribute(String name, Object value) {
        out.append(' ').append(name).append("=\"");
        escape(value.toString(), /* inAttribute= */ true);
        out.append('"');
    }

    private void escape(String text, boolean inAttribute) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\r' -> out.append("&#13;");
                case '\t' -> out.append(inAttribute ? "&#9;" : "\t");
                case '\n' -> out.append(inAttribute ? "&#10;" : "\n");
                default -> out.append(c < ' ' || c > '\uFFFD' ? '\uFFFD' : c);
            }
        }
    }
}
