package dev.twinmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.twinmark.cli.io.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs the command inside the test's JVM. Arguments may be paths or numbers as well as strings. */
public final class Cli {
    private Cli() {}

    /** What a run printed, and its exit status. */
    public record Result(int status, String out, String err) {
        /** Asserts status 0 and an empty standard error, and returns standard output. */
        public String ok() {
            assertEquals("", err);
            assertEquals(0, status, out);
            return out;
        }

        /** Asserts status 2 and a message that holds each fragment and no stack trace. */
        public void failsWith(String... fragments) {
            assertEquals(2, status, out + err);
            assertFalse(err.contains("\tat ") || err.contains("Exception"), err);
            for (String fragment : fragments) {
                assertTrue(err.contains(fragment), () -> "no '" + fragment + "' in: " + err);
            }
        }
    }

    public static Result run(Object... arguments) {
        return pipe(new byte[0], arguments);
    }

    public static Result pipe(String input, Object... arguments) {
        return pipe(input.getBytes(UTF_8), arguments);
    }

    public static Result pipe(byte[] input, Object... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status = Main.run(new Terminal(new ByteArrayInputStream(input), out, err), strings(arguments));
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** The command line that runs twinmark as a process of its own, from the classes under test. */
    public static List<String> process(List<String> jvmOptions, Object... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-XX:TieredStopAtLevel=1");
        command.addAll(jvmOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(strings(arguments)));
        return command;
    }

    /** A file or folder of the shared data. The test is skipped where it is absent. */
    public static Path data(String name) {
        Path path = Path.of(System.getProperty("twinmark.data", "../../shared"), name);
        assumeTrue(Files.exists(path), path + " is absent");
        return path;
    }

    /** A file of the checkout. */
    public static Path checkout(String name) {
        return Path.of(System.getProperty("twinmark.root", ".."), name);
    }

    /** A file that the release wrote, or that lists what it has. */
    public static Path released(String name) {
        return checkout("cli/src/test/resources/release/" + name);
    }

    private static String[] strings(Object... arguments) {
        return Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    }
}
