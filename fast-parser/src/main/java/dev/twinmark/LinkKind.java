package dev.twinmark;

/** How a link or image is written. */
public enum LinkKind {
    /** {@code [text](url)}. */
    INLINE,
    /** {@code [text][label]}. */
    FULL,
    /** {@code [label][]}. */
    COLLAPSED,
    /** {@code [label]}. */
    SHORTCUT,
    /** {@code <url>}. */
    AUTOLINK,
    /** An address in running text, found by {@link Extension#AUTOLINK}. */
    BARE,
    /** {@code [[page]]} or {@code [[page|text]]}, with {@link Extension#WIKI_LINKS}. */
    WIKI;

    /** The kind after a change of text: this one if it can have the new text, or else the nearest that can. */
    LinkKind forText(Node[] before, Node[] after) {
        if (this == INLINE || this == FULL) {
            return this;
        }
        boolean same = before.length == after.length;
        for (int i = 0; same && i < before.length; i++) {
            same = before[i].equalsIgnoringSpans(after[i]);
        }
        return same ? this : this == AUTOLINK || this == BARE || this == WIKI ? INLINE : FULL;
    }
}
