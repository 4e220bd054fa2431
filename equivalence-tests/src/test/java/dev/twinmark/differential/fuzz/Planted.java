package dev.twinmark.differential.fuzz;

import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.subject.MarkdownParser;
import dev.twinmark.differential.subject.Subject;
import java.util.List;
import java.util.function.UnaryOperator;

/** Faults to plant in a parser that is otherwise the model, each with the input and the rule that it should come to. */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
enum Planted {
    EMPHASIS_TAG("*a*\n", "emphasis", after(html -> html.replace("<em>", "<i>").replace("</em>", "</i>"))),
    NO_START_NUMBER("0.\n", "item.number", after(html -> html.replaceAll("<ol start=\"\\d+\">", "<ol>"))),
    SIXTH_LEVEL("######\n", "atx.heading", after(html -> html.replace("h6>", "h5>"))),
    NO_TITLES(
            "[](a \"a\")\n",
            "title",
            after(html -> html.replaceAll("(<(a href|img src)=[^>]*?) title=\"[^\"]*\"", "$1"))),
    ALWAYS_TIGHT("-\n\n- a\n", "list.tightness", after(html -> html.replaceAll("<li>\n<p>([^<]*)</p>", "<li>$1"))),
    SEVEN_HASHES(
            "#######\n", "atx.closing", after(html -> html.replaceAll("<p>#{7}(?: ([a-z]*))?</p>", "<h6>$1</h6>"))),
    NO_PLUS_BULLET("+\n", "item.bullet", before(markdown -> markdown.replaceAll("\\A\\+(?=[ \n])", "\\\\+"))),
    TAB_AS_FOUR_SPACES("a\ta\n", "line.split-tab", before(markdown -> markdown.replace("\t", "    "))),
    NUL_DROPPED("\0\n", "input.nul", before(markdown -> markdown.replace("\0", ""))),
    CR_IGNORED("a\ra\n", "input.line-ending", before(markdown -> markdown.replace("\r", ""))),
    CRASH_ON_QUOTED_CODE(">```\n", "code.fenced", after(html -> {
        if (html.contains("<blockquote>\n<pre><code")) {
            throw new IllegalStateException("no parent at " + html.length());
        }
        return html;
    }));

    static final MarkdownParser CORRECT = Oracle.commonMark()::expected;

    final String minimal;
    final String rule;
    private final UnaryOperator<MarkdownParser> planting;

    Planted(String minimal, String rule, UnaryOperator<MarkdownParser> planting) {
        this.minimal = minimal;
        this.rule = rule;
        this.planting = planting;
    }

    static Subject subjectWith(Planted... faults) {
        MarkdownParser parser = CORRECT;
        for (Planted fault : List.of(faults)) {
            parser = fault.planting.apply(parser);
        }
        return Subject.of("planted", parser);
    }

    private static UnaryOperator<MarkdownParser> before(UnaryOperator<String> change) {
        return parser -> markdown -> parser.toHtml(change.apply(markdown));
    }

    private static UnaryOperator<MarkdownParser> after(UnaryOperator<String> change) {
        return parser -> markdown -> change.apply(parser.toHtml(markdown));
    }
}
