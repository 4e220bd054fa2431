package dev.twinmark.internal.html;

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
import dev.twinmark.Inline;
import dev.twinmark.InlineMath;
import dev.twinmark.Link;
import dev.twinmark.LinkKind;
import dev.twinmark.ListBlock;
import dev.twinmark.ListItem;
import dev.twinmark.MathBlock;
import dev.twinmark.Node;
import dev.twinmark.Paragraph;
import dev.twinmark.Span;
import dev.twinmark.TableCell;
import dev.twinmark.TableRow;
import dev.twinmark.Text;
import dev.twinmark.internal.NodeFactory;
import dev.twinmark.internal.walk.Cursor;
import dev.twinmark.internal.walk.FlatText;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Hands each kind of node to its markup. */
final class NodeWriter {
    private static final NodeFactory NODES = NodeFactory.get();

    private final Markup markup;
    private final HtmlBuffer out;
    private final BlockMarkup blocks;
    private final InlineMarkup inlines;
    private final Footnotes footnotes;
    private final FootnoteMarkup notes;
    /** A span that ends after this is from another document. */
    private final int sourceLength;

    /** The id of the heading about to be entered, or the empty string. */
    String headingId = "";
    /** Whether a paragraph that is the root of the walk, or a child of the document, is written without tags. */
    boolean bareAtTop;

    /** The item whose checkbox goes into the paragraph that comes next. */
    private @Nullable ListItem dueCheckbox;

    /** The footnote being written, until its links back have been. */
    private Footnotes.@Nullable Note openNote;
    /** The index of that footnote's last child that is rendered. */
    private int lastInNote;

    NodeWriter(Markup markup, Footnotes footnotes, FootnoteMarkup notes, int sourceLength) {
        this.markup = markup;
        this.out = markup.out;
        this.blocks = markup.blocks;
        this.inlines = markup.inlines;
        this.footnotes = footnotes;
        this.notes = notes;
        this.sourceLength = sourceLength;
    }

    static boolean isRenderedInPlace(Node block) {
        return !(block instanceof Definition || block instanceof FootnoteDefinition || block instanceof FrontMatter);
    }

    void enter(Cursor at) {
        Node node = at.node();
        markup.tags.setNode(node);
        if (node instanceof Inline) {
            enterInline(at, node);
            return;
        }
        if (markup.rendering.sourcePositions()) {
            Span span = node.span();
            markup.tags.setSpan(span.end() <= sourceLength ? span.start() : -1, span.end());
        }
        switch (NODES.typeOf(node)) {
            case PARAGRAPH -> {
                blocks.openParagraph(isBare(at));
                writeDueCheckbox();
            }
            case HEADING -> blocks.openHeading(((Heading) node).level(), headingId);
            case THEMATIC_BREAK -> blocks.thematicBreak();
            case CODE_BLOCK -> {
                blocks.openCode(((CodeBlock) node).info());
                out.escaped(((CodeBlock) node).literal());
                blocks.closeCode();
            }
            case MATH_BLOCK -> {
                blocks.openMath();
                out.escaped(((MathBlock) node).literal());
                blocks.closeCode();
            }
            case HTML_BLOCK -> markup.rawHtml.block(((HtmlBlock) node).literal());
            case BLOCK_QUOTE -> blocks.openQuote();
            case ALERT -> blocks.openAlert(((Alert) node).type());
            case CONTAINER -> blocks.openContainer(((Container) node).name());
            case LIST_BLOCK -> blocks.openList(((ListBlock) node).ordered(), ((ListBlock) node).startNumber());
            case LIST_ITEM -> openItem((ListItem) node, (ListBlock) at.ancestor(1));
            case TABLE -> blocks.openTable();
            case TABLE_ROW -> blocks.openRow();
            case TABLE_CELL -> blocks.openCell(isHeader(at), ((TableCell) node).alignment());
            case FOOTNOTE_DEFINITION -> notes.openNote(Objects.requireNonNull(openNote));
            default -> {}
        }
    }

    private void openItem(ListItem item, ListBlock list) {
        boolean inParagraph = !list.tight() && item.childCount() > 0 && item.child(0) instanceof Paragraph;
        blocks.openItem(inParagraph ? ListItem.Task.NONE : item.task());
        dueCheckbox = inParagraph && item.task() != ListItem.Task.NONE ? item : null;
    }

    /** Writes the checkbox of a loose item, if the paragraph that has just been entered is its first. */
    void writeDueCheckbox() {
        if (dueCheckbox != null) {
            markup.tags.setNode(dueCheckbox);
            markup.ancestors.leaveOut(1);
            blocks.checkbox(dueCheckbox.task());
            markup.ancestors.leaveOut(0);
            dueCheckbox = null;
        }
    }

    private void enterInline(Cursor at, Node node) {
        switch (NODES.typeOf(node)) {
            case TEXT -> out.escaped(((Text) node).literal());
            case SOFT_BREAK -> inlines.softBreak();
            case HARD_BREAK -> inlines.hardBreak();
            case CODE_SPAN -> {
                inlines.open(InlineMarkup.CODE);
                out.escaped(((CodeSpan) node).literal());
                inlines.close(InlineMarkup.CODE);
            }
            case INLINE_MATH -> {
                inlines.openMath(((InlineMath) node).display());
                out.escaped(((InlineMath) node).literal());
                inlines.close(InlineMarkup.CODE);
            }
            case EMPHASIS -> inlines.open(InlineMarkup.EMPHASIS);
            case STRONG -> inlines.open(InlineMarkup.STRONG);
            case STRIKETHROUGH -> inlines.open(InlineMarkup.STRIKETHROUGH);
            case MARK -> inlines.open(InlineMarkup.MARK);
            case INSERTION -> inlines.open(InlineMarkup.INSERTION);
            case LINK -> {
                Link link = (Link) node;
                inlines.openLink(
                        markup.destinations.of(link, link.destination()),
                        link.title(),
                        link.kind() == LinkKind.AUTOLINK);
            }
            case IMAGE -> {
                Image image = (Image) node;
                inlines.image(markup.destinations.of(image, image.destination()), FlatText.alt(image), image.title());
                at.skipChildren();
            }
            case HTML_INLINE -> markup.rawHtml.inline(((HtmlInline) node).literal());
            case FOOTNOTE_REFERENCE -> footnoteReference((FootnoteReference) node);
            default -> {}
        }
    }

    void leave(Cursor at) {
        Node node = at.node();
        switch (NODES.typeOf(node)) {
            case PARAGRAPH -> leaveParagraph(at);
            case HEADING -> blocks.closeHeading(((Heading) node).level());
            case BLOCK_QUOTE -> blocks.closeQuote();
            case ALERT -> blocks.closeAlert();
            case CONTAINER -> blocks.closeContainer();
            case LIST_BLOCK -> blocks.closeList(((ListBlock) node).ordered());
            case LIST_ITEM -> blocks.closeItem();
            case TABLE -> blocks.closeTable();
            case TABLE_ROW -> blocks.closeRow();
            case TABLE_CELL -> blocks.closeCell(isHeader(at));
            case FOOTNOTE_DEFINITION -> leaveNote();
            case EMPHASIS -> inlines.close(InlineMarkup.EMPHASIS);
            case STRONG -> inlines.close(InlineMarkup.STRONG);
            case STRIKETHROUGH -> inlines.close(InlineMarkup.STRIKETHROUGH);
            case MARK -> inlines.close(InlineMarkup.MARK);
            case INSERTION -> inlines.close(InlineMarkup.INSERTION);
            case LINK -> inlines.closeLink();
            default -> {}
        }
    }

    private boolean isBare(Cursor paragraph) {
        if (paragraph.depth() == 0 || paragraph.ancestor(1) instanceof Document) {
            return bareAtTop;
        }
        return paragraph.ancestor(1) instanceof ListItem && ((ListBlock) paragraph.ancestor(2)).tight();
    }

    private static boolean isHeader(Cursor cell) {
        return ((TableRow) cell.ancestor(1)).header();
    }

    private void leaveParagraph(Cursor at) {
        if (openNote != null && at.depth() == 1 && at.index() == lastInNote && !inlines.isClosedToLinks()) {
            out.character(' ');
            notes.linksBack(openNote);
            openNote = null;
        }
        blocks.closeParagraph(isBare(at));
    }

    void beginNote(Footnotes.Note note, FootnoteDefinition definition) {
        openNote = note;
        lastInNote = definition.childCount() - 1;
        while (lastInNote >= 0 && !isRenderedInPlace(definition.child(lastInNote))) {
            lastInNote--;
        }
    }

    private void leaveNote() {
        if (openNote != null && !inlines.isClosedToLinks()) {
            out.startLine();
            notes.linksBack(openNote);
        }
        notes.closeNote();
    }

    private void footnoteReference(FootnoteReference reference) {
        Footnotes.Use use = footnotes.useOf(reference);
        if (use == null) {
            out.escaped("[^" + reference.label() + "]");
        } else {
            notes.reference(use, !inlines.isClosedToLinks());
        }
    }
}
