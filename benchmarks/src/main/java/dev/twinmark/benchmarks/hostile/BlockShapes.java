package dev.twinmark.benchmarks.hostile;

import static dev.twinmark.benchmarks.hostile.Shape.run;
import static dev.twinmark.benchmarks.hostile.Shape.runs;
import static dev.twinmark.benchmarks.hostile.Shape.series;

import java.util.List;

/** Containers and leaf blocks. */
final class BlockShapes {
    private BlockShapes() {}

    static List<Shape> all() {
        return List.of(
                run("quotes-deep", "", ">", "a"),
                run("lists-deep", "", "- ", "a"),
                run("ordered-lists-deep", "", "1. ", "a"),
                run("quotes-and-lists-deep", "", "> - ", "a"),
                run("empty-lists-deep", "- + "),
                series("lists-staircase", i -> "  ".repeat(i) + "* a\n"),
                series("lists-staircase-of-tabs", i -> "\t".repeat(i) + "-\ta\n"),
                series("quotes-staircase", i -> ">".repeat(i + 1) + " a\n"),
                runs("lists-deep-then-blank-lines", "- ", "a", "\n"),
                runs("lists-deep-then-lines-of-spaces", "- ", "a\n", "   \n"),
                runs("lists-deep-in-quote-then-blank-lines", "> ", "- ", "a\n", ">\n", ""),
                runs("lists-deep-then-fenced-blank-lines", "- ", "```", "\n"),
                runs("lists-deep-then-indented-line", "- ", "a\n", "  "),
                runs("lists-deep-then-lazy-lines", "- ", "a\n", "b\n"),
                runs("quotes-deep-then-lazy-lines", ">", "a\n", "b\n"),
                run("lists-at-limit-then-blank-lines", "- ".repeat(999) + "a", "\n", "b"),
                run("quotes-at-limit-then-lazy-lines", ">".repeat(999), "a\n", ""),
                run("quotes-at-limit-repeated", ">".repeat(999) + "a\n\n"),
                run("items-many", "- a\n"),
                run("items-empty", "-\n"),
                run("lists-alternating", "- a\n+ a\n"),
                run("items-loose", "1. a\n\n"),
                run("break-near-miss-hyphens", "", "- ", "x"),
                run("break-near-miss-stars", "", "* ", "x"),
                run("break-near-miss-underscores", "", "_ ", "x"),
                runs("break-after-markers", "+ ", "", "- "),
                runs("markers-then-trailing-spaces", "- ", "a", " "),
                run("underline-near-miss", "a\n", "=", " b"),
                run("underlines-many", "a\n=\n"),
                run("heading-of-many-lines", "", "a\n", "==="),
                run("heading-closing-hashes", "# a", " #", " b"),
                run("headings-equal", "# a\n"),
                run("fence-unclosed", "```\n", "a\n", ""),
                run("fence-near-miss", "", "`", " a`"),
                series("fences-too-short", i -> "`".repeat(i == 0 ? 3_000 : i % 50 + 3) + "\n"),
                series("fence-holding-every-run", i -> i == 0 ? "~~~\n" : "`".repeat(i) + "\n"),
                run("fence-long-info", "``` ", "&amp;\\!", "\n"),
                run("indented-code-and-blank-lines", "    a\n", "     \n", "    b"),
                run("indented-code-in-tabs", ">\t\ta\n"),
                run("html-block-unclosed", "<!--\n", "--\n", ""),
                run("html-block-near-end-tags", "<script>", "</scrip", ""),
                run("html-blocks-many", "<div>\n\n"),
                runs("lists-deep-round-html-with-tabs", "", "- ", "<pre>", "\t", ""),
                runs("quotes-deep-round-code-with-tabs", "", ">", "\t\ta", " \t", ""),
                run("items-holding-indented-html", "- a\n\n  \t<div>\n"),
                run("blank-lines", "\n"),
                run("tabs", "\t"),
                run("paragraphs-many", "a\n\n"));
    }
}
