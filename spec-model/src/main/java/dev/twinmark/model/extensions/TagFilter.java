package dev.twinmark.model.extensions;

import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.TreeFunction;

/** Disarms the tags that change how the HTML after them is read. */
public final class TagFilter {
    private TagFilter() {}

    static final Chapter CHAPTER = new Chapter("tagfilter", "Tag filter");

    static final Ref DISARMED = CHAPTER.rule("tagfilter", """
            Where raw HTML is allowed, the `<` of an open or closing tag with one of nine names is written as `&lt;`: at
            the start of inline HTML, and anywhere in an HTML block.""")
            .is(() -> sequence(
                    literal("<"), ahead(optional(literal("/")), TagFilter.NAME, among(" \t\n\f>/")), emit("&lt;")));

    static final Ref NAME = CHAPTER.helper("tagfilter.name", "The nine names.")
            .is(() -> firstOf(
                    anyCase("title"),
                    anyCase("textarea"),
                    anyCase("style"),
                    anyCase("xmp"),
                    anyCase("iframe"),
                    anyCase("noembed"),
                    anyCase("noframes"),
                    anyCase("script"),
                    anyCase("plaintext")));

    public static final Ref BLOCK = CHAPTER.helper("tagfilter.block", "An HTML block as it is written.")
            .is(() -> many(firstOf(DISARMED, keep(ANY, many(except("<"))))));

    public static final Ref INLINE = CHAPTER.helper("tagfilter.inline", "Inline HTML as it is written.")
            .is(() -> sequence(optional(DISARMED), keep(many(ANY))));

    public static final TreeFunction FILTER_TAGS = CHAPTER.function("filter-tags", """
            Where raw HTML is allowed, what `tagfilter.block` keeps of an HTML block is written in its place, and what
            `tagfilter.inline` keeps of inline HTML. The tree does not change.""", BLOCK, INLINE);
}
