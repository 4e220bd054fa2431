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
    BARE;

    /** The nearest kind in which the text is free. */
    LinkKind withOtherText() {
        return switch (this) {
            case INLINE, AUTOLINK, BARE -> INLINE;
            case FULL, COLLAPSED, SHORTCUT -> FULL;
        };
    }
}
