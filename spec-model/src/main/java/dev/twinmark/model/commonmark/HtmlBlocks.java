package dev.twinmark.model.commonmark;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Table;
import dev.twinmark.model.grammar.Value;
import dev.twinmark.model.grammar.Value.Name;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** Section 4.6: HTML blocks. */
public final class HtmlBlocks {
    private HtmlBlocks() {}

    static final Chapter CHAPTER = new Chapter("4.6", "HTML blocks");

    private static final Name NAME = name("name");

    private static final Set<String> BLOCK_NAMES = Set.of(StringUtils.split("""
            address article aside base basefont blockquote body caption center col colgroup dd details dialog dir div
            dl dt fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hr html iframe
            legend li link main menu menuitem nav noframes ol optgroup option p param search section summary table
            tbody td tfoot th thead title tr track ul"""));

    public static final Table.Words BLOCK_TAGS = CHAPTER.table(new Table.Words(
            "BLOCK_TAGS",
            "The names of the block elements of condition 6. Each stands for itself.",
            () -> BLOCK_NAMES.stream().sorted().toList(),
            name -> Optional.of(name).filter(BLOCK_NAMES::contains)));

    public static final Ref BLOCK = CHAPTER.rule("html.block(c)", """
            A line that is indented by at most three columns and meets a start condition opens an HTML block. Its lines
            are kept as they are, with their indentation.""")
            .cites("HTML block", "start condition")
            .is(c -> node(
                    "HtmlBlock",
                    firstOf(
                            HtmlBlocks.THROUGH.of(
                                    c,
                                    HtmlBlocks.VERBATIM,
                                    sequence(literal("</"), HtmlBlocks.VERBATIM_NAME, literal(">"))),
                            HtmlBlocks.THROUGH.of(c, HtmlBlocks.COMMENT, literal("-->")),
                            HtmlBlocks.THROUGH.of(c, HtmlBlocks.INSTRUCTION, literal("?>")),
                            HtmlBlocks.THROUGH.of(c, HtmlBlocks.DECLARATION, literal(">")),
                            HtmlBlocks.THROUGH.of(c, HtmlBlocks.CDATA, literal("]]>")),
                            sequence(
                                    ahead(INDENT, firstOf(HtmlBlocks.BLOCK_TAG, HtmlBlocks.LONE_TAG)),
                                    LITERAL_LINE,
                                    many(all(c), not(LINE_END), LITERAL_LINE)))));

    public static final Ref THROUGH = CHAPTER.helper("html.through(c, start, end)", """
            The lines from one that meets the start condition through one that holds the end marker, or else to the end
            of the container.""")
            .is((c, start, end) -> sequence(
                    ahead(INDENT, start),
                    many(not(HtmlBlocks.END_MARKER.of(end)), LITERAL_LINE, all(c), ahead(ANY)),
                    LITERAL_LINE));

    public static final Ref END_MARKER = CHAPTER.rule("html.end-marker(end)", """
            Under conditions 1 to 5, a block's last line is the first that holds its end marker, which may be its first
            line.""")
            .cites("end condition")
            .is(end -> sequence(many(not(end), except("\n")), end));

    public static final Ref VERBATIM = CHAPTER.rule("html.verbatim", """
            Condition 1: `<pre`, `<script`, `<style` or `<textarea`, then a space, a tab, `>` or the end of the line.
            The block ends on the line that has an end tag of any of the four.""")
            .cites("condition 1")
            .is(() -> sequence(literal("<"), HtmlBlocks.VERBATIM_NAME, firstOf(SPACE, literal(">"), EOL)));

    public static final Ref VERBATIM_NAME = CHAPTER.helper("html.verbatim-name", "The four names of condition 1.")
            .is(() -> firstOf(anyCase("pre"), anyCase("script"), anyCase("style"), anyCase("textarea")));

    public static final Ref COMMENT = CHAPTER.rule(
                    "html.comment", "Condition 2: from `<!--` to the line that has `-->`.")
            .cites("condition 2")
            .is(() -> literal("<!--"));

    public static final Ref INSTRUCTION = CHAPTER.rule(
                    "html.instruction", "Condition 3: from `<?` to the line that has `?>`.")
            .cites("condition 3")
            .is(() -> literal("<?"));

    public static final Ref DECLARATION =
            CHAPTER.rule("html.declaration", """
            Condition 4: from `<!` and an ASCII letter to the line that has `>`.""").cites("condition 4").is(() -> sequence(literal("<!"), LETTER));

    public static final Ref CDATA =
            CHAPTER.rule("html.cdata", """
            Condition 5: from `<![CDATA[`, in upper case, to the line that has `]]>`.""").cites("condition 5").is(() -> literal("<![CDATA["));

    public static final Ref BLOCK_TAG = CHAPTER.rule("html.block-tag", """
            Condition 6: `<` or `</`, the name of a block element in any case, then a space, a tab, `>`, `/>` or the end
            of the line. The block ends before a blank line.""")
            .cites("condition 6")
            .is(() -> sequence(
                    literal("<"),
                    optional(literal("/")),
                    bind(NAME, oneOrMore(ALPHANUMERIC)),
                    test(new Value.Member(new Value.Lower(NAME), BLOCK_TAGS.name())),
                    firstOf(SPACE, literal(">"), literal("/>"), EOL)));

    public static final Ref LONE_TAG = CHAPTER.rule("html.lone-tag", """
            Condition 7: a complete closing tag, or a complete open tag with none of the names of condition 1, alone on
            its line. The block ends before a blank line.""")
            .cites("condition 7")
            .is(() -> sequence(
                    not(literal("<"), VERBATIM_NAME, not(among("A-Za-z0-9-"))),
                    firstOf(RawHtml.OPEN.of(NEVER), RawHtml.CLOSING.of(NEVER)),
                    LINE_END));
}
