package dev.twinmark;

import static java.util.Objects.requireNonNull;

import dev.twinmark.internal.BlockPlan;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Recognises an application's own block: see {@link Markdown.Builder#blockSyntax}. */
@FunctionalInterface
public interface BlockSyntax {
    /**
     * Tests a line that starts with the trigger. This may be called more than once for it.
     *
     * @param line from the trigger to before the line ending
     * @return the block that the line opens, which takes all of the line; or null
     */
    @Nullable
    Start match(CharSequence line);

    /**
     * How a block goes on, and what it becomes. Each test of a line gets it without the prefixes of the containers round
     * the block, and without its line ending. Every block also ends with its container. Its node is given its span.
     */
    final class Start {
        final BlockPlan plan;

        private Start(BlockPlan plan) {
            this.plan = plan;
        }

        /**
         * Starts a block that has no further line.
         *
         * @param node what the line means
         * @return the start
         */
        public static Start line(Block node) {
            requireNonNull(node);
            return leafWhile(line -> false, literal -> node);
        }

        /**
         * Starts a block of lines that are not parsed, and that ends before the first line to fail a test.
         *
         * @param continues whether a line, which may be blank, belongs to the block
         * @param node makes the node from the later lines, each ending in LF, less any blank ones at the end
         * @return the start
         */
        public static Start leafWhile(Predicate<String> continues, Function<String, ? extends Block> node) {
            return new Start(new BlockPlan.Leaf(requireNonNull(continues), /* closed= */ false, requireNonNull(node)));
        }

        /**
         * Starts a block of lines that are not parsed, and that ends with a closing line.
         *
         * @param closes whether a line is the closing one
         * @param node makes the node from the lines between, each ending in LF
         * @return the start
         */
        public static Start leafUntil(Predicate<String> closes, Function<String, ? extends Block> node) {
            return new Start(new BlockPlan.Leaf(closes.negate(), /* closed= */ true, requireNonNull(node)));
        }

        /**
         * Starts a block that holds the blocks indented below it. As in a list item, lines may also be blank or lazy.
         *
         * @param columns the indentation that its lines have and lose, beyond that of the opening line
         * @param node makes the node from the blocks
         * @return the start
         * @throws IllegalArgumentException if the columns are not from 1 to 16
         */
        public static Start containerIndented(int columns, Function<List<Block>, ? extends Block> node) {
            return new Start(new BlockPlan.Parent(
                    Checks.range("The indentation of a block", columns, 1, 16), null, requireNonNull(node)));
        }

        /**
         * Starts a block that holds the blocks up to a closing line, which ends all that is open inside. Where such blocks
         * nest, only the innermost is asked.
         *
         * @param closes whether a line that is not blank is the closing one; it comes without its indentation, which is at
         *     most three columns
         * @param node makes the node from the blocks
         * @return the start
         */
        public static Start containerUntil(Predicate<String> closes, Function<List<Block>, ? extends Block> node) {
            return new Start(new BlockPlan.Parent(0, requireNonNull(closes), requireNonNull(node)));
        }
    }
}
