package dev.twinmark.internal.mdast;

import dev.twinmark.Alert;
import dev.twinmark.CodeBlock;
import dev.twinmark.CodeSpan;
import dev.twinmark.Container;
import dev.twinmark.CustomBlock;
import dev.twinmark.CustomInline;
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
import dev.twinmark.LinkKind;
import dev.twinmark.ListBlock;
import dev.twinmark.ListItem;
import dev.twinmark.MathBlock;
import dev.twinmark.Node;
import dev.twinmark.Position;
import dev.twinmark.SoftBreak;
import dev.twinmark.Span;
import dev.twinmark.TableCell;
import dev.twinmark.Text;
import dev.twinmark.internal.NodeFactory;
import dev.twinmark.internal.NodeType;
import dev.twinmark.internal.lexical.Escapes;
import dev.twinmark.internal.lexical.Labels;
import dev.twinmark.internal.walk.Cursor;
import dev.twinmark.internal.walk.FlatText;
import dev.twinmark.internal.walk.Output;
import dev.twinmark.internal.walk.Spellings;
import dev.twinmark.internal.walk.TreeDefinitions;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a tree as JSON in the form of mdast, the syntax tree of the unified ecosystem. */
public final class Mdast {
    private static final NodeFactory NODES = NodeFactory.get();
    private static final Set<NodeType> PARENTS = EnumSet.of(
            NodeType.DOCUMENT,
            NodeType.PARAGRAPH,
            NodeType.HEADING,
            NodeType.BLOCK_QUOTE,
            NodeType.ALERT,
            NodeType.CONTAINER,
            NodeType.LIST_BLOCK,
            NodeType.LIST_ITEM,
            NodeType.TABLE,
            NodeType.TABLE_ROW,
            NodeType.TABLE_CELL,
            NodeType.FOOTNOTE_DEFINITION,
            NodeType.CUSTOM_BLOCK,
            NodeType.EMPHASIS,
            NodeType.STRONG,
            NodeType.STRIKETHROUGH,
            NodeType.MARK,
            NodeType.INSERTION,
            NodeType.LINK,
            NodeType.CUSTOM_INLINE);

    private final Output output;
    private final StringBuilder out;
    private final Document document;
    private final TreeDefinitions definitions;
    private final MdastSpans spans;
    private final MdastCode code;
    /** How much had been written when the last node was entered. */
    private long lengthAtEntry;

    private Mdast(Document document, Output output) {
        this.output = output;
        this.out = output.buffer();
        this.document = document;
        this.definitions = new TreeDefinitions(document);
        this.spans = new MdastSpans(document);
        this.code = new MdastCode(document);
    }

    public static void write(Document document, Output output) {
        Mdast json = new Mdast(document, output);
        for (Cursor at = new Cursor(document); at.next(); ) {
            if (isText(at.node())) {
                json.textRun(at);
            } else if (at.entering()) {
                json.enter(at);
            } else {
                json.leave(at);
            }
            output.drain();
        }
        json.out.append('\n');
    }

    private static boolean isText(Node node) {
        return node instanceof Text || node instanceof SoftBreak;
    }

    /** In mdast soft breaks are part of the text round them, so the first node of a run writes all of it. */
    private void textRun(Cursor at) {
        Node parent = at.ancestor(1);
        if (!at.entering() || (at.index() > 0 && isText(parent.child(at.index() - 1)))) {
            return;
        }
        StringBuilder value = new StringBuilder();
        Node last = at.node();
        for (int i = at.index(); i < parent.childCount() && isText(parent.child(i)); i++) {
            last = parent.child(i);
            value.append(last instanceof Text text ? text.literal() : "\n");
        }
        out.append(at.index() > 0 ? ",{" : "{");
        type("text").field("value", value.toString());
        position(spans.spanOfRun(at.node(), last));
        out.append('}');
    }

    private void enter(Cursor at) {
        lengthAtEntry = output.length();
        out.append(at.index() > 0 ? ",{" : "{");
        spans.track(at);
        code.track(at);
        fields(at);
        if (PARENTS.contains(NODES.typeOf(at.node()))) {
            out.append(",\"children\":[");
            if (at.node() instanceof Alert alert) {
                out.append(MdastData.titleOf(alert)).append(alert.childCount() > 0 ? "," : "");
            }
        } else {
            at.skipChildren();
        }
    }

    private void leave(Cursor at) {
        if (PARENTS.contains(NODES.typeOf(at.node()))) {
            out.append(']');
        }
        position(spans.span(at));
        spans.track(at);
        code.track(at);
        out.append('}');
        if (isPadding(at)) {
            output.at(at.node());
            output.charge(output.length() - lengthAtEntry);
        }
    }

    private static boolean isPadding(Cursor at) {
        Span span = at.node().span();
        return at.node() instanceof TableCell
                && at.node().childCount() == 0
                && span.isPresent()
                && span.start() == at.ancestor(1).span().end();
    }

    private void fields(Cursor at) {
        Node node = at.node();
        switch (NODES.typeOf(node)) {
            case DOCUMENT -> type("root");
            case PARAGRAPH -> type("paragraph");
            case HEADING -> type("heading").field("depth", ((Heading) node).level());
            case THEMATIC_BREAK -> type("thematicBreak");
            case CODE_BLOCK -> codeBlock((CodeBlock) node);
            case HTML_BLOCK -> type("html").lines(((HtmlBlock) node).literal());
            case DEFINITION -> {
                Definition definition = (Definition) node;
                type("definition").linkLabel(definition.label()).target(definition.destination(), definition.title());
            }
            case BLOCK_QUOTE -> type("blockquote");
            case ALERT ->
                type("blockquote")
                        .field("alert", ((Alert) node).type().name().toLowerCase(Locale.ROOT))
                        .data(MdastData.of((Alert) node));
            case CONTAINER -> {
                Container container = (Container) node;
                type("containerDirective")
                        .field("name", container.name())
                        .field("title", orNull(container.title()))
                        .data(MdastData.of(container));
            }
            case LIST_BLOCK -> list((ListBlock) node);
            case LIST_ITEM -> item((ListBlock) at.ancestor(1), (ListItem) node);
            case TABLE -> type("table").alignments(node.child(0));
            case TABLE_ROW -> type("tableRow");
            case TABLE_CELL -> type("tableCell");
            case FOOTNOTE_DEFINITION -> type("footnoteDefinition").linkLabel(((FootnoteDefinition) node).label());
            case FOOTNOTE_REFERENCE -> type("footnoteReference").linkLabel(((FootnoteReference) node).label());
            case MATH_BLOCK -> {
                String value = withoutLastLineEnding(((MathBlock) node).literal());
                type("math").field("meta", null).field("value", value).data(MdastData.ofMathBlock(value));
            }
            case FRONT_MATTER ->
                type(((FrontMatter) node).format().name().toLowerCase(Locale.ROOT))
                        .lines(((FrontMatter) node).literal());
            case CUSTOM_BLOCK -> type("customBlock").field("name", ((CustomBlock) node).name());
            case CUSTOM_INLINE -> type("customInline").field("name", ((CustomInline) node).name());
            case HARD_BREAK -> type("break");
            case CODE_SPAN -> type("inlineCode").field("value", code.of((CodeSpan) node));
            case EMPHASIS -> type("emphasis");
            case STRONG -> type("strong");
            case STRIKETHROUGH -> type("delete");
            case MARK -> type("mark").data(MdastData.ofElement("mark"));
            case INSERTION -> type("insert").data(MdastData.ofElement("ins"));
            case LINK -> {
                Link link = (Link) node;
                link("link", link.kind(), link.label(), link.destination(), link.title());
            }
            case IMAGE -> {
                Image image = (Image) node;
                link("image", image.kind(), image.label(), image.destination(), image.title());
                field("alt", FlatText.alt(image));
            }
            case HTML_INLINE -> type("html").field("value", ((HtmlInline) node).literal());
            case INLINE_MATH -> {
                InlineMath math = (InlineMath) node;
                type("inlineMath")
                        .field("value", math.literal())
                        .field("display", math.display())
                        .data(MdastData.of(math));
            }
            case TEXT, SOFT_BREAK -> throw new AssertionError("Text is written in runs");
        }
    }

    private void codeBlock(CodeBlock block) {
        String language = block.language();
        int meta = language.length();
        while (meta < block.info().length() && block.info().charAt(meta) <= ' ') {
            meta++;
        }
        type("code")
                .field("lang", orNull(language))
                .field("meta", orNull(block.info().substring(meta)));
        lines(block.literal());
    }

    /** mdast splits looseness in two: blank lines between the items of a list, and between the blocks of an item. */
    private void list(ListBlock list) {
        boolean spread =
                !list.tight() && (spans.hasGap(list) || list.children().stream().noneMatch(spans::hasGap));
        type("list").field("ordered", list.ordered()).field("start", list.ordered() ? list.startNumber() : null);
        field("spread", spread);
    }

    private void item(ListBlock list, ListItem item) {
        type("listItem").field("spread", !list.tight() && spans.hasGap(item));
        field("checked", item.task() == ListItem.Task.NONE ? null : item.task() == ListItem.Task.CHECKED);
    }

    private void alignments(Node header) {
        out.append(",\"align\":[");
        for (int i = 0; i < header.childCount(); i++) {
            out.append(i > 0 ? "," : "");
            value(orNull(Spellings.align(((TableCell) header.child(i)).alignment())));
        }
        out.append(']');
    }

    /** A reference holds no URL in mdast, so one that the document does not define is written as a plain link. */
    private void link(String type, LinkKind kind, String label, String destination, String title) {
        if (kind != LinkKind.WIKI && definitions.define(label, destination, title)) {
            type(type + "Reference")
                    .linkLabel(label)
                    .field("referenceType", kind.name().toLowerCase(Locale.ROOT));
        } else {
            type(type).target(destination, title);
        }
    }

    private Mdast linkLabel(String label) {
        return field("identifier", Labels.normalize(label))
                .field("label", Spellings.decoded(label, Escapes.Backslash.ESCAPES));
    }

    private void target(String destination, String title) {
        field("url", destination).field("title", orNull(title));
    }

    private void lines(String literal) {
        field("value", withoutLastLineEnding(literal));
    }

    private static String withoutLastLineEnding(String literal) {
        return literal.substring(0, Math.max(0, literal.length() - 1));
    }

    private void data(String json) {
        out.append(",\"data\":").append(json);
    }

    private void position(Span span) {
        if (span.isPresent()) {
            point(",\"position\":{\"start\":", span.start());
            point(",\"end\":", span.end());
            out.append('}');
        }
    }

    private void point(String before, int offset) {
        Position position = document.position(offset);
        out.append(before).append("{\"line\":").append(position.line());
        out.append(",\"column\":").append(position.column());
        out.append(",\"offset\":").append(offset).append('}');
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }

    private Mdast type(String type) {
        out.append("\"type\":");
        value(type);
        return this;
    }

    private Mdast field(String name, @Nullable Object value) {
        out.append(",\"").append(name).append("\":");
        value(value);
        return this;
    }

    private void value(@Nullable Object value) {
        if (value instanceof String text) {
            JsonStrings.append(out, text);
        } else {
            out.append(value);
        }
    }
}
