package dev.twinmark.equivalence.generate;

/** The kinds of generated document. */
public enum Family {
    /** Blocks from the grammar, with nested containers, lazy lines and near misses. */
    BLOCKS(18),
    /** Nested inlines from the grammar, with near misses, and definitions for them. */
    INLINES(18),
    /** Lines made of container prefixes and block starts, in any order. */
    LINE_SOUP(14),
    /** Tokens in any order. */
    TOKEN_SOUP(16),
    /** Examples that are spliced, cut, indented or wrapped in containers. */
    MUTATIONS(12),
    /** Block starts such as {@code 1. Juli} over an underline. */
    UNDERLINED_BLOCK_STARTS(6),
    /** Several lines over an underline. */
    MULTI_LINE_HEADINGS(6),
    /** Titles with block starts and blank lines in them. */
    BROKEN_TITLES(6),
    /** Constructs at every offset, many times over, deeply nested, or at a limit. */
    LONG_RUNS(4),
    /** Dense in one of the extensions asked for. With none, it is {@link #BLOCKS}. */
    EXTENSIONS(35);

    /** How often it is drawn, relative to the others. */
    final int weight;

    Family(int weight) {
        this.weight = weight;
    }
}
