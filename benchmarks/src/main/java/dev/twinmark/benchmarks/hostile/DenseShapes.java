package dev.twinmark.benchmarks.hostile;

import static dev.twinmark.benchmarks.hostile.Shape.run;

import java.util.List;

/** Shapes that aim at memory: the most nodes, or the most output, for each character. */
final class DenseShapes {
    private DenseShapes() {}

    static List<Shape> all() {
        return List.of(
                run("dense-quotes", ">".repeat(900) + "\n\n"),
                run("dense-lists", "- ".repeat(450) + "a\n\n#\n"),
                run("dense-emphasis", "*a* "),
                run("dense-lines", "a\n"),
                run("dense-empty-items", "-\n+\n"),
                run("dense-headings", "#\n"),
                run("dense-links-to-a-heading", "# a\n\n", "[](#a)", ""),
                run("dense-references", "[a]: b\n\n", "[a]", ""),
                run("dense-quotation-marks", "\""),
                run("dense-cells", "|a".repeat(100) + "\n" + "|:-:".repeat(100) + "\n", "|".repeat(101) + "\n", "")
                        .with("table"),
                run("dense-footnote-references", "[^é]: a\n\n", "[^é]", "").with("footnotes"),
                Shape.of(
                                "dense-padding-just-within-the-limit",
                                size -> "|a".repeat(700) + "\n" + "|-".repeat(700) + "\n"
                                        + "b\n".repeat(Math.min(size / 400, 2_300)) + "\n" + "a\n".repeat(size / 2))
                        .with("table"),
                Shape.of(
                        "dense-escapes-in-a-title-that-is-used-again",
                        size -> "[a]: b '" + "\"".repeat(Math.min(size / 50, 8_000)) + "'\n\n"
                                + "[a] ".repeat(Math.min(size / 500, 2_000)) + "\n\n" + "a\n".repeat(size / 2)));
    }
}
