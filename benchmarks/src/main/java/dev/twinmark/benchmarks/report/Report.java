package dev.twinmark.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The outcome of a comparison, as Markdown that also reads well in a terminal. */
public record Report(List<Row> rows, List<String> conditions, List<String> likenesses) {
    public String markdown() {
        return table()
                + list("Unavailable:", reasons())
                + list("The run:", conditions)
                + list("The peers' HTML beside Twinmark's:", likenesses);
    }

    private String table() {
        List<List<String>> lines = new ArrayList<>();
        lines.add(Row.HEADER);
        rows.forEach(row -> lines.add(row.cells()));
        List<Integer> widths = IntStream.range(0, Row.HEADER.size())
                .mapToObj(column -> width(lines, column))
                .toList();
        lines.add(1, widths.stream().map("-"::repeat).toList());
        return lines.stream().map(cells -> line(cells, widths)).collect(Collectors.joining());
    }

    private static int width(List<List<String>> lines, int column) {
        return lines.stream()
                .mapToInt(cells -> cells.get(column).length())
                .max()
                .orElseThrow();
    }

    private static String line(List<String> cells, List<Integer> widths) {
        return IntStream.range(0, cells.size())
                .mapToObj(i ->
                        cells.get(i) + " ".repeat(widths.get(i) - cells.get(i).length()))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private List<String> reasons() {
        List<String> reasons = new ArrayList<>();
        for (Row row : rows) {
            if (row instanceof Row.Missing missing) {
                reasons.add(missing.work() + ": " + missing.reason());
            }
        }
        return reasons;
    }

    private static String list(String title, List<String> items) {
        return items.isEmpty() ? "" : "\n" + title + "\n\n- " + String.join("\n- ", items) + "\n";
    }
}
