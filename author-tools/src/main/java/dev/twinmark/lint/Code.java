package dev.twinmark.lint;

import dev.twinmark.explain.internal.Words;

/** What a finding is about. More codes may be added. */
public enum Code {
    /** An underlined line became a list item or a block quote. */
    UNDERLINED_BLOCK,
    /** One or two stray characters turned a paragraph into a heading. */
    STRAY_UNDERLINE,
    /** What was probably meant as a thematic break became an underline. */
    SWALLOWED_BREAK,
    /** A heading took in the paragraph above it. */
    SWALLOWED_PARAGRAPH,
    /** A block start or a blank line broke a link reference definition. */
    BROKEN_DEFINITION,
    /** A year at the start of a line started a list. */
    YEAR_LIST,
    /** Well-known parsers disagree on a construct. */
    PARSERS_DISAGREE;

    /** The name in messages and in JSON, such as {@code year-list}. */
    public String id() {
        return Words.of(this);
    }
}
