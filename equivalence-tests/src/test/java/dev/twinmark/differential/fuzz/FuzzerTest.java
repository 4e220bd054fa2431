package dev.twinmark.differential.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.Markdown;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.blame.Verdict;
import dev.twinmark.differential.fuzz.Finding.Shrinking;
import dev.twinmark.differential.html.Comparison;
import dev.twinmark.differential.report.FindingsFile;
import dev.twinmark.differential.subject.MarkdownParser;
import dev.twinmark.differential.subject.Subject;
import dev.twinmark.differential.subject.Subjects;
import dev.twinmark.model.options.Options;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(120)
class FuzzerTest {
    private static final int CASES = 300;
    private static final Plan PLAN = Plan.of(1, CASES).withTimeout(Duration.ofSeconds(60));
    private static final Planted[] SEVERAL = {
        Planted.EMPHASIS_TAG, Planted.SIXTH_LEVEL, Planted.SEVEN_HASHES, Planted.NO_TITLES, Planted.CRASH_ON_QUOTED_CODE
    };

    private static Results run(Subject subject, Plan plan) throws InterruptedException {
        return new Fuzzer(new Subjects(List.of(subject)), plan).run(progress -> {});
    }

    private static List<Finding> findings(MarkdownParser parser, Plan plan) throws InterruptedException {
        return Fuzzer.findings(Subject.of("subject", parser), plan);
    }

    private static Finding only(List<Finding> findings) {
        assertEquals(1, findings.size(), () -> "found " + inputs(findings));
        return findings.get(0);
    }

    private static Set<String> inputs(List<Finding> findings) {
        return findings.stream().map(finding -> finding.example().markdown()).collect(Collectors.toSet());
    }

    @ParameterizedTest
    @EnumSource
    void aPlantedFaultIsOneFindingShrunkAndAttributed(Planted fault) throws InterruptedException {
        Finding finding = only(Fuzzer.findings(Planted.subjectWith(fault), PLAN));

        // Which of a few equally good inputs is reached depends on the documents that were tried.
        int allowance = fault == Planted.ALWAYS_TIGHT ? 2 : 0;
        assertEquals(
                fault.minimal.length(),
                finding.example().markdown().length(),
                allowance,
                finding.example().markdown());
        assertEquals(
                fault.rule,
                finding.diagnosis().rule().id(),
                () -> "by " + finding.diagnosis().change());
        assertEquals(
                fault == Planted.CRASH_ON_QUOTED_CODE ? Verdict.FAILURE : Verdict.SPECIFICATION,
                finding.diagnosis().verdict());
        assertEquals(Shrinking.COMPLETE, finding.shrinking());
    }

    @Test
    void aFaultThatShowsInManyConstructsIsStillOneFinding() throws InterruptedException {
        MarkdownParser trimming = markdown -> Planted.CORRECT.toHtml(markdown.replaceAll("(?md) +$", ""));
        Set<String> spoilt = ConcurrentHashMap.newKeySet();

        only(findings(
                markdown -> {
                    String html = trimming.toHtml(markdown);
                    if (markdown.contains(" \n") && !html.equals(Planted.CORRECT.toHtml(markdown))) {
                        spoilt.add(Oracle.commonMark()
                                .model()
                                .parse(markdown)
                                .children()
                                .get(0)
                                .rule());
                    }
                    return html;
                },
                Plan.of(1, 1_000)));

        assertTrue(spoilt.containsAll(Set.of("paragraph", "code.indented", "code.fenced")), spoilt::toString);
    }

    @Test
    void distinctFaultsStayApartAndARunRepeatsOnAnyNumberOfThreads() throws InterruptedException {
        Results alone = run(Planted.subjectWith(SEVERAL), PLAN.withThreads(1));
        Results together = run(Planted.subjectWith(SEVERAL), PLAN.withThreads(7));

        assertEquals(
                List.of(SEVERAL).stream().map(fault -> fault.minimal).collect(Collectors.toSet()),
                inputs(alone.findings()));
        assertEquals(FindingsFile.write(alone), FindingsFile.write(together));
    }

    @Test
    void knownFaultsAreLeftOutUnderAnotherSeedAndANewOneIsNot() throws InterruptedException {
        Results earlier = run(Planted.subjectWith(Planted.TAB_AS_FOUR_SPACES, Planted.NO_TITLES), PLAN);
        Plan later = Plan.of(2, 2 * CASES).withKnown(FindingsFile.read(FindingsFile.write(earlier)));

        Results results =
                run(Planted.subjectWith(Planted.TAB_AS_FOUR_SPACES, Planted.NO_TITLES, Planted.NO_START_NUMBER), later);

        assertEquals(Set.of(Planted.NO_START_NUMBER.minimal), inputs(results.findings()));
        assertEquals(2, results.subjects().get(0).known());
    }

    @Test
    void anotherAnswerWhereTheSpecificationIsSilentDiffersOnARuling() throws InterruptedException {
        Finding finding = only(findings(
                markdown -> Planted.CORRECT.toHtml(
                        markdown.startsWith("\uFEFF") ? "&#xFEFF;" + markdown.substring(1) : markdown),
                PLAN));

        assertEquals(Verdict.RULING, finding.diagnosis().verdict());
        assertEquals("leading-bom", finding.diagnosis().ruling().orElseThrow().id());
    }

    @Test
    void otherSpellingIsAFindingOnlyForTheExactComparison() throws InterruptedException {
        MarkdownParser respelling = markdown -> Planted.CORRECT.toHtml(markdown).replace("<hr />", "<hr>");

        assertEquals(Set.of(), inputs(findings(respelling, PLAN)));
        Finding finding = only(findings(respelling, PLAN.withOracle(Oracle.of(Options.COMMONMARK, Comparison.EXACT))));
        assertEquals("---\n", finding.example().markdown());
        assertEquals(Verdict.SPELLING, finding.diagnosis().verdict());
    }

    @Test
    void aSubjectInSafeModeGetsOneHintAndNoFindings() throws InterruptedException {
        Results.OfSubject result = run(Subject.of("safe", Markdown.commonMark()::toHtml), PLAN)
                .subjects()
                .get(0);

        assertEquals(Set.of(), inputs(result.findings()));
        assertEquals(1, result.hints().size());
        assertTrue(result.hints().get(0).contains("raw HTML"));
    }

    @Test
    void aHangIsShrunkAndTheRunGoesOn() throws InterruptedException {
        MarkdownParser faulty = markdown -> {
            if (markdown.contains("\u0131")) {
                new CountDownLatch(1).await();
            }
            return Planted.CORRECT.toHtml(markdown).replace("h6>", "h5>");
        };

        List<Finding> findings = findings(faulty, PLAN.withTimeout(Duration.ofMillis(800))).stream()
                .filter(finding -> finding.shrinking() == Shrinking.COMPLETE)
                .toList();

        assertEquals(Set.of("\u0131\n", "######\n"), inputs(findings));
        assertEquals("hang", findings.get(0).example().kind());
    }

    @Test
    void aFailureThatDoesNotRecurIsReportedAsSuch() throws InterruptedException {
        AtomicInteger calls = new AtomicInteger();
        Finding finding = only(findings(
                markdown -> calls.incrementAndGet() == 10 ? null : Planted.CORRECT.toHtml(markdown), Plan.of(1, 20)));

        assertEquals(Shrinking.UNREPEATABLE, finding.shrinking());
        assertEquals("garbage", finding.example().kind());
    }

    @Test
    void theTimeBoundEndsARunWhoseSubjectWouldNever() throws InterruptedException {
        MarkdownParser silent = markdown -> {
            new CountDownLatch(1).await();
            return "";
        };
        Plan plan = Plan.of(1, Plan.ENDLESS).withTimeout(Duration.ofHours(1)).withTime(Duration.ofMillis(200));

        Finding finding = only(findings(silent, plan));

        assertEquals("hang", finding.example().kind());
        assertEquals(Shrinking.UNFINISHED, finding.shrinking());
    }

    @Test
    void stoppingKeepsWhatWasFound() throws InterruptedException {
        Fuzzer fuzzer =
                new Fuzzer(new Subjects(List.of(Planted.subjectWith(Planted.EMPHASIS_TAG))), Plan.of(1, Plan.ENDLESS));

        Results results = fuzzer.run(progress -> {
            if (progress.findings() > 0) {
                fuzzer.stop();
            }
        });

        assertFalse(results.findings().isEmpty());
        assertEquals("emphasis", results.findings().get(0).diagnosis().rule().id());
    }
}
