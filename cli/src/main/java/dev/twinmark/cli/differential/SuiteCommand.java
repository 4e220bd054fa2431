package dev.twinmark.cli.differential;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.cli.io.Action;
import dev.twinmark.cli.io.AtomicFile;
import dev.twinmark.cli.io.ExitStatus;
import dev.twinmark.cli.io.Input;
import dev.twinmark.cli.io.ProgressLine;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.cli.options.DialectOptions;
import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.SafeMode;
import dev.twinmark.differential.report.Wording;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.differential.subject.Subjects;
import dev.twinmark.differential.suite.Score;
import dev.twinmark.differential.suite.Suite;
import dev.twinmark.differential.suite.SuiteCase;
import dev.twinmark.differential.suite.SuiteFormat;
import dev.twinmark.model.options.Options;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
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
            "  twinmark suite --against 'cmark --unsafe'"
        })
public final class SuiteCommand implements Action {
    private static final String ROW = "  %-44s %11s %9s%n";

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

    @Mixin
    private SubjectOptions against = new SubjectOptions();

    @Mixin
    private DialectOptions dialect = new DialectOptions();

    @Override
    public int run(Terminal terminal) throws IOException, InterruptedException {
        Options options = dialect.model();
        if (against.isEmpty()) {
            export(options, terminal);
            return ExitStatus.OK;
        }
        if (file != null) {
            export(options, terminal);
        } else if (format != null) {
            terminal.report("with --against the score is printed; add -o FILE to export the suite as well");
        }
        return against.withSubjects(subjects -> score(subjects, Oracle.of(options, against.comparison()), terminal));
    }

    private void export(Options options, Terminal terminal) {
        SuiteFormat chosen = Objects.requireNonNullElse(format, SuiteFormat.SPEC);
        String text = chosen.write(Suite.of(options), options.settings());
        if (file == null || file.equals("-")) {
            terminal.out().print(text);
        } else {
            AtomicFile.write(Input.toPath(file), text.getBytes(UTF_8));
        }
    }

    private int score(Subjects subjects, Oracle oracle, Terminal terminal) {
        List<Outcome> probes = subjects.render(SafeMode.PROBE, against.timeout());
        List<SuiteCase> suite = Suite.of(oracle.model().options());
        int status = ExitStatus.OK;
        for (int i = 0; i < probes.size(); i++) {
            String name = subjects.list().get(i).name();
            if (probes.get(i) instanceof Outcome.Failure
                    && subjects.list().get(i).render("a\n", against.timeout()) instanceof Outcome.Failure failure) {
                terminal.out()
                        .println(Terminal.printable(name + ": not scored, since it fails on the simplest documents ("
                                + failure.kind().label() + "): " + failure.text()));
                status = ExitStatus.FOUND;
                continue;
            }
            SafeMode safeMode = SafeMode.of(probes.get(i));
            safeMode.hint(name).ifPresent(terminal::report);
            AtomicInteger done = new AtomicInteger();
            Score score;
            try (ProgressLine line = new ProgressLine(terminal)) {
                Runnable onEach = () -> line.update(done.incrementAndGet() + " of " + suite.size() + ": " + name);
                score = Score.of(subjects.list().get(i), safeMode, suite, oracle, against.timeout(), onEach);
            }
            print(name, score, terminal.out());
            status = score.failed().isEmpty() ? status : ExitStatus.FOUND;
        }
        return status;
    }

    private static void print(String subject, Score score, PrintWriter out) {
        out.println(Terminal.printable(subject));
        for (Score.Mark mark : score.failed()) {
            Discrepancy failure = mark.failure().orElseThrow();
            String ruling = mark.example()
                    .ruling()
                    .map(silent -> ", ruling " + silent.id())
                    .orElse("");
            out.println("  Example " + mark.number() + ", rule "
                    + mark.example().rule().id() + ruling);
            out.println("    markdown  " + Wording.excerpt(failure.markdown()));
            out.println("    expected  " + Wording.excerpt(failure.expected()));
            out.printf(
                    "    %-9s %s%n",
                    failure.actual() instanceof Outcome.Html ? "actual" : failure.kind(),
                    Wording.excerpt(failure.actual().text()));
        }
        out.printf(ROW, "Section", "Specified", "Rulings");
        score.bySection()
                .forEach((section, part) -> out.printf(ROW, section, cell(part.specified()), cell(part.rulings())));
        out.printf(ROW, "Total", cell(score.specified()), cell(score.rulings()));
        int failed = score.failed().size();
        out.println(
                (score.marks().size() - failed) + " passed, " + failed + " failed, " + score.skipped() + " skipped");
        out.flush();
    }

    private static String cell(Score.Tally tally) {
        return tally.total() == 0 ? "-" : tally.passed() + "/" + tally.total();
    }
}
