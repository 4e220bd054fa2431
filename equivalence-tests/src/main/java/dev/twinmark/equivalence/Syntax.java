package dev.twinmark.equivalence;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The syntax beyond CommonMark that a generator can aim at: the extensions, and smart punctuation. */
public enum Syntax {
    TABLE,
    STRIKETHROUGH,
    TASKLIST,
    AUTOLINK,
    TAGFILTER,
    FOOTNOTES,
    ALERTS,
    MATH,
    FRONT_MATTER,
    SMART,
    CJK,
    MARK,
    INS,
    DOUBLE_TILDE,
    CONTAINERS,
    WIKI_LINKS,
    LATEX_MATH;

    /** The name that {@code -e} takes, or {@code smart}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The syntax with this {@link #id()}. */
    public static Syntax named(String id) {
        for (Syntax syntax : values()) {
            if (syntax.id().equals(id)) {
                return syntax;
            }
        }
        throw new IllegalArgumentException("unknown extension '" + id + "'; the extensions are "
                + Arrays.stream(values()).map(Syntax::id).collect(Collectors.joining(", ")));
    }
}
