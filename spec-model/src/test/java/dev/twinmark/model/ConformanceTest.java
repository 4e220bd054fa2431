package dev.twinmark.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.write.HtmlOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIf;

class ConformanceTest {
    private static final Pattern EXAMPLE =
            Pattern.compile("^`{32} example ?(\\w*)\n(.*?)^\\.\n(.*?)^`{32}$", Pattern.DOTALL | Pattern.MULTILINE);

    private static final Path DATA = Path.of(System.getProperty("twinmark.data", "../../shared"));

    private record Case(String name, Options options, String markdown, String html) {}

    @TestFactory
    @EnabledIf("hasCommonMark")
    Stream<DynamicTest> givesTheHtmlOfEveryCommonMarkExample() throws IOException {
        return tests(652, examplesIn("commonmark/spec.txt", Options.COMMONMARK, extension -> true));
    }

    @TestFactory
    @EnabledIf("hasGfm")
    Stream<DynamicTest> givesTheHtmlOfEveryGfmExtensionExample() throws IOException {
        return tests(24, examplesIn("gfm/spec.txt", Options.GFM, extension -> !extension.isEmpty()));
    }

    @TestFactory
    Stream<DynamicTest> givesTheHtmlOfEveryEdgeCase() throws IOException {
        return tests(60, casesIn("edge-cases.json"));
    }

    @TestFactory
    Stream<DynamicTest> givesTheHtmlOfEveryReading() throws IOException {
        return tests(42, casesIn("readings.json"));
    }

    static boolean hasCommonMark() {
        return Files.exists(DATA.resolve("commonmark/spec.txt"));
    }

    static boolean hasGfm() {
        return Files.exists(DATA.resolve("gfm/spec.txt"));
    }

    private static Stream<DynamicTest> tests(int expectedCount, List<Case> cases) {
        assertEquals(expectedCount, cases.size());
        return cases.stream()
                .map(example -> dynamicTest(example.name(), () -> {
                    Model model = Model.of(example.options());
                    Document document = model.parse(example.markdown());
                    assertEquals(example.html(), model.toHtml(document, HtmlOptions.UNSAFE), example.markdown());
                    assertEquals(document, model.trace(example.markdown()).document(), "tracing changed the tree");
                }));
    }

    private static List<Case> examplesIn(String file, Options options, Predicate<String> wanted) throws IOException {
        String text = Files.readString(DATA.resolve(file)).replace('→', '\t');
        List<Case> cases = new ArrayList<>();
        EXAMPLE.matcher(text)
                .results()
                .filter(example -> wanted.test(example.group(1)))
                .forEach(example -> cases.add(
                        new Case("example " + (cases.size() + 1), options, example.group(2), example.group(3))));
        return cases;
    }

    private static List<Case> casesIn(String file) throws IOException {
        List<Case> cases = new ArrayList<>();
        for (JsonNode row : new ObjectMapper()
                .readTree(ConformanceTest.class.getResource("/cases/" + file).openStream())) {
            String reading = row.path("reading").asText();
            Options options = reading.isEmpty() ? Options.COMMONMARK : Options.COMMONMARK.withReading(reading);
            String name = row.path("id").asText("case " + (cases.size() + 1) + " " + reading);
            cases.add(new Case(
                    name, options, row.get("markdown").asText(), row.get("html").asText()));
        }
        return cases;
    }
}
