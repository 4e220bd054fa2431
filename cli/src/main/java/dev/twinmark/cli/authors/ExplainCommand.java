package dev.twinmark.cli.authors;

import dev.twinmark.cli.io.Action;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.ExitStatus;
import dev.twinmark.cli.io.Input;
import dev.twinmark.cli.io.SourceFile;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.cli.options.DialectOptions;
import dev.twinmark.cli.options.EncodingOptions;
import dev.twinmark.cli.options.ProposalOptions;
import dev.twinmark.explain.Explainer;
import dev.twinmark.explain.Explanation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code twinmark explain [FILE]}. */
@Command(
        name = "explain",
        description = {
            "Show why a document parsed as it did.",
            "The source is shown beside its structure, with the rule and section of each node. Notes say which rule won where two fitted, why a * or a bracket stayed text, and how to get something else."
        },
        footer = {
            "%nExamples:",
            "  printf '1. Juli\\n------\\n' | twinmark explain",
            "  twinmark explain --gfm --line 12 README.md",
            "  twinmark explain --json notes.md"
        })
public final class ExplainCommand implements Action {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The document. Default: standard input.")
    private String file = "-";

    @Option(names = "--line", paramLabel = "N", description = "Explain only this line, counted from 1.")
    private @Nullable Integer line;

    @Option(names = "--json", description = "Write JSON, for programs.")
    private boolean json;

    @Mixin
    private DialectOptions dialect = new DialectOptions();

    @Mixin
    private ProposalOptions proposals = new ProposalOptions();

    @Mixin
    private EncodingOptions encoding = new EncodingOptions();

    @Override
    public int run(Terminal terminal) {
        Explainer explainer = Explainer.of(proposals.over(dialect, terminal));
        Input input = Input.of(file);
        if (input.path() == null && terminal.inIsInteractive()) {
            terminal.report("reading Markdown from the keyboard; end it with Ctrl-D");
        }
        Explanation explanation = explain(explainer, encoding.decoding().read(input, terminal));
        if (json) {
            explanation.writeJson(terminal.out()::print);
            terminal.out().print("\n");
        } else {
            explanation.writeText(piece -> terminal.out().print(Terminal.printable(piece)));
        }
        return ExitStatus.OK;
    }

    private Explanation explain(Explainer explainer, SourceFile source) {
        if (line == null) {
            return explainer.explain(source.text());
        }
        try {
            return explainer.explainLine(source.text(), line);
        } catch (IllegalArgumentException e) {
            throw new CommandException(source.name() + ": " + e.getMessage(), e);
        }
    }
}
