package dev.twinmark;

import dev.twinmark.internal.Strings;

/**
 * The Markdown of a {@link CustomInline} or {@link CustomBlock}: see {@link Markdown.Builder#writer}. Its strings are
 * written as they are, but for the prefixes of containers.
 */
public final class CustomMarkup {
    private final String before;
    private final String after;
    private final String linePrefix;
    private final boolean withChildren;

    private CustomMarkup(String before, String after, String linePrefix, boolean withChildren) {
        this.before = before;
        this.after = after;
        this.linePrefix = linePrefix;
        this.withChildren = withChildren;
    }

    /**
     * Puts markup round the node's children. For a block each string is a line of its own, unless it is empty.
     *
     * @param before such as {@code ||} or {@code !!! note}
     * @param after such as {@code ||}, or the empty string
     * @return the markup
     */
    public static CustomMarkup around(String before, String after) {
        return new CustomMarkup(withLineFeeds(before), withLineFeeds(after), "", true);
    }

    /**
     * Writes the node as one string, without its children.
     *
     * @param markdown such as {@code @ann}
     * @return the markup
     */
    public static CustomMarkup literal(String markdown) {
        return new CustomMarkup(withLineFeeds(markdown), "", "", false);
    }

    private static String withLineFeeds(String text) {
        return Checks.text(text).replace("\r\n", "\n").replace('\r', '\n');
    }

    /**
     * Starts each line of a block's children with a prefix.
     *
     * @param prefix such as four spaces
     * @return a changed copy
     * @throws IllegalArgumentException if it holds a line ending
     */
    public CustomMarkup withLinePrefix(String prefix) {
        if (Strings.containsAny(prefix, "\r\n")) {
            throw new IllegalArgumentException("The prefix of a line cannot hold a line ending");
        }
        return new CustomMarkup(before, after, Checks.text(prefix), withChildren);
    }

    /** {@return what is written first} */
    public String before() {
        return before;
    }

    /** {@return what is written last} */
    public String after() {
        return after;
    }

    /** {@return what each line of a block's children starts with} */
    public String linePrefix() {
        return linePrefix;
    }

    /** {@return whether the children are written} */
    public boolean hasChildren() {
        return withChildren;
    }
}
