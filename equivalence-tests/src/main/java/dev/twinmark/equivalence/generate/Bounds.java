package dev.twinmark.equivalence.generate;

import dev.twinmark.equivalence.Dialect;
import java.util.List;
import java.util.stream.Stream;

/** The sets of documents that are checked in full. */
public final class Bounds {
    private static final List<Dialect> PLAIN = List.of(Dialect.COMMONMARK);

    private static final String DEFINITION = "\n\n[a]: u";

    private static final List<String> LINE_SHAPES = lines(
            "", "  ", "a", "  a", "    a", "\ta", "> a", ">", "> > a", "- a", "-", "  - a", "-\t\ta", "1. a", "2. a",
            "> - a", "- > a", "---", "===", "  --", "# a", "```", "  ```", "<div>", "<b>", "[a]: u");

    private static final List<String> HEADING_LINES =
            lines("", "a", "1. a", "- a", "> a", "-", "--", "===", "   ---", "> --", "***", "[a]: u");

    private static final List<String> TITLE_LINES =
            lines("", "[a]: u \"", "[a]: u", "\"", "\" a", "\\", "# a", "> \"", "- [a]: u \"", "  \"", "===");

    /** All of them, at the lengths of the long campaign. */
    public static final List<Bound> ALL = List.of(
            new Bound("containers", "", characters(">- \t\na="), 7, "", PLAIN),
            new Bound("definitions", "[a]:", characters("a \n\"\\<>="), 6, "\n\n[a]", PLAIN),
            new Bound("emphasis", "", characters("*_a ."), 8, "", PLAIN),
            new Bound("stars", "", characters("*a "), 11, "", PLAIN),
            new Bound("links", "", characters("[]()!a"), 7, DEFINITION, PLAIN),
            new Bound("code", "", characters("` \na\\"), 8, "", PLAIN),
            new Bound("precedence", "", List.of("`", "[", "](", ")", "*", "<a b='", "'>"), 6, "", PLAIN),
            new Bound("lines", "", LINE_SHAPES, 4, "", PLAIN),
            new Bound(
                    "heading-readings",
                    "",
                    HEADING_LINES,
                    4,
                    "",
                    dialects(
                            "setext-lines=single",
                            "setext-lines=last",
                            "setext-precedence=in-item",
                            "setext-precedence=numbered",
                            "setext-precedence=any",
                            "underline-min=3",
                            "break-interrupts=no")),
            new Bound(
                    "title-readings",
                    "",
                    TITLE_LINES,
                    4,
                    "\n[a]",
                    dialects("definition-title=absorb", "definition-title=absorb-blank", "title-backslash=dropped")),
            new Bound("tables", "", List.of("|", "-", ":", "a", "\n", "\\"), 7, "", dialects("table")),
            new Bound("strikethrough", "", characters("~*a "), 8, "", dialects("strikethrough")),
            new Bound("math", "", characters("$`a \\"), 7, "", dialects("math")),
            new Bound("smart", "", characters("'\"*a ("), 6, "", dialects("smart")),
            new Bound(
                    "math-blocks",
                    "",
                    lines("", "a", "$$", "a $$", "$$a", "# a", "- a", "  $$", "> $$"),
                    5,
                    "",
                    dialects("math")),
            new Bound(
                    "latex-math",
                    "",
                    List.of("\\(", "\\)", "\\[", "\\]", "\\", "`", "a", "\n"),
                    5,
                    "",
                    dialects("latex-math")),
            new Bound("mark", "", characters("=*a "), 8, "", dialects("mark")),
            new Bound("cjk", "", characters("*_a.次。\uFE00"), 6, "", dialects("cjk")),
            new Bound(
                    "colon-lines",
                    "",
                    lines("", "a", "::: a", ":::: a", ":::", "::::", "- ::: a", "  :::", "> a"),
                    5,
                    "",
                    dialects("containers")),
            new Bound(
                    "wiki-links",
                    "",
                    List.of("[", "[[", "]", "]]", "|", "a", "(u)", "!"),
                    5,
                    "",
                    dialects("wiki-links")),
            new Bound(
                    "bare-links",
                    "",
                    List.of("[", "]", "(u)", "http://a", "`", "*", " "),
                    6,
                    "",
                    dialects("autolink")));

    private Bounds() {}

    private static List<String> characters(String alphabet) {
        return alphabet.chars().mapToObj(Character::toString).toList();
    }

    private static List<String> lines(String... shapes) {
        return Stream.of(shapes).map(shape -> shape + "\n").toList();
    }

    private static List<Dialect> dialects(String... words) {
        return Stream.of(words).map(Dialect::parse).toList();
    }
}
