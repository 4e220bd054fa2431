package dev.twinmark.cli;

import dev.twinmark.Extension;
import dev.twinmark.LimitExceededException;
import dev.twinmark.cli.io.Action;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.ExitStatus;
import dev.twinmark.cli.io.Failures;
import dev.twinmark.cli.io.Input;
import dev.twinmark.cli.io.SourceFile;
import dev.twinmark.cli.io.Spelling;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.cli.options.Format;
import dev.twinmark.cli.options.RenderOptions;
import dev.twinmark.cli.render.JoinedFiles;
import dev.twinmark.cli.render.Output;
import dev.twinmark.cli.render.Renderer;
import dev.twinmark.cli.render.Rewrite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code twinmark [FILE...]}. */
@Command(
        name = "twinmark",
        customSynopsis = {"twinmark [OPTIONS] [FILE...]", "       twinmark COMMAND [OPTIONS] [ARGUMENTS]"},
        description = {
            "Renders Markdown as CommonMark 0.31.2 specifies it. Several files are read as one document.",
            "Raw HTML is escaped and dangerous URLs are dropped, unless you pass --unsafe."
        },
        footer = {
            "%nExamples:",
            "  twinmark README.md                           HTML on standard output",
            "  twinmark --github -o page.html README.md     with all that a README may use, to a file",
            "  echo '*hi*' | twinmark -t xml --sourcepos    the tree, with positions",
            "  twinmark --encoding windows-1252 old.md      a file that is not UTF-8",
            "  twinmark --reading setext-lines=last a.md    under another reading of a disputed rule",
            "%nExit status: 0 fine, 1 something found (a disagreement, a warning), 2 bad usage or input."
        })
final class RenderCommand implements Action {
    @Mixin
    private RenderOptions options;

    @Option(names = "--list-extensions", description = "List the names that -e takes, and exit.")
    private boolean listExtensions;

    RenderCommand() {
        this(new RenderOptions());
    }

    RenderCommand(RenderOptions options) {
        this.options = options;
    }

    List<String> files() {
        return options.files();
    }

    @Override
    public int run(Terminal terminal) throws IOException {
        if (listExtensions) {
            for (Extension extension : Extension.values()) {
                terminal.out().println(extension.id());
            }
            return ExitStatus.OK;
        }
        Renderer renderer = Renderer.of(options, terminal);
        List<Input> inputs = options.inputs();
        refuseMistypedCommand(inputs.get(0));
        Output output = new Output(options.output(), terminal);
        if (options.format() != Format.COMMONMARK) {
            output.refuseToReplace(inputs);
        }
        if (files().isEmpty() && terminal.inIsInteractive()) {
            terminal.report("reading Markdown from standard input. Ctrl-D ends it; 'twinmark --help' shows usage.");
        }
        JoinedFiles document = JoinedFiles.read(
                inputs, options.encoding().decoding(), options.limits().maxInput(), terminal);
        try {
            if (options.format() == Format.COMMONMARK) {
                rewrite(document, renderer, output);
            } else {
                output.write(out -> renderer.render(document.utf8(), out));
            }
        } catch (LimitExceededException e) {
            throw new CommandException(document.place(e.line()) + ": " + Failures.limit(e.limit(), e.value()), e);
        } catch (Renderer.Refusal e) {
            throw new CommandException(document.place(0) + ": " + e.getMessage(), e);
        }
        return ExitStatus.OK;
    }

    private void rewrite(JoinedFiles document, Renderer renderer, Output output) throws IOException {
        Rewrite rewrite = new Rewrite(renderer, options);
        for (SourceFile file : document.files()) {
            if (output.replaces(file.input())) {
                byte[] content = rewrite.replacing(file, document);
                output.write(out -> out.write(content));
                return;
            }
        }
        output.write(out -> renderer.render(document.utf8(), out));
        rewrite.warn(document, output.terminal());
    }

    /** A bare word that names no file was probably meant as a command. */
    static void refuseMistypedCommand(Input first) {
        Path path = first.path();
        if (path == null || Files.exists(path) || first.name().contains(".") || path.getNameCount() > 1) {
            return;
        }
        Optional<String> meant = Spelling.nearest(first.name(), Subcommand.words());
        throw new CommandException(first.name() + ": no such file or command. "
                + (meant.isPresent()
                        ? "Did you mean 'twinmark " + meant.get() + "'?"
                        : "The commands are " + String.join(", ", Subcommand.words()) + "."));
    }
}
