package dev.twinmark.benchmarks.hostile;

import static dev.twinmark.benchmarks.hostile.Shape.join;
import static dev.twinmark.benchmarks.hostile.Shape.run;
import static dev.twinmark.benchmarks.hostile.Shape.runs;
import static dev.twinmark.benchmarks.hostile.Shape.series;

import java.util.List;

/** Emphasis, code spans, raw HTML, references and plain characters. */
final class InlineShapes {
    private InlineShapes() {}

    static List<Shape> all() {
        return List.of(
                run("emphasis-openers", "_a "),
                run("emphasis-closers", "a_ "),
                run("emphasis-mismatched", "*a_ "),
                runs("emphasis-openers-then-other-closers", "*a ", "", "a_ "),
                run("emphasis-multiple-of-three", "a**b", "c* ", ""),
                runs("emphasis-multiple-of-three-openers", "a**b ", "", "c*d "),
                run("emphasis-refused-by-class", "*t *a**b ", "_t*_ ", ""),
                runs("emphasis-deep", "*a **a ", "b", " a** a*"),
                runs("emphasis-one-long-run", "*", "a", "*"),
                runs("emphasis-alternating", "*_", "a", "_*"),
                runs("emphasis-long-run-closed-singly", "*", "a", " a*"),
                series("emphasis-growing-runs", i -> "*".repeat(i + 1) + "a "),
                run("emphasis-intraword", "a*"),
                run("emphasis-siblings", "*a*_b_"),
                series("backticks-growing", i -> "e" + "`".repeat(i + 1)),
                Shape.of(
                        "backticks-shrinking",
                        size -> new StringBuilder(join(size, i -> "`".repeat(i + 1) + "e"))
                                .reverse()
                                .toString()),
                series("backticks-growing-escaped", i -> "\\`" + "`".repeat(i + 1) + " "),
                run("backticks-escaped", "\\``"),
                run("backticks-one-run", "a", "`", ""),
                run("backticks-pairs-after-failure", "a ``` ", "`a` ", ""),
                run("code-span-of-spaces", "`", " ", "`"),
                Shape.of(
                        "code-span-holding-every-run",
                        size -> "a" + "`".repeat(size / 4) + join(size / 2, i -> " " + "`".repeat(i + 1)) + " "
                                + "`".repeat(size / 4)),
                run("less-than", "<"),
                run("greater-than", "a", ">", ""),
                run("empty-tags", "<>"),
                run("comments-unclosed", "a ", "<!--", ""),
                run("comments-nearly-closed", "a ", "<!-- -- >", ""),
                run("cdata-unclosed", "a ", "<![CDATA[]]", ""),
                run("instructions-unclosed", "a ", "<?", ""),
                run("declarations-unclosed", "a ", "<!A ", ""),
                run("tags-unclosed", "a ", "<a ", ""),
                run("tag-of-many-attributes", "<a ", "b=c ", ""),
                run("attributes-in-mixed-quotes", "a ", "<a b=\"<a b='", ""),
                run("attributes-holding-tags", "a <a ", "b='<a c=\"' d=\"<a e='\" ", ""),
                run("tags-over-lines", "a ", "<a\nb\n", ""),
                run("autolinks-unclosed", "<ab:c"),
                run("autolink-long-scheme", "<", "a", ":b>"),
                run("email-autolink-many-labels", "<a@", "b.", ""),
                run("ampersands", "&"),
                run("references-unclosed", "&#"),
                run("reference-long-name", "&", "a", ";"),
                run("references-that-expand", "&nGt;"),
                run("backslashes", "\\"),
                run("backslash-breaks", "a\\\n"),
                run("spaces-inside-line", "a", " ", "b"),
                run("spaces-before-break", "a", " ", "\nb"),
                run("hard-breaks", "a  \n"),
                run("soft-breaks", "a\n"),
                run("quotation-marks", "\""),
                run("nul", "\0"),
                run("lone-surrogates", "\uD800"),
                run("astral-and-emphasis", "\uD83D\uDE00*é*中"),
                run("carriage-returns", "a\r"),
                run("crlf-in-quote", "> *é*\r\n"));
    }
}
