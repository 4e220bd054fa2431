package dev.twinmark.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SanitizeTest {
    @ParameterizedTest
    @ValueSource(strings = {"fast", "model"})
    void eitherParserKeepsHarmlessHtml(String parser) {
        assertEquals(
                "<p data-sourcepos=\"1:1-1:31\"><kbd>b</kbd><a href=\"\">c</a></p>\n",
                Cli.pipe("<kbd onclick=a>b</kbd>[c](js:d)", "--sanitize", "--sourcepos", "--parser", parser)
                        .ok());
    }

    @Test
    void batchSanitizesEachDocument() {
        assertEquals(
                "{\"output\":\"<div>a\\n</div>\"}\n",
                Cli.pipe("{\"markdown\": \"<div class=b>a\"}\n", "batch", "--sanitize")
                        .ok()
                        .replace("\": \"", "\":\""));
    }

    @Test
    void flagsThatContradictItAreRefused() {
        Cli.pipe("a", "--sanitize", "--unsafe").failsWith("--sanitize", "--unsafe", "Give one of them");
        Cli.pipe("a", "--sanitize", "--safe").failsWith("--sanitize", "--safe", "Give one of them");
        Cli.pipe("a", "--sanitize", "-t", "xml", "--parser", "model").failsWith("--sanitize is for HTML");
    }
}
