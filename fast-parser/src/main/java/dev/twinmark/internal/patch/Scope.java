package dev.twinmark.internal.patch;

/** How much of a block is rewritten. A block that is read back wrongly gets the next scope. */
enum Scope {
    /** What differs from the parsed block. */
    CHANGES,
    /** Also what depends on other blocks: brackets that now have a definition, or the blank lines of a list. */
    CONTEXT,
    /** All the inlines of a leaf, or all the markers and indentation of a container. */
    CONTENT,
    /** All of the block. */
    BLOCK,
    /** The block and those next to it, written together. */
    NEIGHBOURS;

    boolean reaches(Scope other) {
        return compareTo(other) >= 0;
    }
}
