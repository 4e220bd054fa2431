package dev.twinmark.cli.rulebook;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.twinmark.cli.grammar.Book;
import dev.twinmark.cli.grammar.GrammarJson;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.grammar.Overlay;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The tables and the case folding, as the export has them. */
final class DataPage {
    private DataPage() {}

    static String text() throws IOException {
        Grammar tables = Grammar.EMPTY.with(new Overlay("", List.of(), Book.tables(), List.of()));
        JsonNode export = new ObjectMapper().readTree(GrammarJson.of(tables));
        StringBuilder page =
                new StringBuilder("The version here is " + export.get("unicode").asText() + ".\n\n");
        for (Map.Entry<String, JsonNode> table : export.get("tables").properties()) {
            List<String> entries = new ArrayList<>();
            for (JsonNode range : table.getValue().path("ranges")) {
                int first = range.get(0).asInt();
                int last = range.get(1).asInt();
                entries.add(first == last ? "%X".formatted(first) : "%X-%X".formatted(first, last));
            }
            for (Map.Entry<String, JsonNode> word :
                    table.getValue().path("words").properties()) {
                String text = word.getValue().asText();
                entries.add(word.getKey() + (text.equals(word.getKey()) ? "" : "=" + numbers(text)));
            }
            page.append(section(table.getKey(), table.getValue().get("sentence").asText(), entries));
        }
        return page
                + section(
                        "Case folding",
                        "Unicode's full case folding: the mappings with status C or F. Any other character stays as it is.",
                        export.get("caseFolding").properties().stream()
                                .map(entry -> numbers(entry.getKey()) + "="
                                        + numbers(entry.getValue().asText()))
                                .toList());
    }

    private static String numbers(String text) {
        return text.codePoints().mapToObj("%X"::formatted).collect(joining("+"));
    }

    private static String section(String name, String sentence, List<String> entries) {
        return "## " + name + "\n\n" + Prose.paragraph(sentence) + "```text\n"
                + Prose.filled(entries.toArray(String[]::new)) + "\n```\n\n";
    }
}
