package dev.twinmark.differential.subject;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.differential.subject.Outcome.Failure;
import dev.twinmark.differential.subject.Outcome.Html;
import dev.twinmark.differential.subject.Outcome.Kind;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
@DisabledOnOs(OS.WINDOWS)
class SubjectTest {
    private static final Duration AMPLE = Duration.ofSeconds(30);
    private static final Duration BRIEF = Duration.ofMillis(200);

    @TempDir
    Path directory;

    /** A long-lived process that answers with its process id, and does something else for a document with "bad". */
    private static Subject batchThat(String misbehaviour) {
        return Subject.batch("while read -r line; do case $line in *bad*) " + misbehaviour
                + ";; *) echo \"{\\\"output\\\": \\\"$$\\\"}\";; esac; done");
    }

    @Test
    void documentsGoToStandardInputAndNeverToTheShell() {
        Path witness = directory.resolve("witness");
        String markdown = "'; touch " + witness + " #\n$(touch " + witness + ")\0é𝄞\r\n" + "x".repeat(300_000);
        try (Subject subject = Subject.command("cat")) {
            assertEquals(new Html(markdown), subject.render(markdown, AMPLE));
        }
        assertFalse(Files.exists(witness));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
                    echo boom >&2; exit 3 @ CRASH   @ boom
                    kill -s KILL $$       @ CRASH   @ exit status 137
                    exit 130              @ CRASH   @ exit status 130
                    yes                   @ FLOOD   @ 4 MiB
                    printf '\\377'        @ GARBAGE @ not UTF-8
                    """)
    void eachWayForACommandToFailHasItsKind(String command, Kind kind, String detail) {
        try (Subject subject = Subject.command(command)) {
            Failure failure = assertInstanceOf(Failure.class, subject.render("a", AMPLE));
            assertEquals(kind, failure.kind());
            assertTrue(failure.text().contains(detail), failure.text());
        }
    }

    @Test
    void aCommandThatNeverReadsALargeDocumentHangsAndNothingMore() {
        try (Subject subject = Subject.command("sleep 100")) {
            assertEquals(new Failure(Kind.HANG, "no answer within 0.2 s"), subject.render("a".repeat(1 << 20), BRIEF));
        }
    }

    @Test
    void aCommandThatIsInterruptedOnceIsAskedAgain() {
        Path mark = directory.resolve("interrupted");
        try (Subject subject = Subject.command("[ -e %s ] || { touch %s; exit 130; }; cat".formatted(mark, mark))) {
            assertEquals(new Html("a"), subject.render("a", AMPLE));
        }
    }

    @Test
    void chatterOnStandardErrorIsNoFault() {
        try (Subject subject = Subject.command("head -c 500000 /dev/zero >&2; cat")) {
            assertEquals(new Html("a"), subject.render("a", AMPLE));
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aHangingSubjectIsStoppedWithItsChildrenAndOrphans() throws Exception {
        Path pids = directory.resolve("pids");
        String orphanAndChild = "(sleep 100 & echo $! >> %s); sleep 100 & echo $! >> %s".formatted(pids, pids);
        try (Subject subject =
                Subject.batch(orphanAndChild + "; for i in 1 2; do read -r l; echo '{\"output\": \"\"}'; done; wait")) {
            assertEquals(new Html(""), subject.render("a", AMPLE));
            assertEquals(Kind.HANG, ((Failure) subject.render("a", BRIEF)).kind());

            List<String> started = Files.readAllLines(pids);
            assertEquals(2, started.size());
            for (String pid : started) {
                awaitEnd(pid);
            }
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void closingCancelsACallInProgressAndKillsItsProcess() throws Exception {
        Path pid = directory.resolve("pid");
        Subject subject = Subject.command("echo $$ > %s.new; mv %s.new %s; sleep 100".formatted(pid, pid, pid));
        FutureTask<Outcome> call = new FutureTask<>(() -> subject.render("a", Duration.ofMinutes(5)));
        new Thread(call).start();
        while (!Files.exists(pid)) {
            Thread.sleep(10);
        }
        subject.close();

        assertInstanceOf(
                CancellationException.class,
                assertThrows(ExecutionException.class, call::get).getCause());
        awaitEnd(Files.readString(pid).strip());
    }

    /** Returns once the process is gone or a zombie; the class's time-out fails the test otherwise. */
    private static void awaitEnd(String pid) throws InterruptedException {
        try {
            while (!Files.readString(Path.of("/proc", pid, "stat")).contains(") Z ")) {
                Thread.sleep(10);
            }
        } catch (IOException gone) {
            assertFalse(Files.exists(Path.of("/proc", pid, "stat")));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"no-such-markdown-parser --unsafe", "/dev/null", "cat 'unclosed"})
    void aCommandThatCannotRunIsAnErrorAndNoFinding(String command) {
        for (Subject subject : List.of(Subject.command(command), Subject.batch(command))) {
            try (subject) {
                String message = assertThrows(SubjectUnavailableException.class, () -> subject.render("a", AMPLE))
                        .getMessage();
                assertTrue(message.startsWith("cannot run '" + command + "'"), message);
            }
        }
    }

    @Test
    void aMissingCommandIsReportedWithoutWaitingForTheOthers() {
        try (Subjects subjects = new Subjects(List.of(Subject.command("sleep 100"), Subject.command("no-such-one")))) {
            assertThrows(SubjectUnavailableException.class, () -> subjects.render("a", Duration.ofMinutes(5)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
                    exit 3                        @ CRASH
                    exit 0                        @ CRASH
                    cat /dev/zero                 @ FLOOD
                    echo hello                    @ GARBAGE
                    echo '{"output": 1}'          @ GARBAGE
                    echo '{"output": ""} more'    @ GARBAGE
                    """)
    void aBatchProcessThatFailsIsReplaced(String misbehaviour, Kind kind) {
        try (Subject subject = batchThat(misbehaviour)) {
            Outcome first = subject.render("good", AMPLE);
            assertEquals(first, subject.render("good", AMPLE));
            assertEquals(kind, ((Failure) subject.render("bad", AMPLE)).kind());
            assertNotEquals(first, assertInstanceOf(Html.class, subject.render("good", AMPLE)));
        }
    }

    @Test
    void anErrorLineIsACrashThatKeepsTheProcess() {
        try (Subject subject = batchThat("echo '{\"error\": \"no\"}'")) {
            Outcome first = subject.render("good", AMPLE);
            assertEquals(new Failure(Kind.CRASH, "no"), subject.render("bad", AMPLE));
            assertEquals(first, subject.render("good", AMPLE));
        }
    }

    @Test
    void aParserInThisJvmMayThrowOverflowOrHang() {
        try (Subject subject = Subject.of("jvm", markdown -> switch (markdown) {
            case "overflow" -> throw new StackOverflowError();
            case "hang" -> {
                Thread.sleep(100_000);
                yield "";
            }
            case "null" -> null;
            default -> markdown;
        })) {
            assertEquals(new Failure(Kind.CRASH, "java.lang.StackOverflowError"), subject.render("overflow", AMPLE));
            assertEquals(Kind.HANG, ((Failure) subject.render("hang", BRIEF)).kind());
            assertEquals(Kind.GARBAGE, ((Failure) subject.render("null", AMPLE)).kind());
            assertEquals(new Html("a"), subject.render("a", AMPLE));
        }
    }

    @Test
    void theServerAnswersEveryLineInAscii() throws IOException {
        String requests = "{\"markdown\": \"é\\n\"}\n{\"markdown\": \"\"}\nnonsense\n";
        ByteArrayOutputStream answers = new ByteArrayOutputStream();

        BatchServer.serve(
                markdown -> {
                    if (markdown.isEmpty()) {
                        throw new IOException("empty");
                    }
                    return '"' + markdown;
                },
                new ByteArrayInputStream(requests.getBytes(UTF_8)),
                answers);

        List<String> lines = answers.toString(UTF_8).lines().toList();
        assertEquals("{\"output\": \"\\\"\\u00e9\\n\"}", lines.get(0));
        assertEquals("{\"error\": \"java.io.IOException: empty\"}", lines.get(1));
        assertTrue(lines.get(2).startsWith("{\"error\": "));
    }
}
