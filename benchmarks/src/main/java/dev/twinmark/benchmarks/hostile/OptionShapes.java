package dev.twinmark.benchmarks.hostile;

import static dev.twinmark.benchmarks.hostile.Shape.run;
import static dev.twinmark.benchmarks.hostile.Shape.runs;
import static dev.twinmark.benchmarks.hostile.Shape.series;

import java.util.List;

/** Shapes for each reading's look-ahead, for hooks, and for constructs that are switched off. */
final class OptionShapes {
    private OptionShapes() {}

    static List<Shape> all() {
        return List.of(
                run("single-refused-underlines", "a\nb\n", "===\n", "").with("setext-lines=single"),
                runs("single-definitions-then-underlines", "[a]: b\n", "c\nd\n", "=\n")
                        .with("setext-lines=single"),
                run("single-definitions-and-underlines", "[a]: b\n-\n").with("setext-lines=single"),
                run("last-of-many-lines", "", "> a\n", "> ===").with("setext-lines=last"),
                runs("in-item-deep", "- ", "a\n", "==\n").with("setext-precedence=in-item"),
                runs("in-item-deep-under-quote", "> ", "- ", "a\n", "==\n", "").with("setext-precedence=in-item"),
                runs("in-item-deep-definitions", "- ", "", "[a]: b\n==\n").with("setext-precedence=in-item"),
                runs("numbered-deep-over-long-underline", "", "1. ", "a\n", "=", "b")
                        .with("setext-precedence=numbered"),
                runs("numbered-deep-over-indentation", "", "1. ", "a\n", "   ", "b")
                        .with("setext-precedence=numbered"),
                run("numbered-many", "1. a\n--\n\n").with("setext-precedence=numbered"),
                runs("any-deep-quotes", "", ">", "a\n", ">", "==").with("setext-precedence=any"),
                runs("any-deep-over-blank-line", "", "- ", "a\n", " ", "\n").with("setext-precedence=any"),
                runs("any-deep-over-near-underline", "", "- ", "a\n", "-", " b").with("setext-precedence=any"),
                run("underlines-too-short", "a\n", "==\n", "").with("underline-min=3"),
                run("breaks-as-text", "a\n", "* * *\n", "").with("break-interrupts=no"),
                run("absorb-unclosed", "[a]: b \"\n", "# c\n", "").with("definition-title=absorb"),
                run("absorb-reopened", "[a]: b (\n# c\n").with("definition-title=absorb"),
                run("absorb-mixed-delimiters", "[a]: b \"\n#\n[a]: b '\n#\n[a]: b (\n#\n")
                        .with("definition-title=absorb"),
                run("absorb-succeeds-often", "[a]: b \"\n# c\"\n").with("definition-title=absorb"),
                run("absorb-over-underlines", "[a]: b\n\"\n", "=\n", "")
                        .with("definition-title=absorb", "setext-lines=single"),
                run("absorb-over-delimiter-rows", "[a]: b \"\n", "-|\n", "").with("definition-title=absorb", "table"),
                run("absorb-blank-unclosed", "[a]: b \"\n", "\nc\n", "").with("definition-title=absorb-blank"),
                run("absorb-blank-reopened", "[a]: b (\n\n").with("definition-title=absorb-blank"),
                runs("absorb-blank-deep", "- ", "[a]: b \"", "\n").with("definition-title=absorb-blank"),
                run("title-backslashes", "[a](b \"", "\\\n", "\")").with("title-backslash=dropped"),
                run("resolver-answers", "[Wiki] ").with("resolver"),
                runs("resolver-deep-brackets", "[", "a", "]").with("resolver"),
                run("custom-syntax-matches", "é@u ").with("inline-syntax"),
                runs("custom-delimiters-deep", "^a ", "b", " a^").with("delimiter-syntax"),
                runs("custom-delimiters-of-other-lengths", "^a ", "", "a^^ ").with("delimiter-syntax"),
                run("custom-delimiters-long-run", "a", "^", "b").with("delimiter-syntax"),
                runs("custom-blocks-deep-then-text", "{c\n", "", "a\n").with("block-syntax"),
                runs("custom-blocks-deep-then-closers", "{c\n", "", "}\n").with("block-syntax"),
                run("custom-blocks-many", "{i\n a\n{l\nb\n}\n").with("block-syntax"),
                run("custom-blocks-tried-along-a-line", "", "> ", "é").with("block-syntax"),
                run("custom-syntax-fails", "é@").with("inline-syntax"),
                run("custom-syntax-makes-text", "a%").with("inline-syntax"),
                runs("render-hooks-deep", ">", "", "*a* ").with("render-hooks"),
                series("heading-ids-that-collide", i -> "# a\n# a-" + 2 * i + "\n")
                        .with("heading-ids"),
                series("heading-ids-equal-hashes", i -> "# " + LinkShapes.colliding(i) + "\n")
                        .with("heading-ids"),
                run("positions-on-one-line", "", "> - ", "a").with("sourcepos"),
                run("break-as-lists", "- ").with("no-thematic_break"),
                run("lists-deep-without-indented-code", "", "-     ", "a").with("no-indented_code"),
                runs("links-off-images-on", "![[", "a", "](b)](c)").with("no-link"));
    }
}
