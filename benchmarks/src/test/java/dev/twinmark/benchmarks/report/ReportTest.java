package dev.twinmark.benchmarks.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.benchmarks.CommandFailure;
import dev.twinmark.benchmarks.Locations;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ReportTest {
    private static final Row MISSED = new Row.Measured(
            "a < b & c",
            "peer",
            Row.Unit.MEGABYTES_PER_SECOND,
            new Estimate(200, 2),
            new Estimate(50, 1),
            new Estimate(4, 0.1),
            Target.atLeastTimes(5));
    private static final Report REPORT =
            new Report(List.of(MISSED, new Row.Missing("bytes", "md4c", "no compiler")), List.of(), List.of());

    @Test
    void theErrorIsTheStandardErrorOfTheMean() {
        assertEquals("4.00 ± 1.15", Estimate.of(List.of(2.0, 4.0, 6.0)).format(2));
        assertEquals("2.0", Estimate.of(List.of(2.0)).format(1));
    }

    @Test
    void aVerdictSaysWhenTheErrorCouldChangeIt() {
        assertEquals("met", Target.atLeastTimes(5).verdict(new Estimate(5.5, 0.1)));
        assertEquals("met, within error", Target.atLeastTimes(5).verdict(new Estimate(5.1, 0.1)));
        assertEquals("missed, within error", Target.atMostTimes(0.2).verdict(new Estimate(0.21, 0.01)));
        assertEquals("missed", Target.atMostSecondsMore(0.25).verdict(new Estimate(0.3, Double.NaN)));
    }

    @Test
    void theTableShowsAMissAndWhyARowIsUnavailable() {
        assertTrue(MISSED.missesTarget());
        assertEquals("""
                | Work      | Peer | Twinmark     | The peer    | Result       | Target | Verdict     |
                | --------- | ---- | ------------ | ----------- | ------------ | ------ | ----------- |
                | a < b & c | peer | 200 ± 2 MB/s | 50 ± 1 MB/s | 4.00 ± 0.10× | ≥ 5×   | missed      |
                | bytes     | md4c |              |             |              |        | unavailable |

                Unavailable:

                - bytes: no compiler
                """, REPORT.markdown());
    }

    @Test
    void theChartIsXmlWithBarsInProportion() throws Exception {
        NodeList rectangles = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(Chart.svg(REPORT.rows()))))
                .getElementsByTagName("rect");
        assertEquals("440", ((Element) rectangles.item(1)).getAttribute("width"));
        assertEquals("110", ((Element) rectangles.item(2)).getAttribute("width"));
    }

    @Test
    void anUpdateReplacesOnlyTheBlock(@TempDir Path folder) throws IOException {
        Path page = folder.resolve("performance.md");
        Files.writeString(page, "before\n" + Manual.BEGIN + "stale\n" + Manual.END + "\nafter\n");
        new Manual(folder).update(REPORT);
        String updated = Files.readString(page);
        assertTrue(updated.startsWith("before\n" + Manual.BEGIN) && updated.endsWith(Manual.END + "\nafter\n"));
        assertTrue(updated.contains(REPORT.markdown()));
        assertFalse(updated.contains("stale"));
        assertEquals(Chart.svg(REPORT.rows()), Files.readString(folder.resolve(Manual.CHART)));
    }

    @Test
    void aPageWithoutMarkersIsLeftAlone(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("performance.md"), "text\n");
        assertThrows(CommandFailure.class, () -> new Manual(folder).update(REPORT));
        assertEquals("text\n", Files.readString(page));
    }

    @Test
    void theManualHasItsMarkers() throws IOException {
        new Manual(Locations.checkout().resolve("docs")).checkMarkers();
    }
}
