package dev.twinmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What can only be seen from outside the JVM. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
    private static final List<String> NOT_FOR_RENDERING = List.of(
            "dev.twinmark.model", "org.jparsec", "com.ibm.icu", "org.jsoup", "org.apache", "com.fasterxml", "picocli");

    @TempDir
    Path folder;

    @Test
    void renderingWritesUtf8InAnyLocaleAndLoadsNoOtherLibrary() throws Exception {
        Path file = Files.writeString(folder.resolve("a.md"), "é &copy; 中");
        Path log = folder.resolve("classes.log");
        ProcessBuilder builder =
                new ProcessBuilder(Cli.process(List.of("-Xlog:class+load:file=" + log), "--gfm", "--unsafe", file));
        builder.environment().put("LC_ALL", "C");

        assertEquals("<p>é © 中</p>\n", finish(builder.start()).ok());
        String loaded = Files.readString(log);
        assertTrue(loaded.contains(" dev.twinmark.Markdown "));
        NOT_FOR_RENDERING.forEach(library -> assertFalse(loaded.contains("] " + library), library));
    }

    @Test
    void aClosedPipeEndsTheCommandQuietly() throws Exception {
        Path file = Files.writeString(folder.resolve("a.md"), "words\n\n".repeat(100_000));
        Process process = new ProcessBuilder(Cli.process(List.of(), file)).start();
        process.getInputStream().close();
        assertEquals("", new String(process.getErrorStream().readAllBytes(), UTF_8));
        assertEquals(141, process.waitFor());
    }

    @Test
    void tooSmallAHeapGetsAdvice() throws Exception {
        Path file = Files.writeString(folder.resolve("a.md"), "*a* b\n\n".repeat(1_000_000));
        finish(new ProcessBuilder(Cli.process(List.of("-Xmx16m"), "-t", "xml", file)).start())
                .failsWith("out of memory", "-Xmx");
    }

    @Test
    void batchAnswersEachLineBeforeTheNextArrives() throws Exception {
        Process process = new ProcessBuilder(Cli.process(List.of(), "batch")).start();
        BufferedReader answers = process.inputReader(UTF_8);
        try (Writer requests = process.outputWriter(UTF_8)) {
            requests.append("\n").flush();
            assertTrue(answers.readLine().startsWith("{\"error\""));
            requests.append("{\"markdown\": \"a\"}\n").flush();
            assertEquals("{\"output\": \"<p>a</p>\\n\"}", answers.readLine());
        }
        assertEquals(0, process.waitFor());
    }

    static Cli.Result finish(Process process) throws IOException, InterruptedException {
        process.getOutputStream().close();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Cli.Result(process.waitFor(), out, err.replaceAll("(?m)^.*Picked up .*\n", ""));
    }
}
