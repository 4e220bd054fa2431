package dev.twinmark.differential.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.twinmark.differential.report.FindingsFile;
import dev.twinmark.differential.subject.Subject;
import dev.twinmark.differential.subject.Subjects;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A parser with two faults, and an earlier run that was too short to find the second. */
class BaselineTest {
    private static final int SHORT = 3;
    private static final int LONG = 40;

    private static String earlier;

    @BeforeAll
    static void runOnce() throws InterruptedException {
        earlier = FindingsFile.write(run(faulty(), Plan.of(1, SHORT)));
    }

    private static Subject faulty(String... more) {
        return Subject.of("subject", markdown -> {
            String html = Planted.CORRECT.toHtml(markdown).replace("em>", "i>").replace("h6>", "h5>");
            return more.length == 0 ? html : html.replace(more[0], more[1]);
        });
    }

    private static Results run(Subject subject, Plan plan) throws InterruptedException {
        return new Fuzzer(new Subjects(List.of(subject)), plan.withTimeout(Duration.ofSeconds(60))).run(progress -> {});
    }

    private static Results.OfSubject later(Subject subject, Known known, int cases) throws InterruptedException {
        return run(subject, Plan.of(2, cases).withKnown(known)).subjects().get(0);
    }

    private static List<String> inputs(List<Finding> findings) {
        return findings.stream().map(finding -> finding.example().markdown()).toList();
    }

    @Test
    void aFaultThatTheEarlierRunMissedIsListedAndIsNoFinding() throws InterruptedException {
        Results.OfSubject result = later(faulty(), FindingsFile.read(earlier), LONG);
        assertEquals(List.of(), inputs(result.findings()));
        assertEquals(List.of("*a*\n"), inputs(result.missed()));
    }

    @Test
    void aFaultThatSpoilsWhatPassedIsAFindingOnce() throws InterruptedException {
        Results.OfSubject result = later(faulty("<p>", "<p class=\"a\">"), FindingsFile.read(earlier), SHORT);
        assertEquals(List.of("a\n"), inputs(result.findings()));
        assertEquals(List.of(), inputs(result.missed()));
    }

    @Test
    void aFindingThatIsTakenOffTheListCountsAgain() throws Exception {
        JsonNode file = new ObjectMapper().readTree(earlier);
        ((ArrayNode) file.path("findings")).removeAll();
        assertEquals(
                List.of("######\n"),
                inputs(later(faulty(), FindingsFile.read(file.toString()), 1).findings()));
    }

    @Test
    void withDocumentsThatCannotBeMadeAgainEveryOtherFaultCounts() throws InterruptedException {
        Known other = FindingsFile.read(earlier.replace("\"checksum\": \"", "\"checksum\": \"0"));
        Results.OfSubject result = later(faulty(), other, LONG);
        assertEquals(List.of("*a*\n"), inputs(result.findings()));
        assertTrue(result.hints().get(0).contains("Make the file again"));
    }
}
