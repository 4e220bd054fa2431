package dev.twinmark;

/** Syntax beyond CommonMark. The first five are GitHub Flavored Markdown. */
public enum Extension {
    /** Tables with pipes between their cells. */
    TABLE,
    /** {@code ~~deleted~~} text. */
    STRIKETHROUGH,
    /** List items that start with {@code [ ]} or {@code [x]}. */
    TASKLIST,
    /** Web and email addresses in running text. */
    AUTOLINK,
    /** Disarms nine tags, such as {@code <script>}, where raw HTML is allowed. It is not a sanitiser. */
    TAGFILTER,
    /** {@code [^label]} and its definition. */
    FOOTNOTES,
    /** Block quotes that start with {@code [!NOTE]} and the like. */
    ALERTS,
    /** Math between {@code $} or {@code $$}. */
    MATH,
    /** Metadata between {@code ---} or {@code +++} lines at the very start. */
    FRONT_MATTER,
    /** Emphasis beside Chinese, Japanese and Korean punctuation, where CommonMark would need a space. */
    CJK,
    /** {@code ==highlighted==} text. */
    MARK,
    /** {@code ++inserted++} text. */
    INS,
    /** {@link #STRIKETHROUGH} that needs two tildes, so that {@code 3~5 or 7~9} is text. */
    DOUBLE_TILDE,
    /** Blocks between {@code ::: name} and {@code :::}. */
    CONTAINERS,
    /** {@code [[Page]]} and {@code [[Page|text]]}. */
    WIKI_LINKS,
    /** Math between {@code \(} and {@code \)}, or {@code \[} and {@code \]}. */
    LATEX_MATH;

    /** {@return the name used on the command line, such as {@code front-matter}} */
    public String id() {
        return Names.of(this);
    }

    /**
     * Finds an extension by its {@link #id}.
     *
     * @param id a name such as {@code table}
     * @return the extension
     * @throws IllegalArgumentException if there is none; the message lists the valid names
     */
    public static Extension named(String id) {
        return Names.find("extension", id, values());
    }
}
