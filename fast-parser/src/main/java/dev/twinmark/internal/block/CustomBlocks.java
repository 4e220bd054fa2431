package dev.twinmark.internal.block;

import dev.twinmark.internal.BlockPlan;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.input.Source;
import java.nio.CharBuffer;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs an application's block syntaxes, which see characters where the engine sees bytes. */
final class CustomBlocks {
    private final Source source;
    private final Blocks blocks;
    private final List<Options.BlockTrigger> triggers;
    private final LeafText literal;

    // The line that was tried last, from a position on. Containers may open on it many times, and it is decoded once.
    private String characters = "";
    private int lineEnd = -1;
    private int position;
    private int offset;

    // The open leaf.
    private BlockPlan.@Nullable Leaf leaf;
    private int start;
    private int end;
    private int keptLength;

    CustomBlocks(Source source, Blocks blocks, List<Options.BlockTrigger> triggers) {
        this.source = source;
        this.blocks = blocks;
        this.triggers = triggers;
        this.literal = new LeafText(source, false);
    }

    /** The block that the rest of a line opens, or null. */
    @Nullable
    BlockPlan match(Line line) {
        for (Options.BlockTrigger trigger : triggers) {
            BlockPlan plan =
                    trigger.character() == line.peek() ? trigger.syntax().apply(rest(line)) : null;
            if (plan != null) {
                return plan;
            }
        }
        return null;
    }

    private CharSequence rest(Line line) {
        if (line.end != lineEnd || line.first < position) {
            characters = source.string(line.first, line.end);
            lineEnd = line.end;
            offset = 0;
        } else {
            offset += source.string(position, line.first).length();
        }
        position = line.first;
        return offset == 0 ? characters : CharBuffer.wrap(characters, offset, characters.length());
    }

    void open(Line line, Containers containers) {
        BlockPlan plan = match(line);
        if (plan instanceof BlockPlan.Parent parent) {
            Predicate<String> closes = parent.closes();
            containers.openCustom(
                    line,
                    blocks.addPlan(plan),
                    parent.columns(),
                    closes == null ? null : next -> isClosingLine(next, closes));
        } else if (plan instanceof BlockPlan.Leaf opened) {
            containers.beginChild();
            leaf = opened;
            start = line.first;
            end = line.trimmedEnd();
            keptLength = 0;
            literal.clear();
        } else {
            throw new IllegalStateException("The block syntax for '" + (char) line.peek() + "' matched line "
                    + source.lineOf(line.first) + " once, but not when asked again");
        }
    }

    private boolean isClosingLine(Line line, Predicate<String> closes) {
        return line.indent() < Line.CODE_INDENT && closes.test(source.string(line.first, line.end));
    }

    /** Offers the open leaf, if there is one, a line that continues all containers. Returns whether it took it. */
    boolean take(Line line) {
        if (leaf == null) {
            return false;
        }
        boolean closed = leaf.closed();
        int spaces = line.restOfTab();
        String text = Strings.repeat(" ", spaces)
                .concat(source.string(spaces == 0 ? line.position : line.position + 1, line.end));
        if (!leaf.continues().test(text)) {
            end = closed && !line.isBlank() ? line.trimmedEnd() : end;
            close();
            return closed;
        }
        literal.addRestOf(line);
        if (closed || !line.isBlank()) {
            keptLength = literal.to() - literal.from();
            end = line.end;
        }
        return true;
    }

    /** Whether the blank line that the leaf just took is content for good, and so no gap between blocks. */
    boolean keepsBlankLines() {
        return leaf != null && leaf.closed();
    }

    void close() {
        if (leaf != null) {
            blocks.add(
                    Blocks.CUSTOM_LEAF, start, end, literal.from(), literal.from() + keptLength, blocks.addPlan(leaf));
            leaf = null;
        }
    }
}
