package dev.twinmark.cli.differential;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.cli.io.Action;
import dev.twinmark.cli.io.AtomicFile;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.Decoding;
import dev.twinmark.cli.io.ExitStatus;
import dev.twinmark.cli.io.Input;
import dev.twinmark.cli.io.ProgressLine;
import dev.twinmark.cli.io.SourceFile;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.cli.options.DialectOptions;
import dev.twinmark.cli.options.ProposalOptions;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.SafeMode;
import dev.twinmark.differential.report.JunitReport;
import dev.twinmark.differential.report.SuiteResultsFile;
import dev.twinmark.differential.report.Wording;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.differential.subject.Subject;
import dev.twinmark.differential.suite.Score;
import dev.twinmark.differential.suite.Scorecard;
import dev.twinmark.differential.suite.Scorecard.KnownFailure;
import dev.twinmark.differential.suite.Suite;
import dev.twinmark.differential.suite.SuiteCase;
import dev.twinmark.differential.suite.SuiteFormat;
import dev.twinmark.model.options.Options;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code twinmark suite}. */
@Command(
        name = "suite",
        description = {
            "Export Twinmark's conformance suite, or score other parsers on it.",
            "The suite has every rule's examples, the rulings and the regressions, each tagged with its rule. With",
            "--against it is run, and the exit status is 1 if an example fails."
        },
        footer = {
            "%nExamples:",
            "  twinmark suite --format json -o suite.json",
            "  twinmark suite --against 'cmark --unsafe' --no-rulings --json known.json",
            "  twinmark suite --against 'cmark --unsafe' --no-rulings --known known.json --junit results.xml"
        })
public final class SuiteCommand implements Action {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "spec, as the specification's spec.txt (the default), or json, as its spec.json.")
    private @Nullable SuiteFormat format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the suite to this file. Default: standard output.")
    private @Nullable String file;

    @Option(names = "--no-rulings", description = "Leave out the examples on which the specification is silent.")
    private boolean noRulings;

    @Option(
            names = "--known",
            paramLabel = "FILE",
            description = "Earlier results from --json, whose failures do not count. Repeatable.")
    private List<String> knownFiles = new ArrayList<>();

    @Option(
            names = "--json",
            paramLabel = "FILE",
            arity = "0..1",
            fallbackValue = "-",
            description = "Write the results as JSON, to this file or to standard output.")
    private @Nullable String json;

    @Option(
            names = "--junit",
            paramLabel = "FILE",
            arity = "0..1",
            fallbackValue = "-",
            description = "Write them as JUnit XML.")
    private @Nullable String junit;

    @Mixin
    private SubjectOptions against = new SubjectOptions();

    @Mixin
    private DialectOptions dialect = new DialectOptions();

    @Mixin
    private ProposalOptions proposals = new ProposalOptions();

    @Override
    public int run(Terminal terminal) throws IOException, InterruptedException {
        Options options = proposals.over(dialect, terminal);
        if (against.isEmpty() && knownFiles.isEmpty() && json == null && junit == null) {
            export(examples(options), options, terminal);
            return ExitStatus.OK;
        }
        List<String> targets =
                Stream.of(file, json, junit).filter(Objects::nonNull).toList();
        if (Set.copyOf(targets).size() < targets.size()) {
            throw new CommandException("-o, --json and --junit each need a file of their own");
        }
        List<Map<String, List<KnownFailure>>> known =
                knownFiles.stream().map(name -> readKnown(name, terminal)).toList();
        return against.withSubjects(subjects -> {
            List<SuiteCase> suite = examples(options);
            if (file != null) {
                export(suite, options, terminal);
            } else if (format != null) {
                terminal.report(
                        "--format is that of the suite, which -o FILE exports; for the results, use --json or --junit");
            }
            Oracle oracle = Oracle.of(options, against.comparison());
            PrintWriter out = "-".equals(json) || "-".equals(junit) ? terminal.err() : terminal.out();
            List<Scorecard> cards = new ArrayList<>();
            for (Subject subject : subjects.list()) {
                cards.add(score(subject, suite, oracle, failuresOf(subject.name(), known), terminal, out));
            }
            if (json != null) {
                write(json, SuiteResultsFile.write(cards, oracle), terminal);
            }
            if (junit != null) {
                write(junit, JunitReport.write(cards), terminal);
            }
            return cards.stream().anyMatch(Scorecard::failsTheBuild) ? ExitStatus.FOUND : ExitStatus.OK;
        });
    }

    private List<SuiteCase> examples(Options options) {
        return Suite.of(options).stream()
                .filter(example -> !noRulings || example.ruling().isEmpty())
                .toList();
    }

    private void export(List<SuiteCase> suite, Options options, Terminal terminal) {
        SuiteFormat chosen = Objects.requireNonNullElse(format, SuiteFormat.SPEC);
        write(Objects.requireNonNullElse(file, "-"), chosen.write(suite, Wording.settings(options)), terminal);
    }

    private static void write(String target, String text, Terminal terminal) {
        if (target.equals("-")) {
            terminal.out().print(text);
        } else {
            AtomicFile.write(Input.toPath(target), text.getBytes(UTF_8));
        }
    }

    private static Map<String, List<KnownFailure>> readKnown(String name, Terminal terminal) {
        SourceFile known = new Decoding(null, false).read(Input.of(name), terminal);
        try {
            return SuiteResultsFile.read(known.text());
        } catch (IllegalArgumentException e) {
            throw new CommandException(known.name() + ": " + e.getMessage(), e);
        }
    }

    /** A run that had no subject of this name counts with all its failures, since commands differ between machines. */
    private static List<KnownFailure> failuresOf(String subject, List<Map<String, List<KnownFailure>>> runs) {
        return runs.stream()
                .flatMap(run -> run.containsKey(subject) ? Stream.of(run.get(subject)) : run.values().stream())
                .flatMap(List::stream)
                .toList();
    }

    private Scorecard score(
            Subject subject,
            List<SuiteCase> suite,
            Oracle oracle,
            List<KnownFailure> known,
            Terminal terminal,
            PrintWriter out) {
        String name = subject.name();
        Outcome probe = subject.render(SafeMode.PROBE, against.timeout());
        if (probe instanceof Outcome.Failure
                && subject.render("a\n", against.timeout()) instanceof Outcome.Failure failure) {
            String error = "not scored, since it fails on the simplest documents ("
                    + failure.kind().label() + "): " + failure.text();
            out.println(Terminal.printable(name + ": " + error));
            return new Scorecard(name, List.of(), Optional.of(error));
        }
        SafeMode safeMode = SafeMode.of(probe);
        safeMode.hint(name).ifPresent(terminal::report);
        AtomicInteger done = new AtomicInteger();
        Score score;
        try (ProgressLine line = new ProgressLine(terminal)) {
            Runnable onEach = () -> line.update(done.incrementAndGet() + " of " + suite.size() + ": " + name);
            score = Score.of(subject, safeMode, suite, oracle, against.timeout(), onEach);
        }
        Scorecard card = Scorecard.of(name, suite, score, known);
        ScoreText.print(card, score, out);
        return card;
    }
}
