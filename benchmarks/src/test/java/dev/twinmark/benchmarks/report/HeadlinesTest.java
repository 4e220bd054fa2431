package dev.twinmark.benchmarks.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeadlinesTest {
    @Test
    void theReadmeGetsTheRangeOverTheCorpora(@TempDir Path folder) throws IOException {
        Path readme = Files.writeString(folder.resolve("README.md"), """
                | [Speed](docs/performance.md) on English documents | old |
                | Speed with GFM, safe mode, heading ids and a URL rewriter | old |
                | Speed on Chinese documents | old |
                """);
        Headlines.update(
                readme,
                List.of(
                        row("`toHtml(String)`, English", "commonmark-java", 8),
                        row("`toHtml(String)`, READMEs", "commonmark-java", 7),
                        row("`toHtml(String)`, English", "flexmark", 40),
                        row("`toHtml(String)`, Chinese", "commonmark-java", 5),
                        row("`toHtml(byte[])`, English", "md4c", 2),
                        row(Headlines.WITH_OPTIONS + ", English", "commonmark-java, plain", 6)));

        assertEquals("""
                | [Speed](docs/performance.md) on English documents | 7.0 to 8.0 times commonmark-java from a `String`; \
                2.0 times md4c, in C, from bytes |
                | Speed with GFM, safe mode, heading ids and a URL rewriter | 6.0 times commonmark-java with none of them |
                | Speed on Chinese documents | 5.0 times commonmark-java; not measured beside md4c |
                """, Files.readString(readme));
    }

    private static Row row(String work, String peer, double ratio) {
        Estimate figure = new Estimate(ratio, 0);
        return new Row.Measured(work, peer, Row.Unit.MEGABYTES_PER_SECOND, figure, figure, figure, Target.NONE);
    }
}
