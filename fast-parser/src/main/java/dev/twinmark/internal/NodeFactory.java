package dev.twinmark.internal;

import dev.twinmark.Alert;
import dev.twinmark.BlockQuote;
import dev.twinmark.CodeBlock;
import dev.twinmark.CodeSpan;
import dev.twinmark.Container;
import dev.twinmark.CustomBlock;
import dev.twinmark.CustomInline;
import dev.twinmark.Definition;
import dev.twinmark.Document;
import dev.twinmark.Emphasis;
import dev.twinmark.FootnoteDefinition;
import dev.twinmark.FootnoteReference;
import dev.twinmark.FrontMatter;
import dev.twinmark.HardBreak;
import dev.twinmark.Heading;
import dev.twinmark.HtmlBlock;
import dev.twinmark.HtmlInline;
import dev.twinmark.Image;
import dev.twinmark.Inline;
import dev.twinmark.InlineMath;
import dev.twinmark.Insertion;
import dev.twinmark.Link;
import dev.twinmark.LinkKind;
import dev.twinmark.ListBlock;
import dev.twinmark.ListItem;
import dev.twinmark.Mark;
import dev.twinmark.MathBlock;
import dev.twinmark.Node;
import dev.twinmark.Paragraph;
import dev.twinmark.SoftBreak;
import dev.twinmark.Strikethrough;
import dev.twinmark.Strong;
import dev.twinmark.Table;
import dev.twinmark.TableCell;
import dev.twinmark.TableRow;
import dev.twinmark.Text;
import dev.twinmark.ThematicBreak;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The internal packages' way to the constructors of nodes, which are not public. Nothing is checked and arrays are
 * adopted, so the caller must not touch one again. Keep the instance in a static final field: calls then inline.
 */
public abstract class NodeFactory {
    private static volatile @Nullable NodeFactory installed;

    /** Called once, by the initialiser of the implementation. */
    protected static void install(NodeFactory factory) {
        installed = factory;
    }

    public static NodeFactory get() {
        try {
            // It is private to the package of the nodes. Shrinkers and native images follow a constant name.
            Class.forName("dev.twinmark.Nodes");
        } catch (ClassNotFoundException e) {
            throw new LinkageError("The library is incomplete", e);
        }
        return Objects.requireNonNull(installed);
    }

    public abstract NodeType typeOf(Node node);

    /** Names and values in turn: all that a node holds besides its span and children. */
    public abstract Object[] properties(Node node);

    /** The tree that a document's source was parsed to, before any edit; empty if it was built by hand. */
    public abstract Document parsed(Document document);

    /** A copy of a hook's node in which it and all its descendants have the given span. */
    public abstract Inline respan(Inline node, int start, int end);

    /** A copy of a hook's node with a span. Descendants that lie within that keep theirs, and the others get it too. */
    public abstract Node place(Node node, int start, int end);

    /** The document spans all of its source, which it keeps for lines and columns. */
    public abstract Document document(String source, Node[] children);

    public abstract Paragraph paragraph(int start, int end, Node[] children);

    public abstract Heading heading(int start, int end, int level, Heading.Style style, Node[] children);

    public abstract ThematicBreak thematicBreak(int start, int end, char marker);

    public abstract CodeBlock codeBlock(int start, int end, String literal, String info, String fence);

    public abstract HtmlBlock htmlBlock(int start, int end, String literal);

    public abstract Definition definition(int start, int end, String label, String destination, String title);

    public abstract BlockQuote blockQuote(int start, int end, Node[] children);

    public abstract ListBlock listBlock(
            int start, int end, char marker, int startNumber, boolean tight, Node[] children);

    public abstract ListItem listItem(int start, int end, ListItem.Task task, Node[] children);

    public abstract Table table(int start, int end, Node[] children);

    public abstract TableRow tableRow(int start, int end, boolean header, Node[] children);

    public abstract TableCell tableCell(int start, int end, TableCell.Alignment alignment, Node[] children);

    public abstract FootnoteDefinition footnoteDefinition(int start, int end, String label, Node[] children);

    public abstract Alert alert(int start, int end, Alert.Type type, Node[] children);

    public abstract MathBlock mathBlock(int start, int end, String literal);

    public abstract FrontMatter frontMatter(int start, int end, FrontMatter.Format format, String literal);

    public abstract Container container(int start, int end, String name, String title, Node[] children);

    public abstract CustomBlock customBlock(int start, int end, String name, Node[] children);

    public abstract Text text(int start, int end, String literal);

    public abstract SoftBreak softBreak(int start, int end);

    public abstract HardBreak hardBreak(int start, int end, HardBreak.Style style);

    public abstract CodeSpan codeSpan(int start, int end, String literal);

    public abstract Emphasis emphasis(int start, int end, char delimiter, Node[] children);

    public abstract Strong strong(int start, int end, char delimiter, Node[] children);

    public abstract Strikethrough strikethrough(int start, int end, String delimiter, Node[] children);

    public abstract Mark mark(int start, int end, Node[] children);

    public abstract Insertion insertion(int start, int end, Node[] children);

    public abstract Link link(
            int start, int end, String destination, String title, LinkKind kind, String label, Node[] children);

    public abstract Image image(
            int start, int end, String destination, String title, LinkKind kind, String label, Node[] children);

    public abstract HtmlInline htmlInline(int start, int end, String literal);

    public abstract InlineMath inlineMath(int start, int end, String literal, boolean display);

    public abstract FootnoteReference footnoteReference(int start, int end, String label);

    public abstract CustomInline customInline(int start, int end, String name, Node[] children);
}
