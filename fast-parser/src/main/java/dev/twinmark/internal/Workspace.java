package dev.twinmark.internal;

import dev.twinmark.LimitExceededException;
import dev.twinmark.LimitExceededException.Limit;
import dev.twinmark.internal.block.BlockParser;
import dev.twinmark.internal.block.Blocks;
import dev.twinmark.internal.block.Definitions;
import dev.twinmark.internal.html.Utf8Decoder;
import dev.twinmark.internal.inline.InlineParser;
import dev.twinmark.internal.input.Budget;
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

    final ByteList output = new ByteList();
    final IntLists lists = new IntLists();
    final Utf8Decoder decoder = new Utf8Decoder();

    private final Source source = new Source();
    private final Blocks blocks = new Blocks();
    private final ByteList scratch = new ByteList();

    private Workspace() {}

    static Workspace borrow() {
        Workspace kept = POOL.getAndSet(slot(), null);
        return kept != null ? kept : new Workspace();
    }

    @SuppressWarnings("deprecation") // Thread.threadId needs Java 19.
    private static int slot() {
        return (int) (Thread.currentThread().getId() % SLOTS) * SPACING;
    }

    ParsedBlocks parse(String markdown, Options options) {
        source.load(markdown, options.maxInput());
        checkSize(source.text(), source.inputSize(), options);
        return parseBlocks(options);
    }

    ParsedBlocks parse(byte[] markdown, Options options) {
        checkSize(markdown, markdown.length, options);
        source.load(markdown);
        return parseBlocks(options);
    }

    private static void checkSize(byte[] text, int size, Options options) {
        long max = options.maxInput();
        if (size > max) {
            throw new LimitExceededException(Limit.INPUT, max, Source.lineOf(text, (int) max));
        }
    }

    private ParsedBlocks parseBlocks(Options options) {
        Budget budget = new Budget(source, options);
        Definitions definitions = BlockParser.parse(source, blocks, options, budget, lists);
        InlineParser inlines = new InlineParser(options, definitions, budget, lists, scratch);
        return new ParsedBlocks(source, blocks, definitions, inlines, budget, scratch);
    }

    @Override
    public void close() {
        output.release();
        lists.release();
        source.release();
        blocks.release();
        scratch.release();
        POOL.lazySet(slot(), this);
    }
}
