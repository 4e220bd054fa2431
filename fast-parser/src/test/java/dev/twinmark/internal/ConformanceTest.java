package dev.twinmark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.twinmark.Extension;
import dev.twinmark.Markdown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIf;

/** The specifications' examples and the corpus, through each entry point. */
class ConformanceTest {
    private static final Pattern EXAMPLE =
            Pattern.compile("^`{32} example *(\\w*)\n(.*?)^\\.\n(.*?)^`{32}$", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Markdown UNSAFE = Markdown.builder().unsafe().build();

    @TestFactory
    @EnabledIf("hasCommonMark")
    Stream<DynamicTest> commonMarkExamples() throws IOException {
        List<MatchResult> examples = examples("commonmark/spec.txt").toList();
        assertEquals(652, examples.size());
        return IntStream.range(0, examples.size())
                .mapToObj(i -> dynamicTest("example " + (i + 1), () -> check(UNSAFE, examples.get(i))));
    }

    @TestFactory
    @EnabledIf("hasGfm")
    Stream<DynamicTest> gfmExtensionExamples() throws IOException {
        List<MatchResult> examples = examples("gfm/spec.txt")
                .filter(example -> !example.group(1).isEmpty())
                .toList();
        assertEquals(24, examples.size());
        return examples.stream().map(example -> {
            // The specification marks its task list examples "disabled".
            Extension extension = Extension.named(example.group(1).replace("disabled", "tasklist"));
            return dynamicTest(extension.id() + ": " + example.group(2), () -> {
                check(Markdown.builder().unsafe().extensions(extension).build(), example);
                check(Markdown.builder().unsafe().gfm().build(), example);
            });
        });
    }

    @TestFactory
    @EnabledIf("hasCorpus")
    Stream<DynamicTest> corpusRendersAsInCommonMarkJava() throws IOException {
        Parser parser = Parser.builder().build();
        HtmlRenderer renderer = HtmlRenderer.builder().percentEncodeUrls(true).build();
        try (Stream<Path> files = Files.walk(data("corpus"))) {
            List<Path> documents = files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
            assertEquals(226, documents.size());
            return documents.stream()
                    .map(file -> dynamicTest(file.toString(), () -> {
                        String markdown = Files.readString(file);
                        check(UNSAFE, markdown, renderer.render(parser.parse(markdown)));
                    }));
        }
    }

    private static void check(Markdown parser, MatchResult example) {
        check(parser, example.group(2), example.group(3));
    }

    private static void check(Markdown parser, String markdown, String html) {
        assertEquals(html, parser.toHtml(markdown), "from a string");
        assertEquals(html, new String(parser.toHtml(markdown.getBytes(UTF_8)), UTF_8), "from bytes");
        assertEquals(html, parser.toHtml(parser.parse(markdown)), "from the tree");
    }

    private static Stream<MatchResult> examples(String file) throws IOException {
        return EXAMPLE.matcher(Files.readString(data(file)).replace('→', '\t')).results();
    }

    /** An assumption would not do: a factory that it stops is left out of the report, not shown as skipped. */
    static boolean hasCommonMark() {
        return Files.exists(data("commonmark/spec.txt"));
    }

    static boolean hasGfm() {
        return Files.exists(data("gfm/spec.txt"));
    }

    static boolean hasCorpus() {
        return Files.exists(data("corpus"));
    }

    private static Path data(String name) {
        return Path.of(System.getProperty("twinmark.data", "../../shared"), name);
    }
}
