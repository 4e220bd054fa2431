package dev.twinmark.lint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.Documents;
import dev.twinmark.explain.internal.Parse;
import dev.twinmark.explain.internal.Source;
import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.Ruling;
import dev.twinmark.model.options.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinterTest {
    private static final Linter LINTER = Linter.commonMark();

    private static List<Code> codes(Linter linter, String markdown) {
        return linter.lint(markdown).stream().map(Finding::code).distinct().toList();
    }

    private static Arguments fixed(Code code, String markdown, String fixed) {
        return Arguments.of(code, markdown, fixed);
    }

    private static Arguments leftAlone(Code code, String markdown) {
        return Arguments.of(code, markdown, markdown);
    }

    static Stream<Arguments> traps() {
        return Stream.of(
                fixed(Code.UNDERLINED_BLOCK, "1. Juli\n------\n", "1\\. Juli\n------\n"),
                fixed(Code.UNDERLINED_BLOCK, "12)\t😀\n===\n", "12\\)\t😀\n===\n"),
                fixed(Code.UNDERLINED_BLOCK, "1989. Wende\n---\n", "1989\\. Wende\n---\n"),
                fixed(Code.UNDERLINED_BLOCK, "1. a\n\n2. August\n===\n", "1. a\n\n2\\. August\n===\n"),
                fixed(Code.UNDERLINED_BLOCK, "1. A\n====\ntext\n2. B\n====\n", "1\\. A\n====\ntext\n\n2\\. B\n====\n"),
                leftAlone(Code.UNDERLINED_BLOCK, "> bar\n-----\n"),
                leftAlone(Code.UNDERLINED_BLOCK, "+ bar\n=====\n"),
                leftAlone(Code.UNDERLINED_BLOCK, "1. Install it.\n---\n"),
                leftAlone(Code.UNDERLINED_BLOCK, "1. Juli\n===\n\n    would become code\n"),
                leftAlone(Code.UNDERLINED_BLOCK, "## Steps\n\n1. Run make\n---\n\nNext\n"),
                leftAlone(Code.UNDERLINED_BLOCK, "1. Run make\n" + "-".repeat(40) + "\n"),
                leftAlone(Code.STRAY_UNDERLINE, "- One\n  - \n- Two\n  - \n"),
                leftAlone(Code.STRAY_UNDERLINE, "- One\n  -\n- Two\n  -\n\ntext\n"),
                leftAlone(Code.STRAY_UNDERLINE, "Some text\n-\n"),
                leftAlone(Code.STRAY_UNDERLINE, "one\ntwo\n==\n"),
                leftAlone(Code.SWALLOWED_BREAK, "one\ntwo\n---\n"),
                leftAlone(Code.SWALLOWED_BREAK, "That is all there is to say.\n---\n"),
                fixed(Code.SWALLOWED_BREAK, "It takes\ntwo lines.\n---\n", "It takes\ntwo lines.\n\n---\n"),
                leftAlone(Code.SWALLOWED_PARAGRAPH, "It ends here.\nTitle\n=====\n"),
                fixed(
                        Code.BROKEN_DEFINITION,
                        "[k]: /u \"a\n# b\n1. c\n```\n===\n* d\"\n",
                        "[k]: /u \"a\n\\# b\n1\\. c\n\\```\n\\===\n\\* d\"\n"),
                leftAlone(Code.BROKEN_DEFINITION, "[k]: /u \"subject\n\n* detail\"\n"),
                leftAlone(Code.BROKEN_DEFINITION, "[k]: /u \"never closed\n# Title\n"),
                leftAlone(Code.BROKEN_DEFINITION, "[k\n## m\nn]: /u\n"),
                leftAlone(Code.BROKEN_DEFINITION, "[k\n\nm]: /u\n"),
                leftAlone(Code.BROKEN_DEFINITION, "[k]:\n\nhttps://example.org\n"),
                fixed(Code.YEAR_LIST, "1986. What a season.\n", "1986\\. What a season.\n"),
                fixed(Code.YEAR_LIST, "+ founded in\n1986. Then\n", "+ founded in\n1986\\. Then\n"),
                leftAlone(Code.YEAR_LIST, "1000. a\n\ntext\n\n1001. b\n"),
                leftAlone(Code.YEAR_LIST, "1000. a\n```\nx\n```\n1005. b\n"),
                leftAlone(Code.YEAR_LIST, "1986. a\n1990. b\n"),
                leftAlone(Code.PARSERS_DISAGREE, "[k]: /u\n----\n"),
                leftAlone(Code.PARSERS_DISAGREE, "🎉_a_\n"));
    }

    @ParameterizedTest
    @MethodSource("traps")
    void aTrapIsFoundAndFixedAlikeAtAnyDepthAndWithAnyLineEnding(Code code, String markdown, String fixed) {
        for (String prefix : List.of("", "> ", "> 3) ")) {
            String ending = prefix.isEmpty() ? "\r\n" : "\n";
            String nested = Documents.inside(prefix, markdown).replace("\n", ending);
            assertEquals(List.of(code), codes(LINTER, nested), nested);
            assertEquals(
                    trimmed(Documents.inside(prefix, fixed)).replace("\n", ending),
                    trimmed(LINTER.fix(nested).text()));
        }
    }

    private static String trimmed(String text) {
        return text.replaceAll("(?m) +$", "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Title\n-----\n",
                "Hi\n--\n",
                "Title\n==\n",
                "One\n-\n\ntext\n\nTwo\n-\n",
                "A long title\non two lines\n===\n",
                "1. a\n2. b\n---\n",
                "1. a\n\n2. b\n---\n",
                "- a\n- b\n---\n",
                "- a\n-\n- c\n",
                "1. a\n   ---\n",
                "Steps:\n1. do it\n---\n",
                "> A wise saying.\n---\n",
                "# Title\n---\n",
                "---\ntitle: x\ntags:\n- a\n---\n\ntext\n",
                "\uFEFF---\r\n# note\r\ndate: 1986\r\nb: c\r\n...\r\n",
                "---\n- a\n---\n",
                "a | b\n--|--\nc | d\n---\n",
                "```\n1. Juli\n------\n```\n",
                "    1986. code\n",
                "1986. a\n1987. b\n",
                "1000. a\n```\nx\n```\n1001. b\n",
                "42. a\n",
                "in\n1986. Then\n",
                "[Alice]: Hello (waves\n\nBye\n",
                "[Note]:\n\nLater\n",
                "**🚨 Alert** and `a\n  b`\n",
                "\u3000\u3000正文\n",
                "- a\n\n- b\n\n  [k]: /u\n"
            })
    void ordinaryWritingIsNoFinding(String markdown) {
        assertEquals(List.of(), LINTER.lint(markdown));
    }

    @Test
    void emphasisThatTheCjkExtensionWouldPairSaysSo() {
        String message = LINTER.lint("**重要。**次\n").get(0).message();
        assertTrue(message.contains("With -e cjk"), message);
        assertEquals(
                List.of(), Linter.of(Options.COMMONMARK.withExtension("cjk")).lint("**重要。**次\n"));
    }

    @Test
    void theSyntaxOfAnExtensionThatIsOnIsNoFinding() {
        Options options = Options.GITHUB;
        for (String name : List.of("mark", "ins", "double-tilde", "containers", "wiki-links", "latex-math")) {
            options = options.withExtension(name);
        }
        String markdown = "+++\na = 1\n+++\n::: tip Title\n==a== ++b++ 3~5 [[**c|d]] \\(e_*\\)\n$$\nf\n=\ng$$\n:::\n";
        assertEquals(List.of(), Linter.of(options).lint(markdown));
    }

    @Test
    void proseBetweenTwoBreaksIsNoFrontMatter() {
        assertEquals(List.of(Code.SWALLOWED_BREAK), codes(LINTER, "---\none\ntwo\n---\n"));
    }

    @Test
    void tomlFrontMatterIsNeitherCheckedNorFixed() {
        String metadata = "+++\r\nabout = \"\"\"\r\nIt takes 😀\r\ntwo lines.\r\n---\r\n\"\"\"\r\n+++\r\n";
        assertEquals(metadata + "1986\\. a", LINTER.fix(metadata + "1986. a").text());
        assertEquals(List.of(Code.SWALLOWED_BREAK), codes(LINTER, "+++\nnever\nclosed.\n---\n"));
    }

    @Test
    void aReadingThatGivesWhatWasMeantLeavesNothingToWarnOf() {
        assertEquals(
                List.of(),
                Linter.of(Options.COMMONMARK.with("setext-precedence=numbered")).lint("1. Juli\n------\n"));
    }

    @Test
    void anIgnoredCodeIsNeitherReportedNorFixed() {
        Fixed result = LINTER.ignoring(Code.YEAR_LIST).fix("1986. a\n\n# b\n\n1. c\n====\n");

        assertEquals("1986. a\n\n# b\n\n1\\. c\n====\n", result.text());
        assertEquals(List.of(), result.remaining());
    }

    static Stream<Ruling> disputedRulings() {
        return Catalogue.rulings().stream().filter(ruling -> !ruling.differsIn().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("disputedRulings")
    void everyRulingOnWhichParsersDifferIsFound(Ruling ruling) {
        assertFalse(
                Linter.of(ruling.example().options())
                        .strict()
                        .lint(ruling.example().markdown())
                        .isEmpty(),
                ruling.id());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "two-spaces-then-tab",
                "empty-item-then-spaces-line",
                "flanking-non-bmp-before",
                "rule3-original-length",
                "loose-between-definitions",
                "label-dotless-i"
            })
    void aRulingThatOnlySometimesShowsIsFoundWhereItDoes(String id) {
        assertTrue(LINTER.lint(Catalogue.ruling(id).orElseThrow().example().markdown())
                .get(0)
                .message()
                .contains(id));
    }

    @Test
    void manyTrapsDeepInOneContainerAreAllFixed() {
        Fixed result = LINTER.fix(Documents.inside("> - ", "1. Juli\n------\n\n".repeat(300)));

        assertEquals(300, result.fixed().size());
        assertEquals(List.of(), result.remaining());
    }

    @Test
    void aLoneTagAfterAnItemNamesCmarkGfm() {
        assertTrue(LINTER.lint("- a\n<img src=\"x\">\n").get(0).message().contains("cmark-gfm"));
    }

    @Test
    void tracingOnlyOdditiesFindsWhatTracingEverythingDoes() {
        Stream<Documents.Sample> rulings = Catalogue.rulings().stream()
                .map(ruling -> new Documents.Sample(
                        "text\n\n" + ruling.example().markdown(),
                        ruling.example().options()));
        Stream.concat(rulings, Documents.samples(150).stream()).forEach(sample -> {
            Linter linter = Linter.of(sample.options());
            Source source = new Source(sample.markdown());
            assertEquals(
                    linter.lint(new Parse(source, sample.options())),
                    linter.lint(Parse.tracingOddities(source, sample.options())),
                    sample.toString());
        });
    }

    @Test
    void fixingKeepsEveryLetterAndASecondRunChangesNothing() {
        int changed = 0;
        for (Documents.Sample sample : Documents.samples(250)) {
            Linter linter = Linter.of(sample.options());
            Fixed result = linter.fix(sample.markdown());
            assertEquals(
                    new Fixed(result.text(), List.of(), result.remaining()),
                    linter.fix(result.text()),
                    sample.toString());
            assertEquals(
                    sample.markdown().replaceAll("[^\\p{L}\\p{N}]", ""),
                    result.text().replaceAll("[^\\p{L}\\p{N}]", ""),
                    sample.toString());
            changed += result.fixed().isEmpty() ? 0 : 1;
        }
        assertTrue(changed > 10);
    }

    @Test
    void theCorpusHasOnlyItsTwoUndefinedLabels() throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Documents.data("corpus"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                LINTER.lint(Files.readString(file))
                        .forEach(finding -> found.add(
                                file.getFileName() + " " + finding.code().id()));
            }
        }
        assertEquals(
                List.of(
                        "ch17-05-traits-for-async.md undefined-reference",
                        "ch21-02-multithreaded.md undefined-reference"),
                found);
    }
}
