package dev.twinmark.impact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.twinmark.Documents;
import dev.twinmark.model.Model;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.write.HtmlOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The tables of docs/disputes.md are what the model gives. */
class DisputesPageTest {
    private static List<List<String>> rows() throws IOException {
        return Files.readAllLines(Path.of(System.getProperty("twinmark.root", ".."), "docs/disputes.md")).stream()
                .filter(line -> line.startsWith("| "))
                .map(line -> Stream.of(line.substring(1).split("\\|"))
                        .map(cell -> cell.strip().replace("`", ""))
                        .toList())
                .toList();
    }

    @Test
    void theResultsSideBySideAreTheModels() throws IOException {
        int checked = 0;
        List<String> inputs = List.of();
        for (List<String> row : rows()) {
            if (row.get(1).contains("⏎") && row.get(0).equals("Reading")) {
                inputs = row;
            } else if (row.get(1).startsWith("<")) {
                Model model = Model.of(Options.COMMONMARK.with(row.get(0)));
                for (int column = 1; column < row.size(); column++, checked++) {
                    String html = model.toHtml(inputs.get(column).replace('⏎', '\n'), HtmlOptions.UNSAFE);
                    assertEquals(html.replaceAll("\n(?=<)|(?<=>)\n", "").replace('\n', '⏎'), row.get(column));
                }
            }
        }
        assertEquals(39, checked);
    }

    @Test
    void theChangedExamplesAreThoseThatImpactFinds() throws IOException {
        List<SpecExample> examples = SpecExample.in(Files.readString(Documents.data("commonmark/spec.txt")));
        List<List<String>> measured =
                rows().stream().filter(row -> row.get(1).matches("[0-9]+")).toList();
        assertEquals(11, measured.size());
        for (List<String> row : measured) {
            Impact impact = Impact.between(Options.COMMONMARK, Options.COMMONMARK.with(row.get(0)));
            List<String> changed = examples.stream()
                    .filter(example -> !impact.onExample(example).isEmpty())
                    .map(example -> String.valueOf(example.number()))
                    .toList();
            assertEquals(
                    List.of(String.valueOf(changed.size()), String.join(", ", changed)), row.subList(1, 3), row.get(0));
        }
    }
}
