package dev.twinmark.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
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
