package dev.twinmark.benchmarks.hostile;

import static dev.twinmark.benchmarks.hostile.Shape.run;
import static dev.twinmark.benchmarks.hostile.Shape.runs;
import static dev.twinmark.benchmarks.hostile.Shape.series;

import java.util.List;

/** Shapes for each extension and for smart punctuation. */
final class ExtensionShapes {
    private ExtensionShapes() {}

    static List<Shape> all() {
        return List.of(
                Shape.of(
                                "table-wide-over-short-rows",
                                size -> "a|".repeat(size / 6) + "\n" + "-|".repeat(size / 6) + "\n"
                                        + "b\n".repeat(size / 6))
                        .with("table"),
                runs("table-wide", "a|", "\n", ":-:|").with("table"),
                run("table-long", "a|b\n-|-\n", "c|d\n", "").with("table"),
                run("table-excess-cells", "a|b\n-|-\n", "c|", "").with("table"),
                run("table-escaped-pipes", "a|b\n-|-\n", "`\\|", "").with("table"),
                run("table-delimiter-rows-that-do-not-fit", "|-|\n|-|-|\n").with("table"),
                runs("table-long-header-many-delimiter-rows", "a|", "\n", "|-|\n|-|-|\n")
                        .with("table"),
                run("table-after-long-paragraph", "", "> a\n", "> -|").with("table"),
                run("tables-many", "a|\n-|\n\n").with("table"),
                run("tildes-mismatched", "~a b~~ ").with("strikethrough"),
                runs("tildes-openers-then-other-closers", "~~a ", "", "a~ ").with("strikethrough"),
                runs("tildes-deep", "~~a ", "b", " a~~").with("strikethrough"),
                run("tasks-many", "- [x] a\n").with("tasklist"),
                series("tasks-staircase", i -> "  ".repeat(i) + "- [ ]\n").with("tasklist"),
                run("www-only", "www.").with("autolink"),
                run("www-broken-by-underscores", "www.a_").with("autolink"),
                run("www-without-domain", "www._").with("autolink"),
                run("www-in-parentheses", "(www.a_b.c_d").with("autolink"),
                run("www-trailing-parentheses", "www.a.b/", ")", "").with("autolink"),
                run("www-trailing-references", "www.a.b/", "&a;", "").with("autolink"),
                runs("www-trailing-semicolons", "www.a.b/", "a", "", ";", "").with("autolink"),
                run("urls-broken", "http://a_").with("autolink"),
                run("urls-without-scheme", "a://").with("autolink"),
                run("emails-chained", "a@").with("autolink"),
                run("emails-adjacent", "a@b.c+").with("autolink"),
                runs("email-of-underscores", "a_", "@", "_b").with("autolink"),
                runs("emails-after-unused-marks", "[", "", "a@b.c ").with("autolink"),
                run("email-of-escapes", "", "\\.", "@a.b").with("autolink"),
                run("tagfilter-near-misses", "<div>", "<scrip<title ", "").with("tagfilter", "unsafe"),
                series("footnotes-chain", i -> (i == 0 ? "[^0]\n\n" : "") + "[^" + i + "]: [^" + (i + 1) + "]\n")
                        .with("footnotes"),
                series("footnotes-chain-backwards", i -> "[^" + (i + 1) + "]: [^" + i + "]\n")
                        .with("footnotes"),
                series("footnotes-deep", i -> "[^" + i + "]: ").with("footnotes"),
                series(
                                "footnotes-equal-hashes",
                                i -> "[^" + LinkShapes.colliding(i) + "]: [^" + LinkShapes.colliding(i) + "]\n")
                        .with("footnotes"),
                runs("footnotes-deep-then-blank-lines", "[^a]: ", "[^a]", "\n").with("footnotes"),
                run("footnote-used-often", "[^a]: b\n\n", "[^a]", "").with("footnotes"),
                run("footnote-citing-itself", "[^a]: ", "[^a] ", "").with("footnotes"),
                runs("footnote-brackets-deep", "[^a]: b\n\n", "[^", "a", "]", "")
                        .with("footnotes"),
                series("alerts-staircase", i -> ">".repeat(i + 1) + "[!NOTE]\n").with("alerts"),
                run("alerts-many", "> [!TIP]\n> a\n\n").with("alerts"),
                run("math-unclosed", "$a ").with("math"),
                run("math-escaped-dollars", "$a", "\\$", "").with("math"),
                run("math-display-unclosed", "a $$", "$$$ a $ ", "").with("math"),
                run("math-display-after-escapes", "\\$$$a").with("math"),
                series("math-growing-runs", i -> "$".repeat(i + 1) + "a").with("math"),
                run("math-block-unclosed", "$$\n", "$$$\n", "").with("math"),
                run("front-matter-unclosed", "---\n", "--- a\n", "").with("front-matter"),
                run("smart-openers", "'a \"a ").with("smart"),
                runs("smart-openers-then-other-closers", "'a ", "", "a\" ").with("smart"),
                runs("smart-quotes-across-emphasis", "\"a *a ", "", "a\" ").with("smart"),
                run("smart-hyphens", "a", "-", "").with("smart"),
                run("smart-periods", ".").with("smart"));
    }
}
