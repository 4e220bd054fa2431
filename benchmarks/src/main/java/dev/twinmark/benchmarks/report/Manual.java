package dev.twinmark.benchmarks.report;

import dev.twinmark.benchmarks.CommandFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** The generated block of {@code performance.md}, and its chart. */
public record Manual(Path folder) {
    public static final String CHART = "performance.svg";

    static final String BEGIN = "<!-- begin figures: benchmarks/run compare writes these lines -->\n";
    static final String END = "<!-- end figures -->";

    private static final String PAGE = "performance.md";

    /** Lets a long run fail at its start. */
    public void checkMarkers() throws IOException {
        withBlock("");
    }

    public void update(Report report) throws IOException {
        String chart = "![Throughput beside other parsers; the table has the same figures](" + CHART + ")";
        replace(PAGE, withBlock("\n" + chart + "\n\n" + report.markdown() + "\n"));
        replace(CHART, Chart.svg(report.rows()));
    }

    private String withBlock(String block) throws IOException {
        String page = Files.readString(folder.resolve(PAGE));
        int begin = page.indexOf(BEGIN);
        int end = page.indexOf(END, begin);
        if (begin < 0 || end < 0) {
            throw CommandFailure.usage(PAGE + " needs the line " + BEGIN.strip() + " and, after it, " + END);
        }
        return page.substring(0, begin) + BEGIN + block + page.substring(end);
    }

    private void replace(String name, String content) throws IOException {
        Path draft = Files.writeString(folder.resolve(name + ".new"), content);
        Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }
}
