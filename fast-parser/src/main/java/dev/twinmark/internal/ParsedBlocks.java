package dev.twinmark.internal;

import dev.twinmark.internal.block.Blocks;
import dev.twinmark.internal.block.Definitions;
import dev.twinmark.internal.inline.InlineParser;
import dev.twinmark.internal.input.Budget;
import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.IntLists;

/** A document after the first pass. Whoever writes it, as HTML or as a tree, runs the second pass block by block. */
public record ParsedBlocks(
        Source source, Blocks blocks, Definitions definitions, InlineParser inlines, Budget budget, IntLists lists) {}
