package dev.twinmark.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class GrammarCommandTest {
    @Test
    void commonMarkTakesAtMost300LinesOf120Columns() {
        String text = Cli.pipe("", "grammar").ok();

        assertTrue(text.contains("\nquote.marker = "));
        assertTrue(rules(text).size() <= 300);
        assertEquals(List.of(), text.lines().filter(line -> line.length() > 120).toList());
    }

    static List<String> rules(String text) {
        return text.lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("--"))
                .toList();
    }
}
