package dev.twinmark.cli;

import dev.twinmark.cli.io.Action;
import dev.twinmark.cli.io.ExitStatus;
import dev.twinmark.cli.io.Failures;
import dev.twinmark.cli.io.StandardOutput;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.cli.options.RenderOptions;
import java.io.IOException;
import java.util.List;

/** The entry point: runs the command that the arguments name, and turns its failure into a message and a status. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(Terminal.system(), arguments));
    }

    /** Returns the exit status. */
    public static int run(Terminal terminal, String... arguments) {
        try {
            try {
                return actionFor(List.of(arguments)).run(terminal);
            } finally {
                terminal.out().flush();
            }
        } catch (StandardOutput.Closed e) {
            return ExitStatus.PIPE_CLOSED;
        } catch (IOException | InterruptedException | RuntimeException | VirtualMachineError e) {
            terminal.report(Failures.describe(e));
            if (System.getenv(Failures.TRACE_VARIABLE) != null) {
                e.printStackTrace(terminal.err());
            }
            return ExitStatus.ERROR;
        }
    }

    /** Starting picocli takes longer than rendering a small file, so the usual ways to ask for that go round it. */
    private static Action actionFor(List<String> arguments) {
        RenderOptions options = RenderOptions.ofCommonFlags(arguments);
        if (options != null && Subcommand.namedFirst(options.files()) == null) {
            return new RenderCommand(options);
        }
        return Arguments.parse(arguments);
    }
}
