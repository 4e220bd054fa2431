package dev.twinmark.cli;

import dev.twinmark.cli.io.Action;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.equivalence.campaign.Campaign;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code twinmark campaign}. Its flags and its help are the campaign's own. */
@Command(name = "campaign")
final class CampaignCommand implements Action {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Mixin
    private Campaign campaign = new Campaign();

    @Override
    public int run(Terminal terminal) throws InterruptedException {
        spec.commandLine().setOut(terminal.out()).setErr(terminal.err());
        try {
            return campaign.call();
        } catch (ParameterException e) {
            throw new CommandException(String.valueOf(e.getMessage()), e);
        }
    }
}
