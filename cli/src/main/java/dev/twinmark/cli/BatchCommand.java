package dev.twinmark.cli;

import dev.twinmark.cli.io.Action;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.Decoding;
import dev.twinmark.cli.io.ExitStatus;
import dev.twinmark.cli.io.Input;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.cli.options.RenderOptions;
import dev.twinmark.cli.render.JsonLines;
import dev.twinmark.cli.render.Output;
import dev.twinmark.cli.render.Renderer;
import java.io.IOException;
import java.io.Reader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code twinmark batch}. */
@Command(
        name = "batch",
        description = {
            "Render one document for each line of JSON, in one long-lived process.",
            "Each line {\"markdown\": \"...\"} is answered at once with one line, {\"output\": \"...\"} or",
            "{\"error\": \"...\"}. A bad line does not stop the others, and does not change the exit status."
        },
        footer = {
            "%nExamples:",
            "  echo '{\"markdown\": \"*hi*\"}' | twinmark batch",
            "  twinmark batch --parser model --unsafe < cases.jsonl     the model as an oracle"
        })
final class BatchCommand implements Action {
    @Mixin
    private RenderOptions options = new RenderOptions();

    @Override
    public int run(Terminal terminal) throws IOException {
        JsonLines protocol =
                new JsonLines(Renderer.of(options, terminal), options.limits().maxInput());
        Decoding decoding = options.encoding().decoding();
        Output output = new Output(options.output(), terminal);
        output.refuseToReplace(options.inputs());
        output.write(out -> {
            for (Input input : options.inputs()) {
                try (Reader lines = open(input, decoding, terminal)) {
                    protocol.answerAll(input.name(), lines, out);
                }
            }
        });
        return ExitStatus.OK;
    }

    private static Reader open(Input input, Decoding decoding, Terminal terminal) {
        try {
            return decoding.reader(input.open(terminal));
        } catch (IOException e) {
            throw CommandException.of(input.name(), e);
        }
    }
}
