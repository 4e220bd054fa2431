package dev.twinmark.cli;

import dev.twinmark.cli.io.Action;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.DocumentLoop;
import dev.twinmark.cli.io.SourceFile;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.cli.options.DialectOptions;
import dev.twinmark.cli.options.EncodingOptions;
import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.Sample;
import dev.twinmark.equivalence.compare.Equivalence;
import dev.twinmark.equivalence.compare.Output;
import dev.twinmark.equivalence.compare.Verdict;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code twinmark verify PATH...}. */
@Command(
        name = "verify",
        description = {
            "Run both parsers on documents, and show any difference.",
            "The trees with all their spans are compared, and so are XML and HTML under each output flag."
        },
        footer = {
            "%nExamples:",
            "  twinmark verify docs README.md",
            "  twinmark verify --gfm --reading setext-lines=last docs",
            "%nExit status: 0 if the parsers agree, 1 if they differ, 2 if a document could not be checked."
        })
final class VerifyCommand implements Action {
    private static final Duration TIME_TO_SHRINK = Duration.ofSeconds(3);

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "Files, folders to search for Markdown files, or - for standard input.")
    private List<String> paths = new ArrayList<>();

    @Mixin
    private DialectOptions dialect = new DialectOptions();

    @Mixin
    private EncodingOptions encoding = new EncodingOptions();

    private final Function<Sample, Verdict> comparison;
    private int differing;

    VerifyCommand() {
        this(Equivalence::check);
    }

    VerifyCommand(Function<Sample, Verdict> comparison) {
        this.comparison = comparison;
    }

    @Override
    public int run(Terminal terminal) {
        Dialect language = Dialect.of(dialect.model().settings());
        DocumentLoop.Summary summary =
                DocumentLoop.run(paths, encoding.decoding(), terminal, (file, out) -> verify(file, language, out));
        terminal.out().println(conclusion(summary));
        return summary.status(differing > 0);
    }

    private void verify(SourceFile file, Dialect language, PrintWriter out) {
        Verdict verdict = comparison.apply(new Sample(file.text(), language));
        if (verdict instanceof Verdict.Refusal refusal) {
            throw new CommandException(file.name() + ": " + refusal.reason());
        }
        if (verdict instanceof Verdict.Disagreement found) {
            differing++;
            out.println(Terminal.printable(file.name() + ": the parsers differ\n" + found.report()));
            Sample smallest =
                    Equivalence.shrink(found, Output.EACH_VALUE, TIME_TO_SHRINK).sample();
            if (!smallest.equals(found.sample())) {
                out.println("A smaller input on which they differ: " + smallest + "\n");
            }
        }
    }

    private String conclusion(DocumentLoop.Summary summary) {
        String documents = summary.done() + (summary.done() == 1 ? " document" : " documents");
        String unchecked = summary.failed() == 0 ? "" : " " + summary.failed() + " could not be checked.";
        if (summary.done() == 0) {
            return "No document could be checked.";
        }
        return differing == 0
                ? "The parsers agree on " + documents + ": HTML, tree and spans." + unchecked
                : "The parsers differ on " + differing + " of " + documents + "." + unchecked;
    }
}
