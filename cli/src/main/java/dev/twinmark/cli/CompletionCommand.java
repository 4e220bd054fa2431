package dev.twinmark.cli;

import dev.twinmark.cli.io.Action;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.ExitStatus;
import dev.twinmark.cli.io.Spelling;
import dev.twinmark.cli.io.Terminal;
import java.util.Iterator;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code twinmark completion SHELL}. */
@Command(
        name = "completion",
        description = "Print a script that completes commands, flags and their values in a shell.",
        footer = {
            "%nExamples:",
            "  twinmark completion bash > ~/.local/share/bash-completion/completions/twinmark",
            "  twinmark completion fish > ~/.config/fish/completions/twinmark.fish",
            "  source <(twinmark completion zsh)"
        })
final class CompletionCommand implements Action {
    private static final List<String> SHELLS = List.of("bash", "zsh", "fish");

    @Parameters(
            arity = "0..1",
            paramLabel = "SHELL",
            completionCandidates = Shells.class,
            description = "bash (the default), zsh or fish.")
    private String shell = "bash";

    static final class Shells implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return SHELLS.iterator();
        }
    }

    @Override
    public int run(Terminal terminal) {
        CompletionScripts scripts = new CompletionScripts(Arguments.everything().getCommandSpec());
        String script = switch (shell) {
            case "bash" -> scripts.bash();
            case "zsh" -> scripts.zsh();
            case "fish" -> scripts.fish();
            default -> throw new CommandException(Spelling.unknown("shell", shell, SHELLS));
        };
        terminal.out().print(script);
        return ExitStatus.OK;
    }
}
