package dev.twinmark.internal.commonmark;

import dev.twinmark.Alert;
import dev.twinmark.CodeBlock;
import dev.twinmark.Container;
import dev.twinmark.CustomMarkup;
import dev.twinmark.Definition;
import dev.twinmark.Document;
import dev.twinmark.FootnoteDefinition;
import dev.twinmark.FrontMatter;
import dev.twinmark.Heading;
import dev.twinmark.HtmlBlock;
import dev.twinmark.ListBlock;
import dev.twinmark.ListItem;
import dev.twinmark.MathBlock;
import dev.twinmark.Node;
import dev.twinmark.Paragraph;
import dev.twinmark.Reading;
import dev.twinmark.Table;
import dev.twinmark.TableCell;
import dev.twinmark.TableRow;
import dev.twinmark.ThematicBreak;
import dev.twinmark.internal.NodeFactory;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.commonmark.InlineMarkdown.Place;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.walk.Cursor;
import dev.twinmark.internal.walk.Lines;
import dev.twinmark.internal.walk.Output;
import dev.twinmark.internal.walk.TreeDefinitions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the blocks of a tree as Markdown that parses to the same tree. */
public final class MarkdownWriter {
    private static final NodeFactory NODES = NodeFactory.get();
    private static final String INDENT = "    ";

    /** An open list: the marker in use, and the width of its last item. */
    private static final class OpenList {
        final char marker;
        /** The most that the next item's marker may be indented. */
        int maxIndent;

        OpenList(char marker, int maxIndent) {
            this.marker = marker;
            this.maxIndent = maxIndent;
        }
    }

    private final Document document;
    private final Context context;
    private final Options options;
    private final Output out;
    private final Lines lines;
    private final Gaps gaps;
    private final InlineMarkdown inlines;
    private final ListLayout layout;
    private final ColonFences colonFences = new ColonFences();
    private final Deque<OpenList> lists = new ArrayDeque<>();
    private final Deque<Optional<CustomMarkup>> customs = new ArrayDeque<>();
    private OpenList lastList = new OpenList(' ', 0);
    /** A task's marker, waiting to start the line of its paragraph. */
    private String taskMarker = "";

    /** Whether the root's blocks are those of a tight item. */
    private boolean tightAtRoot;
    /** Whether the root's first block will follow a blank line. */
    private boolean startsAfterBlank;

    MarkdownWriter(Document document, Context context, Output out) {
        this.document = document;
        this.context = context;
        this.options = context.options();
        this.out = out;
        this.lines = new Lines(out);
        this.gaps = new Gaps(lines, options);
        this.inlines = new InlineMarkdown(context);
        this.layout = new ListLayout(document);
    }

    /** Writes a document, with functions as in a {@link Context}. */
    public static void write(
            Document document,
            Options options,
            Function<Node, @Nullable CustomMarkup> custom,
            Function<Node, @Nullable String> source,
            Output out) {
        Context context =
                new Context(options, new TreeDefinitions(document), options.softBreak(), custom, node -> null, source);
        new MarkdownWriter(document, context, out).write();
    }

    /** Writes blocks that will stand among others, at a column. */
    void writePart(int column, boolean tight, boolean afterBlank) {
        lines.startAt(column);
        tightAtRoot = tight;
        startsAfterBlank = afterBlank;
        write();
    }

    void write() {
        for (Cursor at = new Cursor(document); at.next(); ) {
            if (at.entering()) {
                enter(at);
            } else {
                leave(at.node());
            }
        }
    }

    private void enter(Cursor at) {
        Node node = at.node();
        out.at(node);
        switch (NODES.typeOf(node)) {
            case DOCUMENT -> {}
            case CUSTOM_BLOCK -> openCustom(at);
            case BLOCK_QUOTE, ALERT -> openQuote(at);
            case CONTAINER -> openContainer(at);
            case LIST_BLOCK -> openList(at);
            case LIST_ITEM -> openItem((ListBlock) at.ancestor(1), at.index());
            case FOOTNOTE_DEFINITION -> openFootnote(at);
            default -> {
                at.skipChildren();
                if (leaf(at)) {
                    gaps.leafEnded(node);
                }
            }
        }
    }

    private void leave(Node node) {
        switch (NODES.typeOf(node)) {
            case BLOCK_QUOTE, ALERT, LIST_ITEM, FOOTNOTE_DEFINITION -> {
                gaps.containerEnded(node);
                lines.close();
            }
            case CUSTOM_BLOCK ->
                customs.pop().ifPresent(markup -> {
                    lines.close();
                    lines.lines("", markup.after());
                    if (markup.hasChildren() && markup.after().isEmpty()) {
                        gaps.containerEnded(node);
                    } else {
                        gaps.leafEnded(node);
                    }
                });
            case CONTAINER -> {
                lines.line(colons(node));
                gaps.leafEnded(node);
            }
            case LIST_BLOCK -> {
                lastList = lists.pop();
                gaps.containerEnded(node);
            }
            default -> {}
        }
    }

    private boolean separate(Cursor at) {
        return gaps.separate(at.node(), isInTightItem(at));
    }

    private boolean isInTightItem(Cursor at) {
        return at.depth() == 1
                ? tightAtRoot
                : at.ancestor(1) instanceof ListItem && ((ListBlock) at.ancestor(2)).tight();
    }

    /** The most that a container's marker may be indented without joining the item before it or round it. */
    private int maxIndent() {
        return lines.followsPaddedMarker()
                ? 0
                : gaps.previous() instanceof ListBlock ? lastList.maxIndent : ListLayout.MAX_INDENT;
    }

    private void openQuote(Cursor at) {
        Node quote = at.node();
        separate(at);
        int indent = IntStream.rangeClosed(0, ListLayout.MAX_INDENT)
                .filter(columns -> layout.fitsChildren(quote, lines.column() + columns + 2))
                .findFirst()
                .orElse(0);
        lines.open(Strings.repeat(" ", indent <= maxIndent() ? indent : 0) + "> ", Strings.repeat(" ", indent) + "> ");
        gaps.containerOpened();
        if (quote instanceof Alert alert) {
            lines.line("[!" + alert.type() + "]");
            gaps.leafEnded(Gaps.MARKER_LINE);
        }
    }

    private void openContainer(Cursor at) {
        Container container = (Container) at.node();
        separate(at);
        lines.line(colons(container) + " " + container.name()
                + (container.title().isEmpty() ? "" : " ") + container.title());
        gaps.containerOpened();
    }

    private String colons(Node container) {
        int length = colonFences.lengthFor(container);
        out.charge(length - ColonFences.SHORTEST);
        return Strings.repeat(":", length);
    }

    private void openCustom(Cursor at) {
        CustomMarkup markup = context.custom().apply(at.node());
        customs.push(Optional.ofNullable(markup));
        if (markup == null) {
            return;
        }
        separate(at);
        lines.lines("", markup.before());
        lines.endMarkerLine();
        lines.indent(markup.linePrefix());
        gaps.containerOpened();
        if (!markup.hasChildren()) {
            at.skipChildren();
        }
    }

    private void openList(Cursor at) {
        char marker = ((ListBlock) at.node()).marker();
        // Two lists in a row with one marker, which only a hand-built tree has, would be read as one.
        if (gaps.previous() instanceof ListBlock && lastList.marker == marker) {
            marker = Fragments.otherMarker(marker);
        }
        separate(at);
        lists.push(new OpenList(marker, maxIndent()));
        gaps.containerOpened();
    }

    private void openItem(ListBlock list, int index) {
        ListItem item = (ListItem) list.child(index);
        gaps.separate(item, list.tight());
        OpenList open = lists.element();
        ListLayout.Item plan = layout.of(item);
        String marker = fitted(
                item,
                plan,
                Strings.repeat("0", plan.zeros()) + ListLayout.number(list, index) + open.marker,
                open.maxIndent);
        boolean endedByBlank = !list.tight() && index + 1 < list.childCount() && ListLayout.isEmpty(item);
        open.maxIndent = endedByBlank ? ListLayout.MAX_INDENT : Math.min(ListLayout.MAX_INDENT, marker.length() - 1);
        lines.open(marker, Strings.repeat(" ", marker.length()));
        gaps.containerOpened();
        if (plan.alone()) {
            lines.endMarkerLine();
        }
        if (item.task() != ListItem.Task.NONE) {
            task(list, item);
        }
    }

    /** The marker with its indentation and padding: as planned, or wider if a tab in its content needs that. */
    private String fitted(ListItem item, ListLayout.Item plan, String marker, int maxIndent) {
        for (int indent = plan.indent(); indent <= Math.max(plan.indent(), maxIndent); indent++) {
            for (int padding = plan.padding(); padding <= (plan.paddable() ? ListLayout.MAX_PADDING : 1); padding++) {
                if (layout.fitsTabs(item, lines.column() + indent + marker.length() + padding)) {
                    return Strings.repeat(" ", indent) + marker + Strings.repeat(" ", padding);
                }
            }
        }
        String indent = Strings.repeat(" ", plan.indent());
        String planned = marker + Strings.repeat(" ", plan.padding());
        for (int zeros = 1; Ascii.isDigit(marker.charAt(0)) && zeros <= ListLayout.MAX_INDENT; zeros++) {
            boolean fits = layout.fitsTabs(item, lines.column() + indent.length() + zeros + planned.length());
            if (fits && zeros + marker.length() - 1 <= ListLayout.MAX_DIGITS) {
                return indent + Strings.repeat("0", zeros) + planned;
            }
        }
        return indent + planned;
    }

    private void task(ListBlock list, ListItem item) {
        String marker = item.task() == ListItem.Task.CHECKED ? "[x] " : "[ ] ";
        boolean holdsOnlyGap = !list.tight() && list.childCount() == 1 && item.childCount() == 1;
        if (item.childCount() > 0
                && item.child(0) instanceof Paragraph first
                && first.childCount() > 0
                && !holdsOnlyGap) {
            taskMarker = marker;
        } else {
            lines.line(marker);
            gaps.leafEnded(Gaps.MARKER_LINE);
        }
    }

    private void openFootnote(Cursor at) {
        FootnoteDefinition footnote = (FootnoteDefinition) at.node();
        separate(at);
        lines.open("[^" + footnote.label() + "]: ", INDENT);
        gaps.containerOpened();
        // Spaces after the colon are skipped, so a block that may need indentation starts on the next line.
        if (footnote.childCount() > 0
                && !(footnote.child(0) instanceof Paragraph || footnote.child(0) instanceof FootnoteDefinition)) {
            lines.endMarkerLine();
        }
    }

    /** Writes a leaf block, and returns false if it has nothing to write. */
    private boolean leaf(Cursor at) {
        Node node = at.node();
        if (node instanceof Paragraph
                || (node instanceof Heading heading
                        && heading.style() == Heading.Style.SETEXT
                        && node.childCount() > 0)) {
            return textBlock(at);
        }
        if (node instanceof Definition definition) {
            definition(at, definition);
            return true;
        }
        boolean afterIndentedCode = gaps.previous() != null && ListLayout.isIndentedCode(gaps.previous());
        boolean afterBlank = separate(at) || (startsAfterBlank && at.depth() == 1 && at.index() == 0);
        switch (NODES.typeOf(node)) {
            case HEADING -> {
                String text = inlines.write(node, Place.ATX_HEADING);
                lines.line(Strings.repeat("#", ((Heading) node).level()) + (text.isEmpty() ? "" : " ") + text);
            }
            case THEMATIC_BREAK -> {
                char marker = ((ThematicBreak) node).marker();
                // Three hyphens could be an underline, or open front matter.
                lines.line(marker == '-' && !afterBlank ? "- - -" : Strings.repeat(String.valueOf(marker), 3));
            }
            case CODE_BLOCK -> code((CodeBlock) node, afterIndentedCode);
            case MATH_BLOCK -> math((MathBlock) node);
            case HTML_BLOCK -> lines.lines("", ((HtmlBlock) node).literal());
            case FRONT_MATTER -> frontMatter((FrontMatter) node);
            case TABLE -> table(node);
            default -> throw new AssertionError("Not a leaf block: " + NODES.typeOf(node));
        }
        return true;
    }

    private boolean textBlock(Cursor at) {
        Node node = at.node();
        boolean afterDefinition = gaps.previous() instanceof Definition;
        String text = inlines.write(node, afterDefinition ? Place.AFTER_DEFINITION : Place.PARAGRAPH);
        if (text.isEmpty()) {
            return false;
        }
        boolean afterAlertMarker = at.index() == 0 && at.ancestor(1) instanceof Alert && node instanceof Paragraph;
        // Text that looks like the start of a block can only have been, and only be, a continuation line.
        boolean sharesContent = afterDefinition
                || afterAlertMarker
                || (gaps.previous() instanceof Paragraph
                        && node instanceof Heading
                        && options.setextLines() == Reading.SetextLines.LAST);
        boolean opensMath = taskMarker.isEmpty() && MathMarkdown.opensBlock(text, options);
        boolean continues = sharesContent && (HtmlProbe.startsBlock(text) || opensMath);
        if (gaps.previous() instanceof Table && isInTightItem(at) && firstLineIs(text, "\\|")) {
            text = text.substring(1); // A lone pipe is the only text that ends a table without a blank line.
        } else if (isInTightItem(at) && gaps.needsLineThatIsNotLazy() && (opensMath || startsWithColonLine(text))) {
            text = opensMath ? text : text.substring(1);
        } else if (!continues && !afterAlertMarker) {
            separate(at);
        }
        if (opensMath && !continues) {
            writeWithLazyLine(text);
        } else {
            lines.lines("", taskMarker + (continues ? InlineMarkdown.CONTINUATION : "") + text);
        }
        taskMarker = "";
        if (node instanceof Heading heading) {
            int length = Math.max(3, options.underlineMin());
            out.charge(length - 3);
            lines.line(Strings.repeat((heading.level() == 1 ? "=" : "-"), length));
        }
        return true;
    }

    /** Only a line that lacks a prefix keeps a formula from being a block. */
    private void writeWithLazyLine(String text) {
        List<String> all = Strings.lines(text);
        lines.line(all.get(0));
        boolean due = true;
        for (String line : all.subList(1, all.size())) {
            String lazy = due && line.startsWith(InlineMarkdown.CONTINUATION) ? lazy(line) : null;
            if (lazy == null) {
                lines.line(line);
            } else {
                lines.verbatim(lazy);
                due = false;
            }
        }
    }

    private @Nullable String lazy(String line) {
        if (lines.blankLine().indexOf('>') >= 0) {
            return Strings.repeat(" ", lines.column()) + line;
        }
        String bare = line.substring(InlineMarkdown.CONTINUATION.length());
        return lines.column() > 0 && InlineProbe.isLazy(bare, options) ? bare : null;
    }

    private boolean startsWithColonLine(String text) {
        int end = 1;
        while (text.startsWith(":", end)) {
            end++;
        }
        return options.containers() && text.startsWith("\\:::") && firstLineIs(text, text.substring(0, end));
    }

    private static boolean firstLineIs(String text, String start) {
        int end = start.length();
        while (end < text.length() && Ascii.isSpaceOrTab(text.charAt(end))) {
            end++;
        }
        return text.startsWith(start) && (end == text.length() || text.charAt(end) == '\n');
    }

    /** TreeDefinitions in a row stand line under line, unless a loose list needs the blank line. */
    private void definition(Cursor at, Definition definition) {
        String label = definition.label();
        boolean afterDefinition = gaps.previous() instanceof Definition;
        boolean continues = afterDefinition
                && options.footnotes()
                && label.startsWith("^")
                && label.length() > 1
                && !Strings.containsAny(label, " \t\n");
        if (!continues && !(afterDefinition && !(at.ancestor(1) instanceof ListItem))) {
            separate(at);
        }
        String target = MarkdownEscapes.target(definition.destination(), definition.title(), "");
        lines.lines(
                "",
                (continues ? InlineMarkdown.CONTINUATION : "") + "[" + InlineMarkdown.continued(label) + "]: "
                        + target);
    }

    private void code(CodeBlock block, boolean afterIndentedCode) {
        if (ListLayout.isIndentedCode(block) && !afterIndentedCode) {
            lines.lines(INDENT, block.literal());
        } else {
            Fence fence = Fence.of(block, lines.column());
            fenced(fence, MarkdownEscapes.info(block.info(), fence.marker().charAt(0)), block.literal());
        }
    }

    /** A formula that holds its own delimiters is kept as GitHub's other form of math, a code block. */
    private void math(MathBlock block) {
        String spelling = MathMarkdown.block(block, options);
        if (spelling == null) {
            fenced(Fence.of(CodeBlock.of(block.literal(), "math"), lines.column()), "math", block.literal());
        } else {
            lines.lines(Strings.repeat(" ", MathMarkdown.indent(block, lines.column())), spelling);
        }
    }

    /** YAML cannot start with a blank line. */
    private void frontMatter(FrontMatter matter) {
        boolean toml = matter.format() == FrontMatter.Format.TOML;
        String literal = matter.literal();
        int first = 0;
        while (!toml && first < literal.length() && Ascii.isSpaceOrLineEnd(literal.charAt(first))) {
            first++;
        }
        fenced(new Fence(toml ? "+++" : "---", 0), "", literal.substring(literal.lastIndexOf('\n', first - 1) + 1));
    }

    private void fenced(Fence fence, String info, String literal) {
        lines.lines(Strings.repeat(" ", fence.indent()), fence.marker() + info + "\n" + literal + fence.marker());
    }

    private void table(Node table) {
        String kept = context.kept().apply(table);
        if (kept != null) {
            lines.lines("", kept);
            return;
        }
        for (int i = 0; i < table.childCount(); i++) {
            lines.line(row(table.child(i), inlines));
            if (i == 0) {
                lines.line(delimiterRow(table.child(0)));
            }
        }
    }

    static String row(Node row, InlineMarkdown inlines) {
        StringBuilder out = new StringBuilder("|");
        Place place = ((TableRow) row).header() ? Place.HEADER_CELL : Place.BODY_CELL;
        for (Node cell : row.children()) {
            out.append(' ').append(inlines.write(cell, place)).append(" |");
        }
        return out.toString();
    }

    private static String delimiterRow(Node header) {
        StringBuilder row = new StringBuilder("|");
        for (Node cell : header.children()) {
            row.append(
                    switch (((TableCell) cell).alignment()) {
                        case NONE -> " --- |";
                        case LEFT -> " :-- |";
                        case CENTER -> " :-: |";
                        case RIGHT -> " --: |";
                    });
        }
        return row.toString();
    }
}
