package dev.twinmark.differential.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.blame.Diagnosis;
import dev.twinmark.differential.fuzz.Finding;
import dev.twinmark.differential.fuzz.Finding.Shrinking;
import dev.twinmark.differential.fuzz.Plan;
import dev.twinmark.differential.fuzz.Results;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.differential.subject.Subject;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportsTest {
    private static final Oracle ORACLE = Oracle.commonMark();
    private static final String SUBJECT = "parser <script>";
    private static final Outcome SPACE_IN_ALT = new Outcome.Html("<p><img src=\"\" alt=\" \" /></p>\n");
    private static final Discrepancy CRASH = discrepancy(
            "<script>\0\n", new Outcome.Failure(Outcome.Kind.CRASH, "exit status 3\n</pre><img src=x onerror=y>"));
    private static final Discrepancy SOFT_BREAK = discrepancy("![\n]()\n", SPACE_IN_ALT);
    private static final Discrepancy HARD_BREAK = discrepancy("![\\\n]()\n", SPACE_IN_ALT);
    private static final List<Finding> FINDINGS = List.of(
            new Finding(SUBJECT, CRASH, Diagnosis.ofShrunk(CRASH, ORACLE), Shrinking.UNFINISHED, List.of()),
            new Finding(
                    SUBJECT,
                    SOFT_BREAK,
                    Diagnosis.ofShrunk(SOFT_BREAK, ORACLE),
                    Shrinking.COMPLETE,
                    List.of(HARD_BREAK)));
    private static final Results RESULTS = new Results(
            Plan.of(7, 100), List.of(new Results.OfSubject(SUBJECT, 100, FINDINGS, 2, List.of("a <hint>"))));

    private static Discrepancy discrepancy(String markdown, Outcome actual) {
        return new Discrepancy(markdown, ORACLE.expected(markdown), actual);
    }

    private static String versionOne() throws IOException {
        try (InputStream sample = ReportsTest.class.getResourceAsStream("findings-v1.json")) {
            return new String(sample.readAllBytes(), UTF_8);
        }
    }

    @Test
    void findingsAreWrittenInVersionOne() throws IOException {
        JsonNode today = new ObjectMapper().readTree(FindingsFile.write(RESULTS));
        assertEquals("no-page", today.at("/findings/0/effect").asText());
        assertEquals(
                "https://spec.commonmark.org/0.31.2/#images",
                today.at("/findings/1/link").asText());
        for (String added : List.of("replayed", "missed", "effect", "link", "change", "report")) {
            today.findParents(added).forEach(parent -> ((ObjectNode) parent).remove(added));
        }
        assertEquals(new ObjectMapper().readTree(versionOne()), today);
    }

    @Test
    void versionOneIsRead() throws IOException {
        assertEquals(
                List.of(Map.of(SUBJECT, List.of(CRASH, SOFT_BREAK, HARD_BREAK))),
                FindingsFile.read(versionOne()).runs());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            ''                                              @ not a findings file
            []                                              @ not a findings file
            {"version": 1, "findings": [                    @ not valid JSON at line 1
            {"version": 1, "findings": [], "subjects": [{"baseline": {"cases": 1, "passed": "?"}}]} @ is damaged
            {"version": 2, "findings": []}                  @ version 2
            {"version": 1, "findings": [{"markdown": "a"}]} @ finding 1 has no string "actual"
            """)
    void aFileThatIsNoFindingsFileIsRefusedWithTheReason(String text, String reason) {
        String message = assertThrows(IllegalArgumentException.class, () -> FindingsFile.read(text))
                .getMessage();

        assertTrue(message.contains(reason), message);
    }

    @Test
    void theReportShowsEverythingAsTextAndLoadsNothing() {
        Document page = Jsoup.parse(HtmlReport.write(RESULTS));

        assertEquals(
                List.of(),
                page.select("script, img, hint, link, [src], a:not([href^=#], [href^=https://spec.commonmark.org/])"));
        assertEquals(2, page.select("article").size());
        for (String shown :
                List.of(SUBJECT, "a <hint>", "<script>⟨U+0000⟩⏎", "<img src=x onerror=y>", "alt-line-break")) {
            assertTrue(page.text().contains(shown), shown);
        }
    }

    @Test
    void theFormToPasteHoldsADocumentAsCodeWhateverItIs() {
        Discrepancy fences = discrepancy("````\n``` <b>\n", new Outcome.Html("`````\n<script>\n"));
        var finding =
                new Finding("a`\n<i>", fences, Diagnosis.ofShrunk(fences, ORACLE), Shrinking.COMPLETE, List.of(CRASH));
        var subject = new Results.OfSubject(finding.subject(), 1, List.of(finding, FINDINGS.get(0)), 0, List.of());
        Document page =
                Jsoup.parse(ORACLE.expected(MarkdownReport.write(new Results(Plan.of(1, 1), List.of(subject)))));

        assertEquals(List.of(), page.select("script, img, b, i"));
        List<String> blocks =
                page.select("pre > code").stream().map(code -> code.wholeText()).toList();
        assertEquals(
                List.of(fences.markdown(), fences.expected(), fences.actual().text()), blocks.subList(0, 3));
        assertEquals("<script>⟨U+0000⟩⏎\n", blocks.get(4));
        assertEquals(
                "https://spec.commonmark.org/0.31.2/#fenced-code-blocks",
                page.select("a").attr("href"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theCommandInAReportPrintsExactlyTheInput() {
        String markdown = "- 'a' $(b) `c` \"%s\" \\n\0" + "1\t\r\né𝄞\n";
        try (Subject shell = Subject.command(Wording.printf(markdown))) {
            assertEquals(new Outcome.Html(markdown), shell.render("", Duration.ofSeconds(30)));
        }
    }
}
