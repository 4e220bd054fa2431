package dev.twinmark.cli.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.twinmark.Markdown;
import dev.twinmark.cli.Cli;
import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.report.FindingsFile;
import dev.twinmark.equivalence.examples.Example;
import dev.twinmark.equivalence.examples.ExampleFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that the release wrote. They never change. */
class ReleasedFilesTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Markdown LIBRARY = Markdown.builder().unsafe().build();

    @Test
    void findingsOpenWhole() throws IOException {
        List<List<String>> stored = new ArrayList<>();
        for (JsonNode example : JSON.readTree(text("findings.json")).path("findings")) {
            stored.add(members(example));
            example.path("variants").forEach(variant -> stored.add(members(variant)));
        }
        List<Discrepancy> read =
                FindingsFile.read(text("findings.json")).runs().get(0).get("tr -d '\\r' | cmark --unsafe");
        assertEquals(
                stored,
                read.stream()
                        .map(d -> List.of(d.markdown(), d.expected(), d.actual().text(), d.kind()))
                        .toList());
    }

    @Test
    void theSuiteOpensWholeInBothFormatsAndItsExamplesStillHold() throws IOException {
        List<Example> inText = ExampleFormat.read("suite", text("suite.txt"));
        int held = 0;
        for (JsonNode example : JSON.readTree(text("suite.json"))) {
            String markdown = example.path("markdown").asText();
            assertEquals(example.path("html").asText(), LIBRARY.toHtml(markdown), markdown);
            if (example.path("start_line").asInt() > 0) {
                assertEquals(markdown, inText.get(held).markdown());
                assertEquals(example.path("html").asText(), inText.get(held++).html());
            }
        }
        assertEquals(inText.size(), held);
    }

    @Test
    void theSuiteIsStillExportedInTheSpecificationsFormat() throws IOException {
        String today = Cli.run("suite", "--format", "spec").ok();
        assertEquals(
                text("suite.txt").lines().limit(7).toList(),
                today.lines().limit(7).toList());
        assertTrue(ExampleFormat.read("suite", today).size() > 200);
    }

    /** A program that reads these finds each member where it was, and of the same type. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            explain.json, explain --json -
            lint.json,    lint --json -
            impact.json,  impact --json --reading setext-lines=last --spec examples.txt -
            suite.json,   suite --format json
            """)
    void todaysJsonHasEveryMemberOfVersionOne(String file, String command) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of(command.split(" ")));
        arguments.replaceAll(word -> word.equals("examples.txt") ? Cli.released("examples.txt") : word);
        Set<String> lost = shape(JSON.readTree(text(file)), "", new TreeSet<>());
        lost.removeAll(shape(
                JSON.readTree(Cli.pipe(text("document.md"), arguments.toArray()).out()), "", new TreeSet<>()));
        assertEquals(Set.of(), lost);
    }

    private static Set<String> shape(JsonNode node, String path, Set<String> members) {
        if (!node.isNull()) {
            members.add(path + ": " + (path.endsWith(".version") ? node : node.getNodeType()));
        }
        if (node.isArray()) {
            node.forEach(item -> shape(item, path + "[]", members));
        }
        node.properties().forEach(member -> shape(member.getValue(), path + "." + member.getKey(), members));
        return members;
    }

    private static List<String> members(JsonNode example) {
        return List.of("markdown", "expected", "actual", "kind").stream()
                .map(name -> example.path(name).asText())
                .toList();
    }

    private static String text(String file) throws IOException {
        return Files.readString(Cli.released(file));
    }
}
