package dev.twinmark;

/** The values of the switches for disputed rules. The first of each is CommonMark 0.31.2, and the default. */
public final class Reading {
    private Reading() {}

    /** {@code setext-lines}: which lines above an underline are the heading. */
    public enum SetextLines {
        /** The whole paragraph. */
        PARAGRAPH,
        /** An underline counts only under a paragraph of one line. */
        SINGLE,
        /** The last line; those before it stay a paragraph. */
        LAST
    }

    /** {@code setext-precedence}: when an underline wins over the block that the line above would start. */
    public enum SetextPrecedence {
        /** Never. */
        BLOCKS,
        /** An underline that lacks only the indentation of list items makes a heading inside the item. */
        IN_ITEM,
        /** An underlined line that would open an ordered list item is a heading. */
        NUMBERED,
        /** Any underlined line that starts its container or follows a blank line is a heading. */
        ANY
    }

    /** {@code definition-title}: what ends the title of a link reference definition early. */
    public enum DefinitionTitle {
        /** Whatever ends a paragraph. */
        PARAGRAPH,
        /** Only a blank line or the end of the container. */
        ABSORB,
        /** Only the end of the container. */
        ABSORB_BLANK
    }

    /** {@code title-backslash}: what becomes of a backslash before a line ending in a title. */
    public enum TitleBackslash {
        /** It stays. */
        LITERAL,
        /** It is dropped. */
        DROPPED
    }
}
