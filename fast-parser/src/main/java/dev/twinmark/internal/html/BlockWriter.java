package dev.twinmark.internal.html;

import dev.twinmark.Alert;
import dev.twinmark.ListItem;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.ParsedBlocks;
import dev.twinmark.internal.RenderOptions;
import dev.twinmark.internal.block.Blocks;
import dev.twinmark.internal.block.ListMarkers;
import dev.twinmark.internal.input.Offsets;
import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.output.SizeLimit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes block records as HTML. A record that a hook is to see, or of a kind that has no case here, is written through
 * its node.
 */
public final class BlockWriter {
    private final ParsedBlocks parsed;
    private final Source source;
    private final Blocks blocks;
    private final RenderOptions rendering;
    private final @Nullable BlockPositions positions;
    private final Markup markup;
    private final BlockMarkup html;
    private final Detour detour;
    private final InlineWriter inlines;
    private final TableWriter tables;
    /** The record of the paragraph that {@code unwrapParagraph} applies to, or -1. */
    private final int unwrapped;

    /** The task whose checkbox goes into the paragraph that comes next. */
    private ListItem.Task dueCheckbox = ListItem.Task.NONE;

    public BlockWriter(ParsedBlocks parsed, Options options, RenderOptions rendering, SizeLimit limit, HtmlBuffer out) {
        this.parsed = parsed;
        this.source = parsed.source();
        this.blocks = parsed.blocks();
        this.rendering = rendering;
        Offsets offsets = new Offsets(source, parsed.lists().take(), rendering.showsSpans());
        positions = rendering.sourcePositions() ? new BlockPositions(parsed, offsets) : null;
        markup = new Markup(out, options, rendering, limit, positions);
        html = markup.blocks;
        detour = new Detour(parsed, markup, offsets);
        inlines = new InlineWriter(parsed, markup, detour);
        tables = new TableWriter(parsed, markup, inlines, positions);
        unwrapped = rendering.unwrapParagraph() ? onlyBlock() : -1;
    }

    public void write() {
        if (rendering.prefixesHeadingIds()) {
            markup.headingIds.expect(titles());
        }
        Hooked hooked = rendering.hooked();
        for (int block = 0; block < blocks.limit(); ) {
            int kind = blocks.kind(block);
            if (positions != null && kind != Blocks.CLOSE) {
                positions.locate(block, markup.tags);
            }
            block = !hooked.block(kind) && writeRecord(block, kind)
                    ? blocks.next(block)
                    : detour.writeBlock(block, kind == Blocks.PARAGRAPH && isBare(block));
        }
        detour.writeFootnotes();
        markup.out.flush();
    }

    /** Returns false if the record has to become a node. */
    private boolean writeRecord(int block, int kind) {
        switch (kind) {
            case Blocks.PARAGRAPH -> writeParagraph(block);
            case Blocks.ATX, Blocks.SETEXT -> writeHeading(block);
            case Blocks.BREAK -> html.thematicBreak();
            case Blocks.INDENTED_CODE, Blocks.FENCED_CODE -> writeCode(block, kind);
            case Blocks.HTML -> markup.rawHtml.block(blocks.from(block), blocks.to(block));
            case Blocks.QUOTE -> openQuote(blocks.alert(block));
            case Blocks.LIST -> html.openList(isOrdered(block), ListMarkers.number(source.text(), blocks.start(block)));
            case Blocks.ITEM -> openItem(block);
            case Blocks.TABLE -> tables.open(block);
            case Blocks.ROW -> tables.row(block);
            case Blocks.CLOSE -> close(blocks.detail(block));
            case Blocks.DEFINITION, Blocks.FRONT_MATTER -> {}
            default -> {
                return false;
            }
        }
        return true;
    }

    private void openItem(int item) {
        ListItem.Task task = blocks.task(item);
        int first = blocks.next(item);
        boolean inParagraph =
                task != ListItem.Task.NONE && blocks.kind(first) == Blocks.PARAGRAPH && !blocks.isInTightList(first);
        html.openItem(inParagraph ? ListItem.Task.NONE : task);
        dueCheckbox = inParagraph ? task : ListItem.Task.NONE;
    }

    private void close(int container) {
        switch (blocks.kind(container)) {
            case Blocks.ITEM -> html.closeItem();
            case Blocks.LIST -> html.closeList(isOrdered(container));
            case Blocks.QUOTE -> closeQuote(blocks.alert(container));
            default -> html.closeTable();
        }
    }

    private boolean isOrdered(int list) {
        return ListMarkers.isOrdered(source.text(), blocks.start(list));
    }

    private boolean isBare(int paragraph) {
        return paragraph == unwrapped || blocks.isInTightList(paragraph);
    }

    private void writeParagraph(int paragraph) {
        boolean bare = isBare(paragraph);
        html.openParagraph(bare);
        html.checkbox(dueCheckbox);
        dueCheckbox = ListItem.Task.NONE;
        inlines.parse(blocks.start(paragraph), blocks.end(paragraph), blocks.hasTrailingSpaces(paragraph));
        inlines.write(blocks.start(paragraph), blocks.end(paragraph));
        html.closeParagraph(bare);
    }

    private void writeHeading(int heading) {
        int from = blocks.from(heading);
        int to = blocks.to(heading);
        inlines.parse(from, to, blocks.hasTrailingSpaces(heading));
        html.openHeading(
                blocks.detail(heading), rendering.headingIds() ? markup.headingIds.next(inlines.title(from, to)) : "");
        inlines.write(from, to);
        html.closeHeading(blocks.detail(heading));
    }

    private void writeCode(int block, int kind) {
        if (kind == Blocks.FENCED_CODE) {
            html.openCode(blocks.infoStart(source.text(), block), blocks.detail(block));
        } else {
            html.openCode("");
        }
        markup.out.escaped(blocks.from(block), blocks.to(block));
        html.closeCode();
    }

    private void openQuote(Alert.@Nullable Type alert) {
        if (alert == null) {
            html.openQuote();
        } else {
            html.openAlert(alert);
        }
    }

    private void closeQuote(Alert.@Nullable Type alert) {
        if (alert == null) {
            html.closeQuote();
        } else {
            html.closeAlert();
        }
    }

    /** The only block at the top level that is rendered in its place, or -1. */
    private int onlyBlock() {
        int only = -1;
        int depth = 0;
        for (int block = 0; block < blocks.limit(); block = blocks.next(block)) {
            int kind = blocks.kind(block);
            if (depth == 0 && kind != Blocks.DEFINITION && kind != Blocks.FRONT_MATTER && kind != Blocks.FOOTNOTE) {
                if (only >= 0) {
                    return -1;
                }
                only = block;
            }
            depth += blocks.depthChange(block);
        }
        return only;
    }

    /** The titles of the headings outside footnotes, and then of those inside. */
    private List<String> titles() {
        List<String> outside = new ArrayList<>();
        List<String> inside = new ArrayList<>();
        int footnotes = 0;
        for (int block = 0; block < blocks.limit(); block = blocks.next(block)) {
            int kind = blocks.kind(block);
            if (kind == Blocks.ATX || kind == Blocks.SETEXT) {
                inlines.parse(blocks.from(block), blocks.to(block), true);
                (footnotes == 0 ? outside : inside).add(inlines.title(blocks.from(block), blocks.to(block)));
            } else if (blocks.kind(kind == Blocks.CLOSE ? blocks.detail(block) : block) == Blocks.FOOTNOTE) {
                footnotes += blocks.depthChange(block);
            }
        }
        parsed.budget().refund();
        outside.addAll(inside);
        return outside;
    }
}
