package dev.twinmark.internal.tree;

import dev.twinmark.Alert;
import dev.twinmark.Block;
import dev.twinmark.Document;
import dev.twinmark.FrontMatter.Format;
import dev.twinmark.Heading;
import dev.twinmark.Node;
import dev.twinmark.TableCell.Alignment;
import dev.twinmark.internal.NodeFactory;
import dev.twinmark.internal.ParsedBlocks;
import dev.twinmark.internal.block.Blocks;
import dev.twinmark.internal.block.Cells;
import dev.twinmark.internal.block.Definitions;
import dev.twinmark.internal.block.ListMarkers;
import dev.twinmark.internal.inline.Marks;
import dev.twinmark.internal.input.Budget;
import dev.twinmark.internal.input.Offsets;
import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.Escapes.Backslash;
import dev.twinmark.internal.lexical.IntList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Makes nodes of block records: the whole tree, or the part of it that a hook is to see. */
public final class TreeBuilder {
    private static final NodeFactory NODES = NodeFactory.get();

    private final Source source;
    private final Blocks blocks;
    private final Definitions definitions;
    private final Budget budget;
    private final Marks marks;
    private final Offsets offsets;
    private final InlineBuilder inlines;
    private final Cells cells;
    private final NodeStack nodes = new NodeStack();

    /** For each open container, the size that the node stack had when it opened. */
    private final IntList open;

    private List<Alignment> columns = List.of();

    /** The greatest end of any block so far. When a container closes, that takes in its last child. */
    private int latestEnd;

    private int nextRecord;

    public TreeBuilder(ParsedBlocks parsed, Offsets offsets) {
        source = parsed.source();
        blocks = parsed.blocks();
        definitions = parsed.definitions();
        budget = parsed.budget();
        marks = parsed.inlines().marks();
        this.offsets = offsets;
        inlines = new InlineBuilder(parsed, offsets, nodes);
        cells = new Cells(source);
        open = parsed.lists().take();
    }

    public Document document(String markdown) {
        for (int block = 0; block < blocks.limit(); block = blocks.next(block)) {
            add(block);
        }
        return NODES.document(markdown, nodes.popTo(0));
    }

    /** The block that starts at a record, with all that it holds. It is no row of a table. */
    public Node block(int record) {
        latestEnd = 0;
        nextRecord = record;
        do {
            add(nextRecord);
            nextRecord = blocks.next(nextRecord);
        } while (open.size() > 0);
        return nodes.pop();
    }

    /** The record after the last {@link #block}. */
    public int nextRecord() {
        return nextRecord;
    }

    /** The nodes of the text that the inline parser has just parsed. */
    public Node[] inlines(int from, int to) {
        return inlines.ofMarks(0, marks.limit(), from, to);
    }

    /** The node between an opening and a closing mark of that text, or of one mark. Empty text makes none. */
    public Node[] inline(int mark, int closing) {
        return inlines.ofMarks(mark, closing + Marks.STRIDE, marks.start(mark), marks.end(closing));
    }

    private void add(int block) {
        switch (blocks.kind(block)) {
            case Blocks.QUOTE, Blocks.LIST, Blocks.ITEM, Blocks.FOOTNOTE, Blocks.CONTAINER, Blocks.CUSTOM_PARENT ->
                open.add(nodes.size());
            case Blocks.TABLE -> {
                open.add(nodes.size());
                columns = cells.alignments(blocks.from(block), blocks.to(block));
            }
            case Blocks.CLOSE -> {
                int container = blocks.detail(block);
                Node[] children = nodes.popTo(open.get(open.size() - 1));
                open.truncate(open.size() - 1);
                latestEnd = Math.max(latestEnd, offsets.of(blocks.end(container)));
                nodes.push(container(container, offsets.of(blocks.start(container)), latestEnd, children));
            }
            default -> {
                latestEnd = offsets.of(blocks.end(block));
                nodes.push(leaf(block, offsets.of(blocks.start(block)), latestEnd));
            }
        }
    }

    private Block container(int block, int start, int end, Node[] children) {
        return switch (blocks.kind(block)) {
            case Blocks.QUOTE -> {
                Alert.Type alert = blocks.alert(block);
                yield alert == null ? NODES.blockQuote(start, end, children) : NODES.alert(start, end, alert, children);
            }
            case Blocks.LIST -> {
                char marker = (char) source.text()[blocks.end(block) - 1];
                int number = ListMarkers.number(source.text(), blocks.start(block));
                yield NODES.listBlock(start, end, marker, number, blocks.isTight(block), children);
            }
            case Blocks.ITEM -> NODES.listItem(start, end, blocks.task(block), children);
            case Blocks.FOOTNOTE -> NODES.footnoteDefinition(start, end, raw(block), children);
            case Blocks.CUSTOM_PARENT ->
                HookNodes.parent(blocks.plan(block), firstCharacter(block), start, end, children);
            case Blocks.CONTAINER -> namedContainer(block, start, end, children);
            default -> NODES.table(start, end, children);
        };
    }

    private Block namedContainer(int block, int start, int end, Node[] children) {
        int nameEnd = blocks.from(block);
        while (!Ascii.isSpaceOrLineEnd(source.text()[nameEnd])) {
            nameEnd++;
        }
        int title = Math.min(blocks.to(block), Ascii.skipSpaces(source.text(), nameEnd));
        return NODES.container(
                start,
                end,
                source.string(blocks.from(block), nameEnd),
                source.string(title, blocks.to(block)),
                children);
    }

    private Block leaf(int block, int start, int end) {
        return switch (blocks.kind(block)) {
            case Blocks.PARAGRAPH -> NODES.paragraph(start, end, inlines.build(blocks.start(block), blocks.end(block)));
            case Blocks.ATX -> NODES.heading(start, end, blocks.detail(block), Heading.Style.ATX, inlinesOf(block));
            case Blocks.SETEXT ->
                NODES.heading(start, end, blocks.detail(block), Heading.Style.SETEXT, inlinesOf(block));
            case Blocks.BREAK -> NODES.thematicBreak(start, end, firstCharacter(block));
            case Blocks.INDENTED_CODE -> NODES.codeBlock(start, end, raw(block), "", "");
            case Blocks.FENCED_CODE -> fencedCode(block, start, end);
            case Blocks.MATH -> NODES.mathBlock(start, end, raw(block));
            case Blocks.HTML -> NODES.htmlBlock(start, end, raw(block));
            case Blocks.FRONT_MATTER ->
                NODES.frontMatter(start, end, firstCharacter(block) == '+' ? Format.TOML : Format.YAML, raw(block));
            case Blocks.DEFINITION -> definition(block, start, end);
            case Blocks.CUSTOM_LEAF ->
                HookNodes.leaf(blocks.plan(block), firstCharacter(block), start, end, raw(block));
            default -> row(block, start, end);
        };
    }

    private Block fencedCode(int block, int start, int end) {
        byte[] text = source.text();
        String fence = source.string(blocks.start(block), Ascii.runEnd(text, blocks.start(block)));
        String info = source.decoded(blocks.infoStart(text, block), blocks.detail(block), Backslash.ESCAPES);
        return NODES.codeBlock(start, end, raw(block), info, fence);
    }

    private Block definition(int block, int start, int end) {
        int record = blocks.detail(block);
        return NODES.definition(start, end, raw(block), definitions.destination(record), definitions.title(record));
    }

    private Block row(int block, int start, int end) {
        Node[] row = new Node[columns.size()];
        cells.startRow(blocks.start(block), blocks.end(block));
        Map<Alignment, Node> padding = null;
        for (int column = 0; column < row.length; column++) {
            Alignment alignment = columns.get(column);
            cells.next(budget, alignment);
            if (cells.isPadding()) {
                // A row's padding cells differ only in alignment, and there can be a million of them.
                padding = padding == null ? new EnumMap<>(Alignment.class) : padding;
                row[column] = padding.computeIfAbsent(alignment, this::cell);
            } else {
                row[column] = cell(alignment);
            }
        }
        boolean first = nodes.size() == open.get(open.size() - 1);
        return NODES.tableRow(start, end, first, row);
    }

    private Node cell(Alignment alignment) {
        Node[] content = inlines.build(cells.from(), cells.to());
        return NODES.tableCell(offsets.of(cells.start()), offsets.of(cells.end()), alignment, content);
    }

    private Node[] inlinesOf(int block) {
        return inlines.build(blocks.from(block), blocks.to(block));
    }

    private char firstCharacter(int block) {
        return (char) source.text()[blocks.start(block)];
    }

    private String raw(int block) {
        return source.string(blocks.from(block), blocks.to(block));
    }
}
