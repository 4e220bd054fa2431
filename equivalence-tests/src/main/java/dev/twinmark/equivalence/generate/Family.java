package dev.twinmark.equivalence.generate;

/** The kinds of generated document. */
public enum Family {
    /** Blocks from the grammar, with nested containers, lazy lines and near misses. */
    BLOCKS(3600),
    /** Nested inlines from the grammar, with near misses, and definitions for them. */
    INLINES(3600),
    /** Lines made of container prefixes and block starts, in any order. */
    LINE_SOUP(2800),
    /** Tokens in any order. */
    TOKEN_SOUP(3200),
    /** Examples that are spliced, cut, indented or wrapped in containers. */
    MUTATIONS(2400),
    /** Block starts such as {@code 1. Juli} over an underline. */
    UNDERLINED_BLOCK_STARTS(1200),
    /** Several lines over an underline. */
    MULTI_LINE_HEADINGS(1200),
    /** Titles with block starts and blank lines in them. */
    BROKEN_TITLES(1200),
    /** Constructs at every offset, many times over, deeply nested, or at a limit. */
    LONG_RUNS(800),
    /** Documents of 90 to 200 thousand characters. */
    HUGE(1),
    /** Dense in one of the extensions asked for. With none, it is {@link #BLOCKS}. */
    EXTENSIONS(7000);

    /** How often it is drawn, relative to the others. */
    final int weight;

    Family(int weight) {
        this.weight = weight;
    }
}
