package dev.twinmark.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class GrammarCommandTest {
    @Test
    void commonMarkTakesAtMost300LinesOf120Columns() {
        String text = Cli.pipe("", "grammar").ok();

        assertTrue(text.contains("\nquote.marker = "));
        assertTrue(rules(text).size() <= 300);
        assertEquals(List.of(), text.lines().filter(line -> line.length() > 120).toList());
    }

    @Test
    void theDisputesPageShowsEachReadingsChangesInAtMost25Lines() throws IOException {
        Path page = Cli.checkout("docs/disputes.md");
        String written = Files.readString(page);
        List<String> shown = new ArrayList<>();
        String current = Pattern.compile("(?s)```text\n-- (\\S+)\n.*?```\n")
                .matcher(written)
                .replaceAll(block -> {
                    List<String> lines = rules(Cli.run("grammar", "--changes", "--reading", block.group(1))
                            .ok());
                    assertTrue(lines.size() <= 25, block.group(1));
                    shown.add(block.group(1));
                    return Matcher.quoteReplacement(
                            "```text\n-- " + block.group(1) + "\n" + String.join("\n", lines) + "\n```\n");
                });

        if (System.getProperty("twinmark.regenerate") != null) {
            Files.writeString(page, current);
        }
        assertTrue(Files.readString(page).equals(current), page + " is stale. Run .ci/regenerate");
        assertEquals(10, Set.copyOf(shown).size());
    }

    static List<String> rules(String text) {
        return text.lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("--"))
                .toList();
    }
}
