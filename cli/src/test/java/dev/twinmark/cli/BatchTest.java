package dev.twinmark.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
    private static final String REQUEST = "{\"markdown\": \"é\"}";
    private static final String ANSWER = "{\"output\": \"<p>é</p>\\n\"}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "not json",
                "[1]",
                "{}",
                "{\"markdown\": null}",
                "{\"markdown\": 1}",
                "{\"markdown\": \"open",
                "{\"a\": {\"markdown\": \"nested\"}}",
                "{\"markdown\": \"a\"} {\"markdown\": \"b\"}"
            })
    void aBadLineGetsAnErrorAndTheRestGoOn(String bad) {
        List<String> lines = Cli.pipe(REQUEST + "\n" + bad + "\n" + REQUEST, "batch")
                .ok()
                .lines()
                .toList();
        assertEquals(List.of(ANSWER, lines.get(1), ANSWER), lines);
        assertTrue(lines.get(1).startsWith("{\"error\": \"input line 2 "), lines.get(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fast", "model"})
    void aDocumentPastALimitGetsAnErrorAndTheRestGoOn(String parser) {
        String deep = "{\"markdown\": \"" + ">".repeat(5000) + "\"}\n";
        String out = Cli.pipe(deep + REQUEST, "batch", "--parser", parser).ok();
        assertTrue(out.startsWith("{\"error\": ") && out.endsWith("\n" + ANSWER + "\n"), out);
        assertTrue(!out.contains("internal error"), out);
    }

    @Test
    void flagsWorkBeforeAndAfterTheCommandAndOtherMembersAreIgnored() {
        String request = "{\"id\": [1, {}], \"markdown\": \"<b>~a~\", \"html\": \"\"}\n";
        String answer = "{\"output\": \"<p><b><del>a</del></p>\\n\"}\n";
        assertEquals(answer, Cli.pipe(request, "batch", "--unsafe", "--gfm").ok());
        assertEquals(answer, Cli.pipe(request, "--unsafe", "batch", "--gfm").ok());
    }

    @Test
    void anyCharacterComesBackOnOneLine() throws IOException {
        String out = Cli.pipe("{\"markdown\": \"a\\u0000\\ud800\\u2028\\u0001😀\\\\\"}", "batch")
                .ok();
        assertEquals(1, out.split("\\R", 0).length);
        assertEquals(
                "<p>a\uFFFD\uFFFD\u2028\u0001😀\\</p>\n",
                new ObjectMapper().readTree(out).get("output").asText());
    }

    @Test
    void onlyLfEndsALine() {
        String lines = "{\"markdown\":\r\"é\"}\n{\"markdown\": \"a\rb\"}\n" + REQUEST;
        assertEquals(
                List.of(
                        ANSWER,
                        "{\"error\": \"input line 2 is not valid JSON at column 16: expected {\\\"markdown\\\": \\\"...\\\"}\"}",
                        ANSWER),
                Cli.pipe(lines, "batch").ok().lines().toList());
    }

    @Test
    void anIgnoredMemberMayBeOfAnySize() {
        int n = 100_000;
        for (String member : List.of(
                "\"a\": \"" + "x".repeat(n) + "\"",
                "\"a\": -" + "1".repeat(n) + ".5e+7",
                "\"" + "markdown".repeat(n) + "\": \"b\"",
                "\"a\": " + "[{\"markdown\": ".repeat(n) + "null" + "}, true]".repeat(n))) {
            String line = "{\"markdown\": \"é\", " + member + "}";
            assertEquals(
                    ANSWER + "\n", Cli.pipe(line, "batch", "--max-input", "1K").ok());
        }
    }

    @Test
    void aLineIsARequestExactlyIfJacksonFindsItValid() {
        List<String> pieces = List.of(
                "{", "}", "[", "]", ",", ":", "\"a\"", "\"a\":", "\"", "\\", "\\u00e9", "0", "1", "-", ".", "e", "true",
                "nul", " ", "\t");
        Random random = new Random(1);
        List<String> lines = Stream.generate(() -> "{\"markdown\": \"é\", \"b\": "
                        + random.ints(random.nextInt(7), 0, pieces.size())
                                .mapToObj(pieces::get)
                                .collect(joining()) + "}")
                .limit(4000)
                .toList();
        List<String> answers =
                Cli.pipe(String.join("\n", lines), "batch").ok().lines().toList();
        ObjectMapper jackson = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
        for (int i = 0; i < lines.size(); i++) {
            try {
                jackson.readTree(lines.get(i));
                assertEquals(ANSWER, answers.get(i), lines.get(i));
            } catch (IOException invalid) {
                assertTrue(answers.get(i).startsWith("{\"error\""), lines.get(i));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"fast", "model"})
    void aDocumentPastTheInputLimitIsSkipped(String parser) {
        String lines = "{\"markdown\": \"" + "é".repeat(513) + "\"}\n" + REQUEST;
        assertEquals(
                List.of(
                        "{\"error\": \"input line 1: the input limit of 1024 bytes is exceeded. Raise it with --max-input.\"}",
                        ANSWER),
                Cli.pipe(lines, "batch", "--max-input", "1K", "--parser", parser)
                        .ok()
                        .lines()
                        .toList());
    }

    @Test
    void anOutputTooLongToHoldComesWhole() {
        String out = Cli.pipe("{\"markdown\": \"" + "<".repeat(1_100_000) + "\"}", "batch")
                .ok();
        assertTrue(out.equals("{\"output\": \"<p>" + "&lt;".repeat(1_100_000) + "</p>\\n\"}\n"));
    }

    @Test
    void marksAndLineEndingsDoNotMatter() {
        String saved = "\uFEFF" + REQUEST + "\r\n" + REQUEST + "\r\n";
        String expected = ANSWER + "\n" + ANSWER + "\n";
        assertEquals(expected, Cli.pipe(saved, "batch").ok());
        assertEquals(expected, Cli.pipe(saved.getBytes(UTF_16LE), "batch").ok());
    }

    @Test
    void invalidBytesSpoilOnlyTheirLine() {
        byte[] latin = (REQUEST + "\n{\"markdown\": \"\"}\n").getBytes(ISO_8859_1);
        List<String> lines = Cli.pipe(latin, "batch").ok().lines().toList();
        assertTrue(lines.get(0).contains("--encoding"), lines.get(0));
        assertEquals("{\"output\": \"\"}", lines.get(1));
        assertTrue(Cli.pipe(latin, "batch", "--encoding", "latin1").ok().startsWith(ANSWER));
        assertTrue(Cli.pipe(latin, "batch", "--validate-utf8").ok().contains("<p>\uFFFD</p>"));
    }
}
