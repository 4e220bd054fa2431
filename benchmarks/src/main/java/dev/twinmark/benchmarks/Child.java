package dev.twinmark.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A process that has run to its end, with its standard output and error together. */
public record Child(int status, String output) {
    public static Child run(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Child(process.waitFor(), output.strip());
    }

    /** Runs the JVM that this program runs on. */
    public static Child java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        return run(command);
    }

    public String firstLine() {
        return output.lines().findFirst().orElse("exit status " + status);
    }

    /** The JVM may print notices before a program's own output. */
    public String lastLine() {
        return output.substring(output.lastIndexOf('\n') + 1);
    }
}
