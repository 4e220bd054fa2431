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
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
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
        JsonLines protocol = new JsonLines(Renderer.of(options));
        Decoding decoding = options.encoding().decoding();
        Output output = new Output(options.output(), terminal);
        output.refuseToReplace(options.inputs());
        output.write(out -> {
            for (Input input : options.inputs()) {
                try (BufferedReader lines = open(input, decoding, terminal)) {
                    answer(input, lines, protocol, out);
                }
            }
        });
        return ExitStatus.OK;
    }

    private static void answer(Input input, BufferedReader lines, JsonLines protocol, OutputStream out)
            throws IOException {
        long number = 0;
        for (String line = next(input, lines); line != null; line = next(input, lines)) {
            protocol.answer(line, ++number, out);
        }
    }

    private static BufferedReader open(Input input, Decoding decoding, Terminal terminal) {
        try {
            return new BufferedReader(decoding.reader(input.open(terminal)));
        } catch (IOException e) {
            throw CommandException.of(input.name(), e);
        }
    }

    private static @Nullable String next(Input input, BufferedReader lines) {
        try {
            return lines.readLine();
        } catch (IOException e) {
            throw CommandException.of(input.name(), e);
        }
    }
}
