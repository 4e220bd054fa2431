package dev.twinmark.equivalence.campaign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.equivalence.Sample;
import dev.twinmark.equivalence.campaign.StageRun.Tally;
import dev.twinmark.equivalence.compare.Difference;
import dev.twinmark.equivalence.compare.Verdict;
import dev.twinmark.equivalence.examples.Example;
import dev.twinmark.equivalence.examples.ExampleFormat;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class CampaignTest {
    private static final Stage NUMBERS = new Stage("numbers", index -> Sample.of("n" + index), 100, Stage.UNTIMED);

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final StringWriter log = new StringWriter();
    private final Findings findings = new Findings(8, new PrintWriter(out), new PrintWriter(log));

    @Test
    void sharesTheCountAmongTheDialects() {
        assertEquals(0, run("--count 203 --threads 2"));
        assertEquals(
                List.of("both: 20", "extensions: 30", "readings: 30", "default: 123", "In all: 203"),
                out.toString()
                        .lines()
                        .map(line -> line.replaceFirst(" agreed, 0 differed.*", ""))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "--threads 0, --threads must be at least 1",
        "--count 0, nothing to check",
        "--count -1, --count must be at least 0",
        "--dialects gfm, unknown value 'gfm' for --dialects; use both",
        "--exhaustive links2, unknown value 'links2' for --exhaustive; use containers",
        "--log ., cannot write to ."
    })
    void badUsageIsNamed(String arguments, String message) {
        assertEquals(2, run(arguments));
        assertTrue(err.toString().startsWith(message), err::toString);
    }

    @Test
    void aDisagreementIsCountedShrunkShownAndLoggedOnce() throws Exception {
        Tally tally = new StageRun(
                        NUMBERS,
                        findings,
                        (sample, outputs) -> sample.markdown().contains("7")
                                ? new Verdict.Disagreement(sample, new Difference("XML", "x", "y"))
                                : new Verdict.Agreement())
                .run(1, progress -> {});
        assertEquals(new Tally(81, 0, 19), tally);
        assertTrue(out.toString().startsWith("--- numbers #7\nThe parsers differ in: XML"), out::toString);
        assertEquals(
                List.of("7"),
                ExampleFormat.read("log", log.toString()).stream()
                        .map(Example::markdown)
                        .toList());
    }

    @Test
    void aWorkerThatDiesEndsTheRunAndNamesItsSample() {
        StageRun run = new StageRun(NUMBERS, findings, (sample, outputs) -> {
            throw new OutOfMemoryError("simulated");
        });
        Exception error = assertThrows(StageRun.Abandoned.class, () -> run.run(1, progress -> {}));
        assertEquals("numbers #0 ended in java.lang.OutOfMemoryError: simulated: \"n0\"", error.getMessage());
    }

    private int run(String arguments) {
        return new CommandLine(new Campaign())
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments.split(" ", -1));
    }
}
