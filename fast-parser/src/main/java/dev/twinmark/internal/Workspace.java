package dev.twinmark.internal;

import dev.twinmark.internal.block.BlockParser;
import dev.twinmark.internal.block.Blocks;
import dev.twinmark.internal.block.Definitions;
import dev.twinmark.internal.html.HtmlChars;
import dev.twinmark.internal.html.HtmlUtf8;
import dev.twinmark.internal.inline.InlineParser;
import dev.twinmark.internal.input.Budget;
import dev.twinmark.internal.input.Costs;
import dev.twinmark.internal.input.Landmarks;
import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.ByteList;
import dev.twinmark.internal.lexical.IntLists;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The buffers of one call. A few workspaces are kept between calls, without any buffer that has grown large, so that
 * ordinary documents allocate little but their result. A pool rather than a thread-local keeps that number fixed under
 * thousands of threads, and lets a hook call the parser again.
 */
final class Workspace implements AutoCloseable {
    private static final int SLOTS = 16;

    /** Slots lie a cache line apart. */
    private static final int SPACING = 16;

    private static final AtomicReferenceArray<@Nullable Workspace> POOL = new AtomicReferenceArray<>(SLOTS * SPACING);

    private final IntLists lists = new IntLists();
    private final Source source = new Source();
    private final Blocks blocks = new Blocks();
    private final ByteList scratch = new ByteList();

    final HtmlChars chars = new HtmlChars(source);
    final HtmlUtf8 utf8 = new HtmlUtf8(source);

    private Workspace() {}

    static Workspace borrow() {
        Workspace kept = POOL.getAndSet(slot(), null);
        return kept != null ? kept : new Workspace();
    }

    @SuppressWarnings("deprecation") // Thread.threadId needs Java 19.
    private static int slot() {
        return (int) (Thread.currentThread().getId() % SLOTS) * SPACING;
    }

    ParsedBlocks parse(String markdown, Options options, Landmarks.Triggers triggers, Costs costs) {
        Budget.checkInput(markdown, options.maxInput());
        source.load(markdown);
        return parseBlocks(options, triggers, costs);
    }

    ParsedBlocks parse(byte[] markdown, Options options, Landmarks.Triggers triggers, Costs costs) {
        Budget.checkInput(markdown, options.maxInput());
        source.load(markdown);
        return parseBlocks(options, triggers, costs);
    }

    private ParsedBlocks parseBlocks(Options options, Landmarks.Triggers triggers, Costs costs) {
        source.index(triggers);
        Budget budget = new Budget(source, options, costs);
        Definitions definitions = BlockParser.parse(source, blocks, options, budget, lists);
        InlineParser inlines = new InlineParser(source, options, definitions, budget, lists, scratch);
        return new ParsedBlocks(source, blocks, definitions, inlines, budget, lists);
    }

    @Override
    public void close() {
        chars.release();
        utf8.release();
        lists.release();
        source.release();
        blocks.release();
        scratch.release();
        POOL.lazySet(slot(), this);
    }
}
