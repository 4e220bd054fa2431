package dev.twinmark.model.extension;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.ANY;
import static dev.twinmark.model.kit.Characters.among;
import static dev.twinmark.model.kit.Characters.except;
import static dev.twinmark.model.kit.Combinators.REMAINDER;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.maybe;
import static dev.twinmark.model.kit.Combinators.readAll;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.anyCase;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.one;
import static dev.twinmark.model.kit.Scan.zeroOrMore;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.tree.Block.HtmlBlock;
import dev.twinmark.model.tree.Inline.HtmlInline;
import org.apache.commons.lang3.StringUtils;
import org.jparsec.Parser;

/** Disarms the tags that change how the HTML after them is read. It acts when HTML is written, and not on the tree. */
public final class TagFilter {
    private TagFilter() {}

    private static final Rule DISARMED_RULE = rule("tagfilter", "tagfilter", """
            Where raw HTML is allowed, the `<` of an open or closing tag with one of nine names is written as
            `&lt;`: at the start of inline HTML, and anywhere in an HTML block.""");

    private static final Parser<?> NAME =
            anyCase(StringUtils.split("title textarea style xmp iframe noembed noframes script plaintext"));

    private static final Parser<?> FILTERED = sequence(maybe(literal("/")), NAME, one(among(" \t\n\f>/")));

    private static final Parser<String> DISARMED =
            DISARMED_RULE.is(sequence(literal("<"), FILTERED.peek()).retn("&lt;"), nearMiss(literal("<")));

    private static final Parser<String> OTHER =
            sequence(one(ANY), zeroOrMore(except("<"))).source();

    private static final Parser<String> BLOCK = firstOf(DISARMED, OTHER).many().map(parts -> String.join("", parts));

    private static final Parser<String> INLINE =
            sequence(DISARMED.optional(""), REMAINDER, (start, rest) -> start + rest);

    public static String filtered(HtmlBlock html) {
        return readAll(BLOCK, Excerpt.standingFor(html.span(), html.literal()));
    }

    public static String filtered(HtmlInline html) {
        return readAll(INLINE, Excerpt.standingFor(html.span(), html.literal()));
    }
}
