package dev.twinmark.internal;

import dev.twinmark.Block;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What an application's {@link dev.twinmark.BlockSyntax} has said of a block that it opens. */
public interface BlockPlan {
    /** If it is {@code closed}, the first line that does not continue it is its closing line. */
    record Leaf(Predicate<String> continues, boolean closed, Function<String, ? extends Block> node)
            implements BlockPlan {}

    /** It has either an indentation or a closing line. */
    record Parent(int columns, @Nullable Predicate<String> closes, Function<List<Block>, ? extends Block> node)
            implements BlockPlan {}
}
