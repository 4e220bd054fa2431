package dev.twinmark.cli.differential;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.twinmark.cli.Cli;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class DifferentialCommandsTest {
    private static final List<String> QUICK_START = List.of("-XX:+UseSerialGC");

    @TempDir
    Path directory;

    private static String ourBatch() {
        return Cli.process(QUICK_START, "batch", "--unsafe").stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(joining(" "));
    }

    private String folder(String name) {
        return directory.resolve(name).toString();
    }

    private JsonNode findings(String folder) throws IOException {
        return new ObjectMapper()
                .readTree(directory.resolve(folder).resolve("findings.json").toFile())
                .get("findings");
    }

    @Test
    void compareGroupsSubjectsAndNamesTheRule() {
        Cli.Result result = Cli.pipe(
                "#a\n",
                "compare",
                "--against",
                "echo '<h1>a</h1>'",
                "--against",
                "echo '<P>&#35;a</P>'",
                "--against",
                "printf '<h1>a</h1>'",
                "--against",
                "exit 3");

        assertEquals(1, result.status());
        for (String line : List.of(
                "Agrees with the model: echo '<P>&#35;a</P>'\n",
                "Differs: echo '<h1>a</h1>', printf '<h1>a</h1>'\n",
                "At line 1 this breaks the specification.",
                "Rule atx.heading (section 4.2)",
                "Gives no HTML (crash): exit 3\n")) {
            assertTrue(result.out().contains(line), result.out());
        }
    }

    @Test
    void compareIgnoresSpellingUnlessExact() {
        assertEquals(0, Cli.pipe("***\n", "compare", "--against", "echo '<hr>'").status());
        assertEquals(
                1,
                Cli.pipe("***\n", "compare", "--against", "echo '<hr>'", "--exact")
                        .status());
    }

    @Test
    void badUsageIsAnErrorThatNamesTheCause() throws IOException {
        String out = folder("out");
        Path file = Files.writeString(directory.resolve("file"), "{");

        Cli.run("fuzz", "--out", out).failsWith("--against");
        Cli.run("fuzz", "--out", out, "--against", "no-such-parser").failsWith("no-such-parser", "not found");
        Cli.run("suite", "--against-batch", "no-such-parser").failsWith("no-such-parser", "not found");
        Cli.run("fuzz", "--out", out, "--against", "cat", "--seconds", "0").failsWith("--seconds");
        Cli.run("fuzz", "--out", out, "--against", "cat", "--cases", "0").failsWith("--cases");
        Cli.run("fuzz", "--out", out, "--against", "cat", "--known", file.toString())
                .failsWith("not valid JSON");
        Cli.run("fuzz", "--out", file.toString(), "--against", "cat").failsWith("not a folder");
        assertFalse(Files.exists(directory.resolve("out/findings.json")));
    }

    @Test
    void ourOwnParserGivesNoFindings() throws IOException {
        Cli.Result result = Cli.run(
                "fuzz",
                "--against-batch",
                ourBatch(),
                "--cases",
                "600",
                "--threads",
                "1",
                "--seed",
                "1",
                "--timeout",
                "60",
                "--out",
                folder("out"));

        assertEquals(0, result.status(), result.out());
        assertEquals(0, findings("out").size());
        assertTrue(Files.readString(directory.resolve("out/report.html")).contains("0 findings in 600 documents"));
    }

    @Test
    void aFindingFailsTheRunUntilItIsKnown() throws IOException {
        String known = folder("first/findings.json");

        assertEquals(
                1,
                Cli.run("fuzz", "--against", "cat", "--cases", "3", "--out", folder("first"))
                        .status());
        assertEquals(
                0,
                Cli.run("fuzz", "--against", "cat", "--cases", "3", "--out", folder("second"), "--known", known)
                        .status());
        Cli.run("fuzz", "--against", "cat", "--out", folder("first"), "--known", known)
                .failsWith("would be replaced");
        assertFalse(findings("first").isEmpty());
    }

    @Test
    void aSignalKeepsWhatWasFound() throws Exception {
        Path signal = directory.resolve("second-call");
        Path first = directory.resolve("first-call");
        String crashesThenHangs =
                "if [ -e '%s' ]; then : > '%s'; sleep 100; fi; : > '%1$s'; exit 3".formatted(first, signal);
        Process fuzz = new ProcessBuilder(Cli.process(
                        QUICK_START,
                        "fuzz",
                        "--against",
                        crashesThenHangs,
                        "--timeout",
                        "100",
                        "--seconds",
                        "100",
                        "--out",
                        folder("out")))
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD)
                .start();
        try {
            while (!Files.exists(signal) && fuzz.isAlive()) {
                Thread.sleep(20);
            }
        } finally {
            fuzz.destroy();
            fuzz.waitFor();
        }

        assertEquals("crash", findings("out").get(0).get("kind").asText());
    }

    @Test
    void theSuiteIsExportedAndScored() throws IOException {
        JsonNode examples =
                new ObjectMapper().readTree(Cli.run("suite", "--format", "json").ok());
        assertTrue(Cli.run("suite").ok().contains("\n## 4.3 Setext headings\n"));

        Cli.Result score = Cli.run("suite", "--against-batch", ourBatch(), "--timeout", "60");

        assertEquals(0, score.status());
        assertTrue(score.out().endsWith(examples.size() + " passed, 0 failed, 0 skipped\n"), score.out());
    }
}
