package dev.twinmark;

import dev.twinmark.internal.NodeFactory;
import dev.twinmark.internal.NodeType;
import dev.twinmark.internal.walk.Cursor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Lends this package's constructors to the internal packages. */
final class Nodes extends NodeFactory {
    static {
        install(new Nodes());
    }

    private Nodes() {}

    @Override
    public NodeType typeOf(Node node) {
        return node.nodeType;
    }

    @Override
    public Object[] properties(Node node) {
        return node.properties();
    }

    @Override
    public Document parsed(Document document) {
        return document.parsed();
    }

    @Override
    public Inline respan(Inline node, int start, int end) {
        Node[] children = Trees.rewrite(node, (child, ancestors) -> List.of(child.copy(start, end, child.children)));
        return (Inline) node.copy(start, end, children);
    }

    @Override
    public Node place(Node node, int start, int end) {
        Deque<List<Node>> open = new ArrayDeque<>(List.of(new ArrayList<>()));
        for (Cursor at = new Cursor(node); at.next(); ) {
            Node next = at.node();
            boolean kept = at.depth() > 0 && next.start >= start && next.end <= end;
            if (!at.entering()) {
                Node placed = kept ? next : next.copy(start, end, open.pop().toArray(Node.NO_CHILDREN));
                open.element().add(placed);
            } else if (kept) {
                at.skipChildren();
            } else {
                open.push(new ArrayList<>());
            }
        }
        return open.element().get(0);
    }

    @Override
    public Document document(String source, Node[] children) {
        return new Document(0, source.length(), new SourceLines(source), children, children);
    }

    @Override
    public Paragraph paragraph(int start, int end, Node[] children) {
        return new Paragraph(start, end, children);
    }

    @Override
    public Heading heading(int start, int end, int level, Heading.Style style, Node[] children) {
        return new Heading(start, end, level, style, children);
    }

    @Override
    public ThematicBreak thematicBreak(int start, int end, char marker) {
        return new ThematicBreak(start, end, marker);
    }

    @Override
    public CodeBlock codeBlock(int start, int end, String literal, String info, String fence) {
        return new CodeBlock(start, end, literal, info, fence);
    }

    @Override
    public HtmlBlock htmlBlock(int start, int end, String literal) {
        return new HtmlBlock(start, end, literal);
    }

    @Override
    public Definition definition(int start, int end, String label, String destination, String title) {
        return new Definition(start, end, label, destination, title);
    }

    @Override
    public BlockQuote blockQuote(int start, int end, Node[] children) {
        return new BlockQuote(start, end, children);
    }

    @Override
    public ListBlock listBlock(int start, int end, char marker, int startNumber, boolean tight, Node[] children) {
        return new ListBlock(start, end, marker, startNumber, tight, children);
    }

    @Override
    public ListItem listItem(int start, int end, ListItem.Task task, Node[] children) {
        return new ListItem(start, end, task, children);
    }

    @Override
    public Table table(int start, int end, Node[] children) {
        return new Table(start, end, children);
    }

    @Override
    public TableRow tableRow(int start, int end, boolean header, Node[] children) {
        return new TableRow(start, end, header, children);
    }

    @Override
    public TableCell tableCell(int start, int end, TableCell.Alignment alignment, Node[] children) {
        return new TableCell(start, end, alignment, children);
    }

    @Override
    public FootnoteDefinition footnoteDefinition(int start, int end, String label, Node[] children) {
        return new FootnoteDefinition(start, end, label, children);
    }

    @Override
    public Alert alert(int start, int end, Alert.Type type, Node[] children) {
        return new Alert(start, end, type, children);
    }

    @Override
    public MathBlock mathBlock(int start, int end, String literal) {
        return new MathBlock(start, end, literal);
    }

    @Override
    public FrontMatter frontMatter(int start, int end, FrontMatter.Format format, String literal) {
        return new FrontMatter(start, end, format, literal);
    }

    @Override
    public Container container(int start, int end, String name, String title, Node[] children) {
        return new Container(start, end, name, title, children);
    }

    @Override
    public CustomBlock customBlock(int start, int end, String name, Node[] children) {
        return new CustomBlock(start, end, name, children);
    }

    @Override
    public Text text(int start, int end, String literal) {
        return new Text(start, end, literal);
    }

    @Override
    public SoftBreak softBreak(int start, int end) {
        return new SoftBreak(start, end);
    }

    @Override
    public HardBreak hardBreak(int start, int end, HardBreak.Style style) {
        return new HardBreak(start, end, style);
    }

    @Override
    public CodeSpan codeSpan(int start, int end, String literal) {
        return new CodeSpan(start, end, literal);
    }

    @Override
    public Emphasis emphasis(int start, int end, char delimiter, Node[] children) {
        return new Emphasis(start, end, delimiter, children);
    }

    @Override
    public Strong strong(int start, int end, char delimiter, Node[] children) {
        return new Strong(start, end, delimiter, children);
    }

    @Override
    public Strikethrough strikethrough(int start, int end, String delimiter, Node[] children) {
        return new Strikethrough(start, end, delimiter, children);
    }

    @Override
    public Mark mark(int start, int end, Node[] children) {
        return new Mark(start, end, children);
    }

    @Override
    public Insertion insertion(int start, int end, Node[] children) {
        return new Insertion(start, end, children);
    }

    @Override
    public Link link(
            int start, int end, String destination, String title, LinkKind kind, String label, Node[] children) {
        return new Link(start, end, destination, title, kind, label, children);
    }

    @Override
    public Image image(
            int start, int end, String destination, String title, LinkKind kind, String label, Node[] children) {
        return new Image(start, end, destination, title, kind, label, children);
    }

    @Override
    public HtmlInline htmlInline(int start, int end, String literal) {
        return new HtmlInline(start, end, literal);
    }

    @Override
    public InlineMath inlineMath(int start, int end, String literal, boolean display) {
        return new InlineMath(start, end, literal, display);
    }

    @Override
    public FootnoteReference footnoteReference(int start, int end, String label) {
        return new FootnoteReference(start, end, label);
    }

    @Override
    public CustomInline customInline(int start, int end, String name, Node[] children) {
        return new CustomInline(start, end, name, children);
    }
}
