package dev.twinmark.model.reasons;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.commonmark.LinkParts;
import dev.twinmark.model.commonmark.ListItems;
import dev.twinmark.model.commonmark.Paragraphs;
import dev.twinmark.model.commonmark.SetextHeadings;
import dev.twinmark.model.engine.Machine;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Part;
import dev.twinmark.model.grammar.Value;
import org.apache.commons.lang3.StringUtils;

/**
 * What counts as a near miss of those rules for which the engine's own measure says too little, since they fail at their
 * first character, or too much, since they read any text.
 */
final class Lookalikes {
    private Lookalikes() {}

    static final Chapter CHAPTER = new Chapter("", "Lookalikes");

    private static final Value C = name("c");
    private static final Expr TITLE_OPENER = among("\"'(");
    private static final Expr SPACING = optional(LinkParts.SPACING.of(EOL));
    private static final Expr RULED = sequence(many(SPACE), oneOrMore(among("=-")));
    private static final Expr OVER_RULED = sequence(REST, EOL, some(C), RULED);

    static {
        alike("document", LINE_END);
        alike("block.precedence(c)", LINE_END);
        alike("inline.precedence", literal("]"));
        alike("html.end-marker(end)", many(except(">\n")), literal(">"));
        alike("string.autolink", among("\\&"));
        alike("setext.precedence.numbered(c)", ListItems.START);
        alike("setext.precedence.any(c)", exactly(4, SPACE), not(LINE_END));
        alike("footnote.label", many(except("]\n")), literal("]"));
        alike("table.cell", behind(literal("|")));
        alike("autolink.trailing(character)", behind(literal(")")));
        alike("smart.opening-quote(quote)", ANY);
        alike("line.blank", oneOrMore(among(WHITE)));
        alike("line.split-tab", literal("\t"));
        alike("setext.heading(c)", OVER_RULED);
        alike("setext.lines.paragraph(c)", LINE_TEXT, LINE_END, SetextHeadings.NOT_LAZY.of(C));
        alike("setext.not-lazy(c)", not(all(C)), some(C), SetextHeadings.UNDERLINE);
        alike("setext.underline", RULED);
        alike("code.indented(c)", exactly(3, SPACE), not(LINE_END));
        alike("fence.content(c, width, fence)", not(all(C)), some(C), REST, EOL);
        alike("fence.indentation(width)", test(less(number(0), name("width"))), REST, EOL);
        alike("fence.closing(fence)", many(SPACE), atLeast(2, among("`~")));
        alike("definition(c)", many(SPACE), literal("["), between(0, 999, except("]")), literal("]:"));
        alike("definition.title(c)", optional(LinkParts.SPACING.of(Paragraphs.WRAP.of(C))), TITLE_OPENER);
        alike("paragraph.indentation", among(WHITE));
        alike("paragraph.interruption.item", ListItems.START, many(SPACE));
        alike("quote.marker", many(SPACE), literal(">"));
        alike("item.padding", exactly(5, SPACE));
        alike("item.blank-start(c)", all(C), LINE_END);
        alike("item.continuation(width)", oneOrMore(SPACE));
        alike("link.inline", many(SPACE), literal("("), SPACING);
        alike("link.collapsed(text)", literal("["), SPACING, literal("]"));
        alike("destination.bare", except(")\n"));
        alike("destination.parentheses(depth)", literal("("));
        alike("title(wrap)", TITLE_OPENER);
        alike("tag.attribute(wrap)", SPACING, except("/>"));
        alike("tag.cdata", literal("<!["));
        alike("break.spaces", literal(" "), many(SPACE), EOL);
        alike("setext.lines.last(c)", OVER_RULED);
        alike("setext.underlined-line(c)", OVER_RULED);
        alike("setext.precedence.in-item(c)", not(all(C)), some(C), RULED);
        alike("definition.title.absorb(c)", EOL, some(C), REST, EOL);
        alike("definition.title.absorb-blank(c)", EOL, some(C), REST, EOL);
        alike("table(c)", REST, EOL, all(C), oneOrMore(among(" \t\0|:-")), EOL);
    }

    private static void alike(String signature, Part... parts) {
        String id = StringUtils.substringBefore(signature, "(");
        CHAPTER.helper(id + Machine.LOOKALIKE + signature.substring(id.length()), "")
                .is(() -> sequence(parts));
    }
}
