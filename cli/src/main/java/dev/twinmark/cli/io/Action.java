package dev.twinmark.cli.io;

import java.io.IOException;

/** What a command does once picocli has filled in its flags. */
public interface Action {
    /**
     * Returns an {@link ExitStatus}.
     *
     * @throws CommandException for bad usage or input
     */
    int run(Terminal terminal) throws IOException, InterruptedException;
}
