package dev.twinmark.cli.playground;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.twinmark.cli.Cli;
import java.io.IOException;
import java.net.Socket;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Speaks HTTP over a plain socket, because the JDK's client does not let a test choose its Host header. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServerTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String DISPUTE = "1. Juli\n------\n";
    private static final String RIGHT = "echo '<p>a</p>'";
    private static final String ALSO_RIGHT = "printf '<P>a</P>'";

    private static RunningPlayground playground;
    private static int port;

    @BeforeAll
    static void start() throws IOException {
        playground = new RunningPlayground(
                "--against", "cat", "--against", RIGHT, "--against", ALSO_RIGHT, "--against", "exit 3");
        port = playground.address().getPort();
    }

    @AfterAll
    static void stop() throws InterruptedException {
        playground.stop();
    }

    @Test
    void thePageIsServedOnLoopbackAndThePreviewIsSandboxed() throws IOException {
        assertEquals("127.0.0.1", playground.address().getHost());
        assertTrue(get("/").body().contains("<title>Twinmark playground</title>"));
        assertTrue(get("/").head().contains("script-src 'self';"));
        assertTrue(get("/preview.html").head().contains("sandbox allow-same-origin; default-src 'none'"));
    }

    @Test
    void syntaxThatIsOffIsNamed() throws IOException {
        String text = "# A\n~~b~~ ==c== for $5\n";
        assertEquals(
                "[\"strikethrough\",\"mark\"]",
                ask("unused", text).path("extensions").toString());
        assertEquals(
                "[\"mark\"]", ask("unused", text, "github").path("extensions").toString());
        assertTrue(ask("render", text, "github").path("html").asText().startsWith("<h1 id=\"a\">"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/nothing.js", "/Server.class", "/../Main.class", "/%2e%2e/playground/main.js", "/api/"})
    void nothingButThePagesFilesIsServed(String path) throws IOException {
        get(path).assertRefused(404, "no such page");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            403 | Host: other.example:PORT
            403 | Host: 127.0.0.1.other.example:PORT
            403 | Host: localhost
            403 | Accept: */*
            403 | Host: localhost:PORT, Host: other.example
            403 | Host: localhost:PORT, Origin: http://other.example
            403 | Host: localhost:PORT, Origin: http://localhost:1
            403 | Host: localhost:PORT, Origin: null
            403 | Host: localhost:PORT, Sec-Fetch-Site: cross-site, Sec-Fetch-Dest: image
            200 | Host: localhost:PORT, Sec-Fetch-Site: cross-site, Sec-Fetch-Dest: document
            200 | Host: LOCALHOST:PORT, Origin: http://localhost:PORT
            """)
    void otherSitesAreRefusedOnEveryRoute(int status, String headers) throws IOException {
        String lines = headers.replace("PORT", Integer.toString(port)).replace(", ", "\r\n");
        for (String request : List.of("GET /", "GET /babelmark?text=a", "POST /api/parse")) {
            assertEquals(status, send(request, lines, "{\"markdown\": \"a\"}").status(), request);
        }
    }

    @Test
    void babelmarkGetsItsThreeMembers() throws IOException {
        JsonNode answer = get("/babelmark?x=1&text=" + URLEncoder.encode("# é + <b>&", UTF_8))
                .json();
        List<String> members = new ArrayList<>();
        answer.fieldNames().forEachRemaining(members::add);
        assertEquals(List.of("name", "version", "html"), members);
        assertEquals("<h1>é + <b>&amp;</h1>\n", answer.get("html").asText());
        assertEquals("", get("/babelmark?text=").json().get("html").asText());
        get("/babelmark").assertRefused(400, "text=");
    }

    @Test
    void aParseHasTheTreeWithRulesAndSpans() throws IOException {
        JsonNode answer = ask("parse", "😀\n==\n", "setext-lines=last");
        JsonNode heading = answer.at("/nodes/1");
        assertEquals("1:1-2:2", heading.get("sourcepos").asText());
        assertEquals(5, heading.get("end").asInt());
        assertTrue(get("/api/setup").json().get("rules").findValues("id").contains(heading.get("rule")));
    }

    @Test
    void aParseNamesTheRuleThatLost() throws IOException {
        JsonNode note = ask("parse", DISPUTE).at("/notes/0");
        assertTrue(note.at("/lost/0/id").asText().startsWith("setext."), note.toString());
        assertTrue(note.findValuesAsText("reading").contains("setext-precedence=numbered"), note.toString());
    }

    @Test
    void aWarningComesWithItsFix() throws IOException {
        JsonNode fix = ask("lint", DISPUTE).at("/warnings/0/fix/edits/0");
        StringBuilder fixed = new StringBuilder(DISPUTE)
                .replace(
                        fix.get("start").asInt(),
                        fix.get("end").asInt(),
                        fix.get("replacement").asText());
        assertEquals("1\\. Juli\n------\n", fixed.toString());
    }

    @Test
    void onlyReadingsThatChangeTheDocumentAreListedAndEqualResultsAreOne() throws IOException {
        assertEquals(
                "[[\"setext-precedence=in-item\"], [\"setext-precedence=numbered\",\"setext-precedence=any\"]]",
                ask("readings", DISPUTE + "\n", "break-interrupts=yes")
                        .findValues("settings")
                        .subList(0, 2)
                        .toString());
        assertEquals(0, ask("readings", "*plain*").get("variants").size());
    }

    @Test
    void otherParsersAreGroupedByResult() throws IOException {
        JsonNode groups = ask("compare", "a").get("groups");
        assertEquals(JSON.valueToTree(List.of(RIGHT, ALSO_RIGHT)), groups.at("/0/subjects"));
        assertEquals(List.of("true", "false", "false"), groups.findValuesAsText("agrees"));
        assertEquals(List.of("", "", "crash"), groups.findValuesAsText("failure"));
    }

    @Test
    void aRequestCannotNameACommand(@TempDir Path folder) throws IOException {
        String command = "touch " + folder.resolve("ran");
        Map<String, String> request = Map.of("markdown", "$(" + command + ")", "against", command);
        JsonNode answer = post("compare", JSON.writeValueAsString(request)).json();
        assertTrue(answer.findValuesAsText("text").contains(request.get("markdown")), answer.toString());
        assertFalse(Files.exists(folder.resolve("ran")));
    }

    @Test
    void badRequestsGetAReasonAndTheServerGoesOn() throws IOException {
        post("parse", "{").assertRefused(400, "not valid JSON");
        post("parse", "").assertRefused(400, "markdown");
        post("parse", "{\"markdown\": \"\", \"settings\": [\"tables\"]}").assertRefused(400, "Did you mean table?");
        post("parse", "{\"markdown\": \"\", \"rawHtml\": \"x\"}").assertRefused(400, "allow, escape, omit");
        get("/api/parse").assertRefused(405, "POST");
        post("parse", "{\"markdown\": \"" + "é".repeat(140_000) + "\"}").assertRefused(413, "256 KiB");
        post("parse", "a".repeat(5_000_000)).assertRefused(413, "256 KiB");
        get("/babelmark?text=" + "a".repeat(500_000)).assertRefused(413, "256 KiB");
        post("render", "{\"markdown\": \"" + ">".repeat(2000) + "\"}").assertRefused(422, "nesting limit");
        assertEquals("agree", ask("verify", DISPUTE).get("verdict").asText());
    }

    @Test
    void pastTheModelsLimitThereIsStillHtml() throws IOException {
        String deep = ">".repeat(900) + " a";
        post("parse", "{\"markdown\": \"" + deep + "\"}").assertRefused(422, "The model refuses");
        assertTrue(ask("render", deep).get("html").asText().contains("<p>a</p>"));
        assertEquals("unknown", ask("verify", deep).get("verdict").asText());
    }

    @Test
    void aPortInUseOrAMissingCommandStopsTheStart() {
        Cli.run("playground", "--port", port).failsWith("port " + port, "--port 0");
        Cli.run("playground", "--port", 70_000).failsWith("0 to 65535");
        Cli.run("playground", "--port", 0, "--against", "no-such-parser").failsWith("no-such-parser");
    }

    private record Response(String head, String body) {
        int status() {
            return Integer.parseInt(head.split(" ", -1)[1]);
        }

        JsonNode json() throws IOException {
            assertEquals(200, status(), body);
            return JSON.readTree(body);
        }

        void assertRefused(int expected, String reason) throws IOException {
            assertEquals(expected, status(), body);
            assertTrue(JSON.readTree(body).get("error").asText().contains(reason), body);
        }
    }

    private static JsonNode ask(String route, String markdown, String... settings) throws IOException {
        return post(route, JSON.writeValueAsString(Map.of("markdown", markdown, "settings", settings)))
                .json();
    }

    private static Response post(String route, String body) throws IOException {
        return send("POST /api/" + route, "Host: 127.0.0.1:" + port, body);
    }

    private static Response get(String path) throws IOException {
        return send("GET " + path, "Host: 127.0.0.1:" + port, "");
    }

    private static Response send(String request, String headers, String body) throws IOException {
        try (Socket socket = new Socket(playground.address().getHost(), port)) {
            String message = request + " HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\nContent-Length: "
                    + body.getBytes(UTF_8).length + "\r\n\r\n" + body;
            socket.getOutputStream().write(message.getBytes(UTF_8));
            String[] parts = new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
            return new Response(parts[0], parts[1]);
        }
    }
}
