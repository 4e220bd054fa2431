package dev.twinmark.cli.options;

import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.Input;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.model.dialect.Proposed;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.options.Proposal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** {@code --proposal}, for the commands that can do without the fast parser. */
public final class ProposalOptions {
    @Option(
            names = "--proposal",
            paramLabel = "FILE",
            description = "Lay these rules, written as 'twinmark grammar' prints them, over the model's. Repeatable.")
    private List<String> files = new ArrayList<>();

    public boolean any() {
        return !files.isEmpty();
    }

    /** Reads and checks the proposals, so that a bad one stops the command before it starts its work. */
    public Options over(DialectOptions dialect, Terminal terminal) {
        Options options = dialect.model();
        for (String file : files) {
            try {
                options = options.withProposal(Proposal.read(Input.toPath(file)));
            } catch (IOException e) {
                throw CommandException.of(file, e);
            }
        }
        Proposed.unused(options).forEach(warning -> terminal.report(warning.getMessage()));
        return options;
    }
}
