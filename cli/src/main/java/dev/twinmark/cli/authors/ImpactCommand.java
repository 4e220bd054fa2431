package dev.twinmark.cli.authors;

import dev.twinmark.cli.io.Action;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.DocumentLoop;
import dev.twinmark.cli.io.Input;
import dev.twinmark.cli.io.ProgressLine;
import dev.twinmark.cli.io.Spelling;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.cli.options.DialectOptions;
import dev.twinmark.cli.options.EncodingOptions;
import dev.twinmark.cli.options.ProposalOptions;
import dev.twinmark.impact.Impact;
import dev.twinmark.model.Model;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.options.Readings;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code twinmark impact}. */
@Command(
        name = "impact",
        description = {
            "Measure what another reading or a proposal would change.",
            "Counts the documents and the specification's examples whose HTML would differ from CommonMark's, and shows the smallest changed passage of each, before and after.",
            "For a proposal it also shows the smallest generated documents that change, and the laws that break."
        },
        footer = {
            "%nExamples:",
            "  twinmark impact --reading setext-lines=single docs",
            "  twinmark impact --reading setext-precedence=any --spec spec.txt",
            "  twinmark impact --gfm --reading underline-min=3 --json docs",
            "  twinmark impact --proposal no-lazy-lines.peg --format markdown docs",
            "%nExit status: 0 whatever changes, 2 if a document could not be measured."
        })
public final class ImpactCommand implements Action {
    private static final List<String> FORMATS = List.of("text", "markdown", "json");
    private static final int MOST_CASES = 200_000;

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

    @Option(names = "--json", description = "The same as --format json.")
    private boolean json;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            completionCandidates = Formats.class,
            description =
                    "text (the default); markdown, to paste into a discussion; or json, which has every changed passage.")
    private @Nullable String format;

    @Option(
            names = "--cases",
            paramLabel = "N",
            description = "How many documents to generate for a proposal. Default: 5000.")
    private int cases = 5000;

    @Mixin
    private DialectOptions dialect = new DialectOptions();

    @Mixin
    private ProposalOptions proposals = new ProposalOptions();

    @Mixin
    private EncodingOptions encoding = new EncodingOptions();

    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return FORMATS.iterator();
        }
    }

    private ImpactReport.Format format() {
        String name = Objects.requireNonNullElse(format, json ? "json" : "text");
        if (!FORMATS.contains(name)) {
            throw new CommandException(Spelling.unknown("format", name, FORMATS));
        } else if (json && !name.equals("json")) {
            throw new CommandException("--json and --format " + name + " ask for two forms of the report: give one");
        }
        return ImpactReport.Format.valueOf(name.toUpperCase(Locale.ROOT));
    }

    @Override
    public int run(Terminal terminal) {
        Options after = proposals.over(dialect, terminal);
        Options before = new Options(Readings.STANDARD, after.extensions(), after.smart());
        if (!dialect.hasReadings() && !proposals.any()) {
            throw new CommandException(
                    "impact needs a --reading or a --proposal to measure, as in: twinmark impact --reading setext-lines=single docs");
        }
        if (cases < 1 || cases > MOST_CASES) {
            throw new CommandException("--cases must be from 1 to " + MOST_CASES + ", not " + cases);
        }
        Impact impact = Impact.between(before, after);
        ImpactReport report = new ImpactReport(after, format(), all);
        Specifications specifications = Specifications.find(spec, paths);
        if (!proposals.any()
                && specifications.files().isEmpty()
                && specifications.documents().isEmpty()) {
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
        if (proposals.any()) {
            Consequences found;
            try (ProgressLine progress = new ProgressLine(terminal)) {
                found = Consequences.of(Model.of(before), Model.of(after), cases, progress);
            }
            report.consequences(found, terminal.out());
        }
        terminal.out().println(report.end(summary));
        return summary.status(false);
    }
}
