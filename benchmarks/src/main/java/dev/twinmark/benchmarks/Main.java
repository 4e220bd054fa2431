package dev.twinmark.benchmarks;

import dev.twinmark.benchmarks.growth.LinearityCommand;
import dev.twinmark.benchmarks.growth.SearchCommand;
import dev.twinmark.benchmarks.memory.MemoryCommand;
import dev.twinmark.benchmarks.speed.CompareCommand;
import dev.twinmark.benchmarks.stream.StreamCommand;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code benchmarks/run}. */
@Command(
        name = "benchmarks/run",
        description = "Measures the library. Exit status: 0 fine, 1 a fault or a missed target, 2 bad usage.",
        subcommands = {
            CompareCommand.class,
            LinearityCommand.class,
            SearchCommand.class,
            MemoryCommand.class,
            StreamCommand.class
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    private Main() {}

    public static void main(String[] args) {
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8));
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((thrown, command, parsed) -> {
                    if (thrown instanceof CommandFailure failure) {
                        command.getErr().println("benchmarks: " + failure.getMessage());
                        return failure.status();
                    } else if (thrown instanceof IOException) {
                        command.getErr().println("benchmarks: " + thrown);
                        return 2;
                    }
                    throw thrown;
                });
    }
}
