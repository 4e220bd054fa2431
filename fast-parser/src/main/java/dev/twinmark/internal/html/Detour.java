package dev.twinmark.internal.html;

import dev.twinmark.FootnoteDefinition;
import dev.twinmark.Node;
import dev.twinmark.internal.ParsedBlocks;
import dev.twinmark.internal.block.Blocks;
import dev.twinmark.internal.input.Offsets;
import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.tree.TreeBuilder;
import org.jspecify.annotations.Nullable;

/** Builds the nodes of a few records or marks, and writes them as a tree is written. */
final class Detour {
    private final ParsedBlocks parsed;
    private final Markup markup;
    private final Offsets offsets;
    private final @Nullable Footnotes footnotes;

    // Most small documents need neither.
    private @Nullable TreeBuilder builder;
    private @Nullable TreeHtml html;

    Detour(ParsedBlocks parsed, Markup markup, Offsets offsets) {
        this.parsed = parsed;
        this.markup = markup;
        this.offsets = offsets;
        this.footnotes = parsed.definitions().hasFootnotes() ? declared(parsed.source(), parsed.blocks()) : null;
    }

    private static Footnotes declared(Source source, Blocks blocks) {
        Footnotes footnotes = new Footnotes();
        for (int block = 0; block < blocks.limit(); block = blocks.next(block)) {
            if (blocks.kind(block) == Blocks.FOOTNOTE) {
                footnotes.declare(source.string(blocks.from(block), blocks.to(block)));
            }
        }
        return footnotes;
    }

    TreeBuilder builder() {
        if (builder == null) {
            builder = new TreeBuilder(parsed, offsets);
        }
        return builder;
    }

    private TreeHtml html() {
        if (html == null) {
            html = new TreeHtml(markup, footnotes == null ? new Footnotes() : footnotes, Integer.MAX_VALUE);
        }
        return html;
    }

    /** Writes the block at a record, or keeps it for the end if it is a footnote. Returns the record after it. */
    int writeBlock(int record, boolean bare) {
        write(builder().block(record), bare);
        return builder().nextRecord();
    }

    void writeInlines(Node[] nodes) {
        for (Node node : nodes) {
            write(node, false);
        }
    }

    private void write(Node node, boolean bare) {
        if (footnotes != null) {
            footnotes.adopt(node);
        }
        if (!(node instanceof FootnoteDefinition)) {
            html().write(node, bare);
        }
    }

    void writeFootnotes() {
        if (footnotes != null) {
            html().writeFootnotes();
        }
    }
}
