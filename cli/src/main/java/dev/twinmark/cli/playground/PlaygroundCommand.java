package dev.twinmark.cli.playground;

import dev.twinmark.cli.differential.SubjectOptions;
import dev.twinmark.cli.io.Action;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.ExitStatus;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.differential.subject.SubjectUnavailableException;
import dev.twinmark.differential.subject.Subjects;
import java.io.IOException;
import java.net.BindException;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code twinmark playground}. */
@Command(
        name = "playground",
        description = {
            "Serve a page that shows how Markdown is parsed, and why.",
            "It listens on 127.0.0.1 only, prints its address, and runs until Ctrl-C."
        },
        footer = {"%nExamples:", "  twinmark playground", "  twinmark playground --port 9000 --against 'cmark --unsafe'"
        })
public final class PlaygroundCommand implements Action {
    private static final int USUAL_PORT = 8642;
    private static final int ANY_PORT = 0;
    private static final int LAST_PORT = 65_535;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port, or 0 for any free one. The default is " + USUAL_PORT + " if that is free.")
    private @Nullable Integer port;

    @Mixin
    private SubjectOptions against = new SubjectOptions();

    @Override
    public int run(Terminal terminal) throws IOException {
        if (port != null && (port < ANY_PORT || port > LAST_PORT)) {
            throw new CommandException("--port takes a number from 0 to " + LAST_PORT + ", not " + port);
        }
        try (Subjects subjects = against.open()) {
            OtherParsers others = new OtherParsers(subjects, against.comparison(), against.timeout());
            others.checkThatTheyStart();
            try (Server server = listen(others, terminal)) {
                terminal.out().println(server.address());
                terminal.out().flush();
                terminal.report("the playground is at that address. Ctrl-C stops it.");
                new CountDownLatch(1).await();
            }
        } catch (SubjectUnavailableException e) {
            throw new CommandException(String.valueOf(e.getMessage()), e);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
        return ExitStatus.OK;
    }

    private Server listen(OtherParsers others, Terminal terminal) throws IOException {
        int wanted = port == null ? USUAL_PORT : port;
        try {
            return new Server(wanted, others, terminal);
        } catch (BindException e) {
            String problem = "cannot listen on port " + wanted + ": " + CommandException.reason(e) + ".";
            if (port != null) {
                throw new CommandException(problem + " Choose another with --port, or any free one with --port 0.", e);
            }
            terminal.report(problem + " Taking a free one.");
            return new Server(ANY_PORT, others, terminal);
        }
    }
}
