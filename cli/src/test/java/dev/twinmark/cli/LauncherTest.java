package dev.twinmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a small checkout, with stand-ins for Java and Maven. CI also runs it with the real ones. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LauncherTest {
    private static final List<String> TOOLS =
            List.of("cat find grep head ln locale mkdir mv readlink rm rmdir sed sleep touch".split(" ", -1));
    private static final String JAVA = """
            [ "$1" != -version ] || { echo 'openjdk version "17.0.1"' >&2; exit; }
            while [ "$1" != -jar ]; do shift; done
            cat "$2"; shift 2; printf '[%s]' "$@"; cat
            """;
    private static final String MAVEN =
            "echo noise; cat; echo build >> builds; sleep 0.1; printf jar > cli/target/twinmark.new.jar\n";

    @TempDir
    Path folder;

    private Path root;
    private Path bin;

    @BeforeEach
    void layOut() throws IOException {
        root = folder.resolve("my checkout");
        bin = Files.createDirectory(folder.resolve("bin"));
        Files.createDirectories(root.resolve("cli/src/main"));
        Files.writeString(root.resolve("cli/src/main/Main.java"), "");
        Files.copy(Cli.checkout("twinmark"), root.resolve("twinmark"));
        for (String tool : TOOLS) {
            script(tool, "PATH='" + System.getenv("PATH") + "'; exec " + tool + " \"$@\"");
        }
        script("java", JAVA);
        script("mvn", MAVEN);
    }

    @Test
    void buildsOnceThroughLinksAndLeavesInputAndOutputToTheCommand() throws Exception {
        Files.createSymbolicLink(bin.resolve("first"), Path.of("../my checkout/twinmark"));
        Files.createSymbolicLink(folder.resolve("second"), bin.resolve("first"));
        Process process = start("second");
        process.getOutputStream().write("input".getBytes(UTF_8));
        Cli.Result first = ProcessTest.finish(process);

        assertEquals("jar[a b][*]input", first.out());
        assertTrue(first.err().contains("building") && first.err().contains("noise"), first.err());
        assertEquals("jar[a b][*]", launch().ok());
        assertEquals(1, builds());
    }

    @Test
    void aChangedOrDeletedSourceIsBuiltAgain() throws Exception {
        launch();
        age();
        Files.writeString(root.resolve("cli/src/main/Main.java"), "changed");
        launch();
        age();
        Files.delete(root.resolve("cli/src/main/Main.java"));
        launch();
        assertEquals(3, builds());
    }

    @Test
    void twoAtOnceShareOneBuild() throws Exception {
        Process one = start("my checkout/twinmark");
        assertEquals("jar[a b][*]", launch().out());
        assertEquals("jar[a b][*]", ProcessTest.finish(one).out());
        assertEquals(1, builds());
    }

    @Test
    void theLockOfAKilledBuildIsTakenOver() throws Exception {
        Process gone = new ProcessBuilder("/bin/sh", "-c", ":").start();
        gone.waitFor();
        Path lock = Files.createDirectories(root.resolve("cli/target")).resolve("build.lock");
        Files.createSymbolicLink(lock, Path.of(Long.toString(gone.pid())));
        assertEquals("jar[a b][*]", launch().out());
    }

    @Test
    void aFailedBuildRunsNothingAndFreesTheLock() throws Exception {
        script("mvn", "echo broken; exit 1");
        Cli.Result result = launch();
        result.failsWith("broken", "the build failed");
        assertEquals("", result.out());
        assertFalse(Files.isSymbolicLink(root.resolve("cli/target/build.lock")));
    }

    @Test
    void missingOrOldToolsAreNamed() throws Exception {
        script("java", "echo 'java version \"1.8.0\"' >&2");
        launch().failsWith("older than Java 17");
        Files.delete(bin.resolve("mvn"));
        launch().failsWith("Maven was not found");
        Files.delete(bin.resolve("java"));
        launch().failsWith("Java was not found");
    }

    private void script(String name, String body) throws IOException {
        Files.writeString(bin.resolve(name), "#!/bin/sh\n" + body);
        Files.setPosixFilePermissions(bin.resolve(name), PosixFilePermissions.fromString("rwx------"));
    }

    /** Dates everything far back, so that the next change is newer however coarse the file system's clock is. */
    private void age() throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000_000_000L));
            }
        }
    }

    private Process start(String launcher) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("/bin/sh", launcher, "a b", "*").directory(folder.toFile());
        builder.environment().clear();
        builder.environment().put("PATH", bin.toString());
        return builder.start();
    }

    private Cli.Result launch() throws Exception {
        return ProcessTest.finish(start("my checkout/twinmark"));
    }

    private int builds() throws IOException {
        return Files.readAllLines(root.resolve("builds")).size();
    }
}
