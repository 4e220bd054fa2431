package dev.twinmark.model.commonmark;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** Section 6.6: raw HTML. */
public final class RawHtml {
    private RawHtml() {}

    static final Chapter CHAPTER = new Chapter("6.6", "Raw HTML");

    public static final Ref INLINE = CHAPTER.rule("html.inline", """
            A tag of any of the six kinds is raw HTML, and is kept as written.""")
            .cites("HTML tag")
            .is(() -> node(
                    "HtmlInline",
                    keep(firstOf(
                            RawHtml.OPEN.of(EOL),
                            RawHtml.CLOSING.of(EOL),
                            RawHtml.COMMENT,
                            RawHtml.INSTRUCTION,
                            RawHtml.DECLARATION,
                            RawHtml.CDATA))));

    public static final Ref OPEN = CHAPTER.rule("tag.open(wrap)", """
            `<`, a tag name, any number of attributes, perhaps spacing, perhaps `/`, and `>`.""")
            .cites("open tag")
            .is(wrap -> sequence(
                    literal("<"),
                    RawHtml.NAME,
                    many(RawHtml.ATTRIBUTE.of(wrap)),
                    optional(LinkParts.SPACING.of(wrap)),
                    optional(literal("/")),
                    literal(">")));

    public static final Ref CLOSING = CHAPTER.rule("tag.closing(wrap)", "`</`, a tag name, perhaps spacing, and `>`.")
            .cites("closing tag")
            .is(wrap -> sequence(literal("</"), RawHtml.NAME, optional(LinkParts.SPACING.of(wrap)), literal(">")));

    public static final Ref NAME = CHAPTER.helper("tag.name", "A letter, and then letters, digits and hyphens.")
            .cites("tag name")
            .is(() -> sequence(LETTER, many(among("A-Za-z0-9-"))));

    public static final Ref ATTRIBUTE = CHAPTER.rule(
                    "tag.attribute(wrap)", "Spacing, a name, and perhaps `=` and a value.")
            .cites("attribute", "attribute name", "attribute value specification")
            .is(wrap -> sequence(
                    LinkParts.SPACING.of(wrap),
                    among("A-Za-z_:"),
                    many(among("A-Za-z0-9_.:-")),
                    optional(
                            optional(LinkParts.SPACING.of(wrap)),
                            literal("="),
                            optional(LinkParts.SPACING.of(wrap)),
                            RawHtml.VALUE.of(wrap))));

    public static final Ref VALUE = CHAPTER.helper("tag.value(wrap)", """
            A value without quotes holds no spacing, quote, backtick, `=`, `<` or `>`.""")
            .cites(
                    "attribute value",
                    "unquoted attribute value",
                    "single-quoted attribute value",
                    "double-quoted attribute value")
            .is(wrap -> firstOf(
                    oneOrMore(except(" \t\0\n\"'=<>`")),
                    sequence(literal("'"), many(firstOf(except("'\n"), wrap)), literal("'")),
                    sequence(literal("\""), many(firstOf(except("\"\n"), wrap)), literal("\""))));

    public static final Ref COMMENT = CHAPTER.rule("tag.comment", """
            `<!-->`, `<!--->`, or everything from `<!--` to the next `-->`.""")
            .cites("HTML comment")
            .is(() -> firstOf(
                    literal("<!-->"),
                    literal("<!--->"),
                    sequence(literal("<!--"), many(not(literal("-->")), ANY), literal("-->"))));

    public static final Ref INSTRUCTION = CHAPTER.rule("tag.instruction", "Everything from `<?` to the next `?>`.")
            .cites("processing instruction")
            .is(() -> sequence(literal("<?"), many(not(literal("?>")), ANY), literal("?>")));

    public static final Ref DECLARATION = CHAPTER.rule(
                    "tag.declaration", "Everything from `<!` and an ASCII letter to the next `>`.")
            .cites("declaration")
            .is(() -> sequence(literal("<!"), LETTER, many(except(">")), literal(">")));

    public static final Ref CDATA = CHAPTER.rule("tag.cdata", "Everything from `<![CDATA[` to the next `]]>`.")
            .cites("CDATA section")
            .is(() -> sequence(literal("<![CDATA["), many(not(literal("]]>")), ANY), literal("]]>")));
}
