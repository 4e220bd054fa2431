package dev.twinmark.equivalence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.twinmark.Document;
import dev.twinmark.Markdown;
import dev.twinmark.equivalence.compare.Output;
import dev.twinmark.equivalence.compare.Twin;
import dev.twinmark.equivalence.examples.Example;
import dev.twinmark.equivalence.examples.ExampleFormat;
import dev.twinmark.equivalence.examples.Examples;
import dev.twinmark.equivalence.generate.Samples;
import dev.twinmark.equivalence.shrink.Shrinker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Markdown written from a tree parses to the same tree. The system properties {@code twinmark.roundTrips} and
 * {@code twinmark.seed} give a longer run.
 */
class RoundTripTest {
    private static final long COUNT = Long.getLong("twinmark.roundTrips", 20_000);
    private static final long SEED = Long.getLong("twinmark.seed", 1);
    private static final Dialect EVERY_EXTENSION =
            Dialect.of(Stream.of(Syntax.values()).map(Syntax::id).toList());

    @Test
    void generatedDocumentsWithRandomExtensions() {
        assertAllSurvive(LongStream.range(0, COUNT).mapToObj(i -> Samples.EXTENSIONS.generate(SEED, i)));
    }

    @Test
    void anHtmlBlockIndentedByATabStaysNarrowerThanCode() {
        assertAllSurviveWithAndWithoutExtensions(List.of(
                "-  - [^a]:\n         \t<!a",
                ">\t- [^a]:\n>\t      \t<!a",
                ">>[^a]:\n>>     \t<title",
                "1.  a\n   >   \t<!a",
                "-\n\n   -\t>  \t<!a\n\ta",
                "1. - -  a\n       -\n          \t<a>",
                "-\ta\n   -\n       \t<!a",
                "1. - -  a\n       -     a\n         [^a]:\n              \t<a>",
                "- a\n  - -\n    1.   >  \t<ol>",
                "-\t-\n\t-\n\t  \t <a>",
                "- 1.  -\n       -\n          \t<textarea",
                "1.\ta\n   -\n\t   \t<a>",
                "  1. :::a\n      \t<!a"));
    }

    @Test
    void anItemAfterAnEqualBulletIsWidenedForTheCodeAfterIt() {
        assertAllSurviveWithAndWithoutExtensions(List.of("-\n   -    -\n       a"));
    }

    @Test
    void anAutolinkShapedLikeAnHtmlBlockStaysInItsParagraph() {
        assertAllSurviveWithAndWithoutExtensions(List.of("a\n    <?@a>", "a\n    <!a@a>", "[a]: /u\n    <?@a>"));
    }

    @Test
    void aLinkAfterAReferenceIsNotReadAsItsLabel() {
        assertAllSurviveWithAndWithoutExtensions(Stream.of(
                        "[a][*[]*]()",
                        "[a][~[]~]()",
                        "[a][*[]*][a]",
                        "[a][\\][]]()",
                        "[a][[[]]]()",
                        "[a][\\[a\\][]]()",
                        "[a][\\[![b\\]](/i)]()",
                        "[a][<b:c[>[]]()",
                        "[^n][&#97;]()")
                .map(text -> text + "\n\n[a]: /u\n\n[^n]: note\n")
                .toList());
    }

    @Test
    void aFootnoteReferenceWithTheLabelOfALinkDefinitionStaysAFootnote() {
        assertAllSurviveWithAndWithoutExtensions(Stream.of(
                        "[^a][b]",
                        "[^A][b] [c] [^a][d]",
                        "[^a][*b*]",
                        "[^a][`b`]\\(c)",
                        "*[^a][b*]",
                        "[^a][b\nc]",
                        "[^a][b\\]c]",
                        "[^a][b\\[c]",
                        "[^a][b](/u)",
                        "[^a][&#94;a]",
                        "[[^a][b]](/u)",
                        "![[^a][b]](/u)",
                        "![^a][b]")
                .map(text -> text + "\n\n[^a]: note\n\n[ ^a]: /link\n")
                .toList());
    }

    @Test
    void whatOnlyALazyLineOrAnOpenBracketAllowsIsKept() {
        assertAllSurviveWithAndWithoutExtensions(List.of(
                ">[ www.a`a\n    >",
                " >[ www.a`a\n    >",
                "-   >[ www.a`a\n\t    >",
                "-\t- a\n\t:::",
                "- $$\n\u2003$$",
                ">a\n    >[ftp://a[a",
                "> $$a\nb$$",
                "- \\[a\nb\\]",
                "- - a\n  $$\nb$$",
                ":::: a\n- - b\n  :::"));
    }

    @Test
    void edgeCasesReadingsAndRegressions() {
        assertAllSurvive(Examples.all().stream().map(Example::sample));
    }

    @Test
    void theExamplesOfBothSpecifications() throws IOException {
        List<String> examples = new ArrayList<>();
        for (String file : List.of("commonmark/spec.txt", "gfm/spec.txt")) {
            String text = Files.readString(data(file)).replace("` example disabled", "` example");
            ExampleFormat.read(file, text).forEach(example -> examples.add(example.markdown()));
        }
        assertAllSurviveWithAndWithoutExtensions(examples);
    }

    @Test
    void theCorpus() throws IOException {
        List<String> documents = new ArrayList<>();
        try (Stream<Path> files = Files.walk(data("corpus"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".md")).toList()) {
                documents.add(Files.readString(file));
            }
        }
        assertAllSurviveWithAndWithoutExtensions(documents);
    }

    private static void assertAllSurviveWithAndWithoutExtensions(List<String> documents) {
        assertFalse(documents.isEmpty());
        assertAllSurvive(
                documents.stream().flatMap(text -> Stream.of(Sample.of(text), new Sample(text, EVERY_EXTENSION))));
    }

    private static void assertAllSurvive(Stream<Sample> samples) {
        assertEquals(
                List.of(),
                samples.filter(RoundTripTest::changes)
                        .limit(10)
                        .map(RoundTripTest::report)
                        .toList());
    }

    private static boolean changes(Sample sample) {
        Markdown markdown = Twin.fast(sample.dialect(), Output.UNSAFE);
        Document tree = markdown.parse(sample.markdown());
        return !markdown.parse(markdown.toCommonMark(tree)).equalsIgnoringSpans(tree);
    }

    private static String report(Sample failing) {
        Sample sample = Shrinker.shrinkSample(
                failing, RoundTripTest::changes, Instant.now().plusSeconds(2));
        Markdown markdown = Twin.fast(sample.dialect(), Output.UNSAFE);
        return "\n" + sample + " is written as "
                + Visible.line(markdown.toCommonMark(markdown.parse(sample.markdown())));
    }

    private static Path data(String name) {
        Path path = Path.of(System.getProperty("twinmark.data", "../shared"), name);
        assumeTrue(Files.exists(path), () -> path + " is absent");
        return path;
    }
}
