package dev.twinmark.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The README's rows on speed. Each is known by its first cell. */
public final class Headlines {
    private static final String JAVA = "commonmark-java";
    private static final String STRING = "`toHtml(String)`";
    private static final String BYTES = "`toHtml(byte[])`";

    /** The work of the row that has the options of a typical site. */
    public static final String WITH_OPTIONS = "Safe GFM with ids and a rewriter";

    private Headlines() {}

    /** Rewrites the rows. One that the README lacks is printed instead. */
    public static void update(Path readme, List<Row> rows) throws IOException {
        String page = Files.readString(readme);
        page = replace(
                page,
                "| [Speed](docs/performance.md) on English documents |",
                range(rows, STRING, false, JAVA) + " from a `String`; " + range(rows, BYTES, false, "md4c")
                        + ", in C, from bytes");
        page = replace(
                page,
                "| Speed with GFM, safe mode, heading ids and a URL rewriter |",
                range(rows, WITH_OPTIONS, false, JAVA) + " with none of them");
        page = replace(
                page,
                "| Speed on Chinese documents |",
                range(rows, STRING, true, JAVA) + "; " + range(rows, BYTES, true, "md4c"));
        Files.writeString(readme, page);
    }

    private static String replace(String page, String firstCell, String figures) {
        int start = page.indexOf(firstCell);
        String row = firstCell + " " + figures + " |";
        if (start < 0) {
            System.err.println("README.md has no such row: " + row);
            return page;
        }
        return page.substring(0, start) + row + page.substring(page.indexOf('\n', start));
    }

    /** The least and the greatest ratio of one work over the corpora. */
    private static String range(List<Row> rows, String work, boolean chinese, String peer) {
        List<String> ratios = rows.stream()
                .flatMap(row -> row instanceof Row.Measured measured ? Stream.of(measured) : Stream.empty())
                .filter(row -> row.peer().startsWith(peer)
                        && row.work()
                                .substring(0, Math.max(0, row.work().lastIndexOf(", ")))
                                .equals(work))
                .filter(row -> row.work().endsWith("Chinese") == chinese)
                .map(row -> row.result().mean())
                .sorted()
                .map(ratio -> String.format(Locale.ROOT, "%.1f", ratio))
                .distinct()
                .toList();
        return ratios.isEmpty() ? "not measured beside " + peer : String.join(" to ", ratios) + " times " + peer;
    }
}
