package dev.twinmark.internal.commonmark;

import dev.twinmark.CustomMarkup;
import dev.twinmark.Node;
import dev.twinmark.SoftBreakMode;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.walk.TreeDefinitions;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that the writing of one document depends on.
 *
 * @param custom gives the markup of a custom node, or null to write just its children
 * @param kept gives the source that stands for a table or for the inlines of a block, or null to write them afresh
 * @param source gives the source of a block's inlines, or null if they are not as they were parsed
 */
record Context(
        Options options,
        TreeDefinitions definitions,
        SoftBreakMode softBreak,
        Function<Node, @Nullable CustomMarkup> custom,
        Function<Node, @Nullable String> kept,
        Function<Node, @Nullable String> source) {}
