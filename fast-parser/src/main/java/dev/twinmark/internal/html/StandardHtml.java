package dev.twinmark.internal.html;

import dev.twinmark.Alert;
import dev.twinmark.CodeBlock;
import dev.twinmark.CodeSpan;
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
import dev.twinmark.internal.Options;
import dev.twinmark.internal.RenderOptions;
import dev.twinmark.internal.walk.Cursor;
import dev.twinmark.internal.walk.FlatText;
import dev.twinmark.internal.walk.Spans;
import dev.twinmark.internal.walk.Spellings;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The HTML of each kind of node, as docs/tree.md and docs/extensions.md define it. */
final class StandardHtml {
    private static final NodeFactory NODES = NodeFactory.get();
    private static final String OMITTED = "<!-- raw HTML omitted -->";
    private static final String MATH_DISPLAY = "language-math math-display";

    private final StringBuilder out;
    private final TagWriter tags;
    private final Document document;
    private final Options options;
    private final boolean sourcePositions;
    /** Whether a paragraph at the top level is written without tags. */
    private final boolean unwrap;

    /** The id of the heading about to be entered, or the empty string. */
    String headingId = "";
    /** The length of the output after the last {@code <li>} and its checkbox. */
    private int itemContentStart = -1;
    /** Made at the first reference, so that documents without one pay nothing. */
    private @Nullable Footnotes footnotes;
    /** The footnote being written, until its links back have been. */
    private Footnotes.@Nullable Note openNote;
    /** The index of that footnote's last child that is rendered. */
    private int lastInNote;

    StandardHtml(StringBuilder out, TagWriter tags, Document document, Options options, RenderOptions rendering) {
        this.out = out;
        this.tags = tags;
        this.document = document;
        this.options = options;
        this.sourcePositions = rendering.sourcePositions();
        this.unwrap = rendering.unwrapParagraph()
                && document.children().stream()
                                .filter(StandardHtml::isRenderedInPlace)
                                .count()
                        == 1;
    }

    private static boolean isRenderedInPlace(Node block) {
        return !(block instanceof Definition || block instanceof FootnoteDefinition || block instanceof FrontMatter);
    }

    void enter(Cursor at) {
        Node node = at.node();
        switch (NODES.typeOf(node)) {
            case DOCUMENT, DEFINITION, FRONT_MATTER, CUSTOM_BLOCK, CUSTOM_INLINE -> {}
            case PARAGRAPH -> enterParagraph(at);
            case HEADING ->
                closeBlockTag(
                        openBlockTag("h" + ((Heading) node).level()).attributeUnlessEmpty("id", headingId), node, ">");
            case THEMATIC_BREAK -> closeBlockTag(openBlockTag("hr"), node, " />\n");
            case CODE_BLOCK -> codeBlock((CodeBlock) node);
            case MATH_BLOCK -> preformatted(node, MATH_DISPLAY, ((MathBlock) node).literal());
            case HTML_BLOCK -> htmlBlock(((HtmlBlock) node).literal());
            case BLOCK_QUOTE -> closeBlockTag(openBlockTag("blockquote"), node, ">\n");
            case ALERT -> enterAlert((Alert) node);
            case LIST_BLOCK -> enterList((ListBlock) node);
            case LIST_ITEM -> enterItem((ListItem) node);
            case TABLE -> closeBlockTag(openBlockTag("table"), node, ">\n");
            case TABLE_ROW -> closeBlockTag(openBlockTag("tr"), node, ">\n");
            case TABLE_CELL ->
                closeBlockTag(
                        openBlockTag(cellTag(at))
                                .attributeUnlessEmpty("align", Spellings.align(((TableCell) node).alignment())),
                        node,
                        ">");
            case FOOTNOTE_DEFINITION ->
                openBlockTag("li")
                        .attribute("id", "fn-" + Objects.requireNonNull(openNote).id)
                        .close(node, ">\n");
            case TEXT -> HtmlEscapes.text(out, ((Text) node).literal());
            case SOFT_BREAK -> softBreak(node);
            case HARD_BREAK -> tags.open("br").close(node, " />\n");
            case CODE_SPAN -> code(node, "", ((CodeSpan) node).literal());
            case INLINE_MATH -> inlineMath((InlineMath) node);
            case EMPHASIS -> tags.open("em").close(node, ">");
            case STRONG -> tags.open("strong").close(node, ">");
            case STRIKETHROUGH -> tags.open("del").close(node, ">");
            case LINK -> enterLink((Link) node);
            case IMAGE -> {
                image((Image) node);
                at.skipChildren();
            }
            case HTML_INLINE -> htmlInline(((HtmlInline) node).literal());
            case FOOTNOTE_REFERENCE -> footnoteReference((FootnoteReference) node);
        }
    }

    void leave(Cursor at) {
        Node node = at.node();
        switch (NODES.typeOf(node)) {
            case PARAGRAPH -> leaveParagraph(at);
            case HEADING -> out.append("</h").append(((Heading) node).level()).append(">\n");
            case BLOCK_QUOTE -> line("</blockquote>");
            case ALERT -> line("</div>");
            case LIST_BLOCK -> line(((ListBlock) node).ordered() ? "</ol>" : "</ul>");
            case LIST_ITEM -> out.append("</li>\n");
            case TABLE -> line("</table>");
            case TABLE_ROW -> line("</tr>");
            case TABLE_CELL -> out.append("</").append(cellTag(at)).append(">\n");
            case FOOTNOTE_DEFINITION -> leaveNote();
            case EMPHASIS -> out.append("</em>");
            case STRONG -> out.append("</strong>");
            case STRIKETHROUGH -> out.append("</del>");
            case LINK -> out.append("</a>");
            default -> {}
        }
    }

    void newLine() {
        if (!out.isEmpty() && out.charAt(out.length() - 1) != '\n') {
            out.append('\n');
        }
    }

    void line(String html) {
        newLine();
        out.append(html).append('\n');
    }

    private TagWriter openBlockTag(String name) {
        newLine();
        return tags.open(name);
    }

    private void closeBlockTag(TagWriter tag, Node node, String ending) {
        if (sourcePositions) {
            tag.attributeUnlessEmpty("data-sourcepos", Spans.sourcepos(document, node));
        }
        tag.close(node, ending);
    }

    private boolean hasTags(Cursor paragraph) {
        Node parent = paragraph.ancestor(1);
        return parent instanceof ListItem
                ? !((ListBlock) paragraph.ancestor(2)).tight()
                : !(unwrap && parent instanceof Document);
    }

    private void enterParagraph(Cursor at) {
        if (hasTags(at)) {
            closeBlockTag(openBlockTag("p"), at.node(), ">");
        } else if (out.length() != itemContentStart) {
            newLine();
        }
    }

    private void leaveParagraph(Cursor at) {
        if (openNote != null && at.depth() == 1 && at.index() == lastInNote) {
            out.append(' ');
            linksBack(openNote);
        }
        if (hasTags(at)) {
            out.append("</p>\n");
        }
    }

    private void codeBlock(CodeBlock block) {
        String language = block.language();
        preformatted(block, language.isEmpty() ? "" : "language-" + language, block.literal());
    }

    private void preformatted(Node node, String cssClass, String literal) {
        closeBlockTag(openBlockTag("pre"), node, ">");
        code(node, cssClass, literal);
        out.append("</pre>\n");
    }

    private void inlineMath(InlineMath math) {
        code(math, math.display() ? MATH_DISPLAY : "language-math math-inline", math.literal());
    }

    private void code(Node node, String cssClass, String literal) {
        tags.open("code").attributeUnlessEmpty("class", cssClass).close(node, ">");
        HtmlEscapes.text(out, literal);
        out.append("</code>");
    }

    private void htmlBlock(String literal) {
        newLine();
        switch (options.rawHtml()) {
            case ESCAPE -> {
                out.append("<p>");
                HtmlEscapes.text(out, literal.substring(0, Math.max(0, literal.length() - 1)));
                out.append("</p>\n");
            }
            case OMIT -> line(OMITTED);
            case ALLOW -> HtmlEscapes.filteredHtml(out, literal, options.tagfilter() ? literal.length() : 0);
        }
    }

    private void htmlInline(String literal) {
        switch (options.rawHtml()) {
            case ESCAPE -> HtmlEscapes.text(out, literal);
            case OMIT -> out.append(OMITTED);
            case ALLOW -> HtmlEscapes.filteredHtml(out, literal, options.tagfilter() ? 1 : 0);
        }
    }

    private void enterAlert(Alert alert) {
        String type = alert.type().name().toLowerCase(Locale.ROOT);
        closeBlockTag(openBlockTag("div").attribute("class", "markdown-alert markdown-alert-" + type), alert, ">\n");
        line("<p class=\"markdown-alert-title\">" + Spellings.title(alert.type()) + "</p>");
    }

    private void enterList(ListBlock list) {
        TagWriter tag = openBlockTag(list.ordered() ? "ol" : "ul");
        if (list.ordered() && list.startNumber() != 1) {
            tag.attribute("start", Integer.toString(list.startNumber()));
        }
        closeBlockTag(tag, list, ">\n");
    }

    private void enterItem(ListItem item) {
        closeBlockTag(openBlockTag("li"), item, ">");
        if (item.task() != ListItem.Task.NONE) {
            tags.open("input");
            if (item.task() == ListItem.Task.CHECKED) {
                tags.attribute("checked", "");
            }
            tags.attribute("disabled", "").attribute("type", "checkbox").close(item, "> ");
        }
        itemContentStart = out.length();
    }

    private static String cellTag(Cursor cell) {
        return ((TableRow) cell.ancestor(1)).header() ? "th" : "td";
    }

    private void softBreak(Node node) {
        switch (options.softBreak()) {
            case NEWLINE -> out.append('\n');
            case SPACE -> out.append(' ');
            case HARD_BREAK -> tags.open("br").close(node, " />\n");
        }
    }

    private void enterLink(Link link) {
        tags.open("a")
                .attribute("href", tags.url(link, link.destination()))
                .attributeUnlessEmpty("title", link.title())
                .close(link, ">");
    }

    private void image(Image image) {
        tags.open("img")
                .attribute("src", tags.url(image, image.destination()))
                .attribute("alt", FlatText.alt(image))
                .attributeUnlessEmpty("title", image.title())
                .close(image, " />");
    }

    /** The footnotes to write after the document. */
    List<Footnotes.Note> notes() {
        return footnotes == null && !options.footnotes()
                ? List.of()
                : footnotes().notes();
    }

    private Footnotes footnotes() {
        if (footnotes == null) {
            footnotes = new Footnotes(document);
        }
        return footnotes;
    }

    void beginNote(Footnotes.Note note) {
        openNote = note;
        lastInNote = note.definition.childCount() - 1;
        while (lastInNote >= 0 && !isRenderedInPlace(note.definition.child(lastInNote))) {
            lastInNote--;
        }
    }

    private void leaveNote() {
        if (openNote != null) {
            newLine();
            linksBack(openNote);
        }
        line("</li>");
    }

    private void footnoteReference(FootnoteReference reference) {
        Footnotes.Use use = footnotes().useOf(reference);
        if (use == null) {
            HtmlEscapes.text(out, "[^" + reference.label() + "]");
            return;
        }
        tags.open("sup").attribute("class", "footnote-ref").close(reference, "><a href=\"#fn-");
        HtmlEscapes.text(out, use.note().id);
        out.append("\" id=\"");
        HtmlEscapes.text(out, use.note().referenceId(use.ordinal()));
        out.append("\" data-footnote-ref>").append(use.note().number).append("</a></sup>");
    }

    private void linksBack(Footnotes.Note note) {
        for (int ordinal = 1; ordinal <= note.references; ordinal++) {
            out.append(ordinal == 1 ? "<a href=\"#" : " <a href=\"#");
            HtmlEscapes.text(out, note.referenceId(ordinal));
            out.append("\" class=\"footnote-backref\" data-footnote-backref aria-label=\"Back to content\">\u21A9");
            if (ordinal > 1) {
                out.append("<sup class=\"footnote-ref\">").append(ordinal).append("</sup>");
            }
            out.append("</a>");
        }
        openNote = null;
    }
}
