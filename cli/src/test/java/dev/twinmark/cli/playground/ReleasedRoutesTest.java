package dev.twinmark.cli.playground;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The routes of the release. {@code PageTest} opens one of its links in a browser. */
class ReleasedRoutesTest {
    /** What the page asks for that link. */
    private static final String LINKED = """
            {"markdown": "<b> 1+1 & é\\n~~a--b~~\\n==\\n", "rawHtml": "escape",
             "settings": ["setext-lines=last", "underline-min=2", "strikethrough", "smart"]}""";

    private static RunningPlayground playground;

    @BeforeAll
    static void start() throws IOException {
        playground = new RunningPlayground();
    }

    @AfterAll
    static void stop() throws InterruptedException {
        playground.stop();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/index.html", "/?rule=setext.underline"})
    void thePageIsWhereItWas(String route) throws IOException {
        assertTrue(answer(open(route)).contains("<title>Twinmark"));
    }

    @Test
    void babelmarkAndTheSetupAnswerGet() throws IOException {
        assertEquals("<p><em>hi</em></p>\n", member(answer(open("/babelmark?text=*hi*")), "html"));
        assertTrue(answer(open("/api/setup")).contains("\"setext.underline\""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"render", "parse", "lint", "verify", "readings", "compare"})
    void theQuestionsAnswerPost(String route) throws IOException {
        assertTrue(new ObjectMapper().readTree(post("/api/" + route)).isContainerNode());
    }

    @Test
    void theSettingsOfALinkMeanWhatTheyMeant() throws IOException {
        assertEquals("<p>&lt;b&gt; 1+1 &amp; é</p>\n<h1><del>a–b</del></h1>\n", member(post("/api/render"), "html"));
    }

    private static String post(String route) throws IOException {
        HttpURLConnection request = open(route);
        request.setDoOutput(true);
        request.setRequestProperty("Content-Type", "application/json");
        request.getOutputStream().write(LINKED.getBytes(UTF_8));
        return answer(request);
    }

    private static HttpURLConnection open(String route) throws IOException {
        return (HttpURLConnection) playground.address().resolve(route).toURL().openConnection(Proxy.NO_PROXY);
    }

    private static String answer(HttpURLConnection request) throws IOException {
        assertEquals(200, request.getResponseCode(), request.getURL().getPath());
        try (InputStream body = request.getInputStream()) {
            return new String(body.readAllBytes(), UTF_8);
        }
    }

    private static String member(String json, String name) throws IOException {
        return new ObjectMapper().readTree(json).path(name).asText();
    }
}
