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
                run("smart-periods", ".").with("smart"),
                run("smart-apostrophes-after-runs", "a", "*_", "'s").with("smart"),
                run("smart-apostrophes-many", "*a*'s ").with("smart"),
                runs("stars-beside-long-tildes", "a*", "", "~").with("strikethrough"),
                run("stars-round-tildes", "a**~~").with("strikethrough"),
                run("tildes-single-among-double", "~~a ~b ").with("double-tilde"),
                run("urls-in-open-brackets", "[http://a.b/").with("autolink"),
                runs("urls-in-deep-brackets", "[ www.a.b ", "", "]").with("autolink"),
                runs("urls-in-deep-images", "![ www.a.b ", "", "](u)").with("autolink"),
                run("urls-in-link-text", "[", "http://a.b/", "](u)").with("autolink"),
                run("urls-in-many-links", "[http://a.b](u)").with("autolink"),
                run("urls-between-links-in-open-bracket", "[", " www.a.b [c](u)", "")
                        .with("autolink"),
                run("urls-broken-by-emoji", "http://🌲_").with("autolink"),
                run("xmpp-chained", "xmpp:a@b.c/").with("autolink"),
                run("xmpp-long-resource", "xmpp:a@b.c/", "a@", "").with("autolink"),
                runs("footnote-padding-in-deep-brackets", "[^a]: b\n\n", "[^ ", "a", " ]", "")
                        .with("footnotes"),
                run("footnote-long-padding", "[^a]: b\n\n[^", " ", "a]").with("footnotes"),
                run("footnote-label-of-escapes", "[^", "\\]", "]: a").with("footnotes"),
                run("math-prices-before-code", "$1 `$` ").with("math"),
                run("math-display-before-code", "a $$ `$$` ").with("math"),
                series("math-unmatched-backticks", i -> "$a" + "`".repeat(i + 1) + " ")
                        .with("math"),
                run("math-backticks-hidden-in-tags", "$a<b c='`'> ").with("math"),
                run("math-blocks-never-closed", "$$ a\nb\n$$ c $$\n").with("math"),
                run("math-blocks-refused-after-text", "a\n$$\nb $$\n").with("math"),
                run("math-blocks-on-lazy-lines", "> a\n", "$$ b\nc\n$$ d $$\n", "")
                        .with("math"),
                runs("math-block-deep-then-blank-lines", "- ", "$$\n", "\n").with("math"),
                runs("math-block-lazy-under-deep-quotes", ">", "a\n$$\n", "b\n").with("math"),
                run("latex-unclosed", "\\(a \\[b ").with("latex-math"),
                run("latex-other-closers", "\\(a \\] ").with("latex-math"),
                run("latex-backslashes", "a \\[", "\\\\]", "").with("latex-math"),
                run("latex-blocks-never-closed", "\\[\na\n").with("latex-math"),
                run("front-matter-toml-unclosed", "+++\n", "+++ a\n", "").with("front-matter"),
                runs("mark-deep", "==a ", "b", " a==").with("mark"),
                runs("mark-long-runs", "a ", "=", "b", "=", "").with("mark"),
                run("mark-odd-runs", "a===").with("mark"),
                runs("mark-openers-then-ins-closers", "==a ", "", "a++ ").with("mark", "ins"),
                run("ins-closers", "a++ ").with("ins"),
                run("cjk-runs-that-flank-both-ways", "次**。*").with("cjk"),
                run("cjk-variation-selectors", "次", "\uFE00", "**(a)**").with("cjk"),
                run("containers-deep", "::: a\n").with("containers"),
                runs("containers-deep-then-text", "::: a\n", "", "b\n").with("containers"),
                runs("containers-deep-then-blank-lines", "::: a\n", "", "\n").with("containers"),
                runs("containers-deep-then-short-closers", ":::: a\n", "", ":::\n")
                        .with("containers"),
                runs("containers-deep-then-long-line", "::: a\n", "", ":").with("containers"),
                runs("containers-deep-then-formula", "::: a\n", "$$\n", "b\n").with("containers", "math"),
                series("containers-staircase", i -> "  ".repeat(i) + "- ::: a\n")
                        .with("containers"),
                run("containers-many", "::: a\nb\n:::\n").with("containers"),
                run("wiki-unclosed", "[[a").with("wiki-links"),
                run("wiki-half-closed", "[[a|b] ").with("wiki-links"),
                runs("wiki-deep", "[", "a", "]").with("wiki-links"),
                run("wiki-escaped-brackets", "[[", "\\[\\]", "").with("wiki-links"),
                runs("wiki-after-open-brackets", "[a", "", "[[b]]").with("wiki-links"));
    }
}
