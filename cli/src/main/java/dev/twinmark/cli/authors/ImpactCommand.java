package dev.twinmark.cli.authors;

import dev.twinmark.cli.io.Action;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.DocumentLoop;
import dev.twinmark.cli.io.Input;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.cli.options.DialectOptions;
import dev.twinmark.cli.options.EncodingOptions;
import dev.twinmark.impact.Impact;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.options.Readings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code twinmark impact --reading NAME=VALUE PATH...}. */
@Command(
        name = "impact",
        description = {
            "Measure what another reading would change.",
            "Counts the documents and the specification's examples whose HTML would differ from CommonMark's, and shows the smallest changed passage of each, before and after."
        },
        footer = {
            "%nExamples:",
            "  twinmark impact --reading setext-lines=single docs",
            "  twinmark impact --reading setext-precedence=any --spec spec.txt",
            "  twinmark impact --gfm --reading underline-min=3 --json docs",
            "%nExit status: 0 whatever changes, 2 if a document could not be measured."
        })
public final class ImpactCommand implements Action {
    @Parameters(
            arity = "0..*",
            paramLabel = "PATH",
            description =
                    "Files, folders to search for Markdown files, or - for standard input. A spec.txt among them counts as its examples.")
    private List<String> paths = new ArrayList<>();

    @Option(
            names = "--spec",
            paramLabel = "FILE",
            description =
                    "The specification's spec.txt. Default: one among the paths, or else ../shared/commonmark/spec.txt beside the checkout.")
    private @Nullable String spec;

    @Option(names = "--all", description = "Show every changed passage of a document, not only the smallest.")
    private boolean all;

    @Option(names = "--json", description = "Write JSON, for programs. It has every changed passage.")
    private boolean json;

    @Mixin
    private DialectOptions dialect = new DialectOptions();

    @Mixin
    private EncodingOptions encoding = new EncodingOptions();

    @Override
    public int run(Terminal terminal) {
        Options after = dialect.model();
        Options before = new Options(Readings.STANDARD, after.extensions(), after.smart());
        if (!dialect.hasReadings()) {
            throw new CommandException(
                    "impact needs a --reading to measure, as in: twinmark impact --reading setext-lines=single docs");
        }
        Impact impact = Impact.between(before, after);
        ImpactReport report = new ImpactReport(after.settings(), json, all);
        Specifications specifications = Specifications.find(spec, paths);
        if (specifications.files().isEmpty() && specifications.documents().isEmpty()) {
            throw new CommandException("nothing to measure: name documents, or the specification with --spec FILE");
        }
        for (Input file : specifications.files()) {
            report.specification(file.name(), Specifications.examples(file, terminal), impact, terminal.out());
        }
        DocumentLoop.Summary summary = specifications.documents().isEmpty()
                ? new DocumentLoop.Summary(0, 0)
                : DocumentLoop.run(
                        specifications.documents(),
                        encoding.decoding(),
                        terminal,
                        (file, out) -> report.document(file.name(), impact.on(file.text()), out));
        terminal.out().println(json ? report.toJson(summary) : Terminal.printable(report.conclusion(summary)));
        return summary.status(false);
    }
}
