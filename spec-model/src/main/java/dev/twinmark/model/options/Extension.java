package dev.twinmark.model.options;

/** Syntax beyond CommonMark, as docs/extensions.md defines it. */
public enum Extension {
    TABLE,
    STRIKETHROUGH,
    TASKLIST,
    AUTOLINK,
    TAGFILTER,
    FOOTNOTES,
    ALERTS,
    MATH,
    FRONT_MATTER,
    CJK,
    MARK,
    INS,
    DOUBLE_TILDE,
    CONTAINERS,
    WIKI_LINKS,
    LATEX_MATH;

    /** The name on the command line, such as {@code front-matter}. */
    public String id() {
        return Names.of(this);
    }
}
