package dev.twinmark.cli.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.twinmark.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

@DisabledOnOs(OS.WINDOWS)
class SuiteResultsTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    /** A parser that gives one answer to everything. */
    private static String always(String html) {
        return "while read -r line; do printf '%s\\n' '{\"output\": \"" + html + "\"}'; done";
    }

    @Test
    void knownFailuresDoNotCountAndNewOnesDo() throws Exception {
        Path known = folder.resolve("known.json");
        Path xml = folder.resolve("results.xml");
        assertEquals(
                1,
                Cli.run("suite", "--against-batch", always(""), "--json", known).status());
        JsonNode first = JSON.readTree(known.toFile()).at("/results/0");
        assertTrue(first.path("passed").asInt() > 0);
        assertEquals(
                0,
                Cli.run("suite", "--against-batch", always(""), "--known", known)
                        .status());

        Cli.Result changed = Cli.run(
                "suite", "--against-batch", always("<hr />\\u0001<&"), "--known", known, "--json", "--junit", xml);
        JsonNode second = JSON.readTree(changed.out()).at("/results/0");
        assertEquals(1, changed.status());
        assertEquals(first.path("passed"), second.path("failed"));
        assertEquals(first.path("failed"), second.path("known"));

        Document junit =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(xml.toFile());
        assertEquals(
                second.path("examples").size(),
                junit.getElementsByTagName("testcase").getLength());
        assertEquals(
                second.path("failed").asInt(),
                junit.getElementsByTagName("failure").getLength());
        assertTrue(
                junit.getElementsByTagName("failure").item(0).getTextContent().contains("<hr·/>⟨U+0001⟩<&"));

        assertTrue(Cli.run("suite", "--against-batch", always("<hr />"), "--known", known)
                .out()
                .contains("now passes"));
    }

    @Test
    void rulingsCanBeLeftOut() throws IOException {
        List<JsonNode> all =
                JSON.readTree(Cli.run("suite", "--format", "json").ok()).findValues("ruling");
        List<JsonNode> specified = JSON.readTree(
                        Cli.run("suite", "--format", "json", "--no-rulings").ok())
                .findValues("ruling");
        assertEquals(all.stream().filter(JsonNode::isNull).toList(), specified);
        assertTrue(specified.size() < all.size());
    }

    @Test
    void aParserThatCannotBeScoredIsAnErrorInTheResults() {
        Cli.Result result = Cli.run("suite", "--against", "exit 3", "--junit");
        assertEquals(1, result.status());
        assertTrue(result.out().contains("errors=\"1\""), result.out());
    }

    @Test
    void badUsageNamesTheCause() {
        Path results = folder.resolve("results.json");
        Cli.run("suite", "--json", results).failsWith("--against");
        Cli.run("suite", "--against", "cat", "--json", "--junit").failsWith("a file of their own");
        Cli.run("suite", "--against", "cat", "--known", Cli.released("findings.json"))
                .failsWith("findings.json: not a file that 'twinmark suite --json' wrote");
        assertFalse(Files.exists(results));
    }
}
