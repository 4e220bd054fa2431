package dev.twinmark.cli.differential;

import dev.twinmark.cli.io.Action;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.Decoding;
import dev.twinmark.cli.io.ExitStatus;
import dev.twinmark.cli.io.Input;
import dev.twinmark.cli.io.ProgressLine;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.cli.options.DialectOptions;
import dev.twinmark.cli.options.ProposalOptions;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.fuzz.Fuzzer;
import dev.twinmark.differential.fuzz.Known;
import dev.twinmark.differential.fuzz.Plan;
import dev.twinmark.differential.fuzz.Results;
import dev.twinmark.differential.report.FindingsFile;
import dev.twinmark.differential.report.Wording;
import dev.twinmark.model.options.Options;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code twinmark fuzz}. */
@Command(
        name = "fuzz",
        description = {
            "Search for documents on which other parsers differ from the model.",
            "Each difference is shrunk, put down to a rule, and grouped with others of the same cause. Writes",
            "findings.json, findings.md and report.html, also after Ctrl-C. Exits with 1 if there is a finding."
        },
        footer = {
            "%nExamples:",
            "  twinmark fuzz --against 'cmark --unsafe' --seconds 30 --out findings",
            "  twinmark fuzz --against-batch 'node adapter.js' --cases 20000 --seed 1 --known known.json"
        })
public final class FuzzCommand implements Action {
    private static final Duration DEFAULT_TIME = Duration.ofSeconds(30);
    private static final Duration TIME_TO_REPORT = Duration.ofMillis(600);
    private static final int MOST_THREADS = 1024;

    @Mixin
    private SubjectOptions against = new SubjectOptions();

    @Option(
            names = "--seconds",
            paramLabel = "N",
            converter = Seconds.class,
            description = "End within this time, shrinking included. Default: 30, unless --cases is given.")
    private @Nullable Duration time;

    @Option(
            names = "--cases",
            paramLabel = "N",
            description = "Try this many documents. With --seed, the run repeats exactly.")
    private @Nullable Long cases;

    @Option(names = "--seed", paramLabel = "S", description = "Chooses the documents. Default: a random one.")
    private long seed = ThreadLocalRandom.current().nextInt(1_000_000);

    @Option(names = "--out", paramLabel = "DIR", description = "The folder to write to. Default: twinmark-findings.")
    private String folder = "twinmark-findings";

    @Option(
            names = "--known",
            paramLabel = "FILE",
            description =
                    "An earlier findings.json, whose faults are left out. Only a fault that spoils a document which passed then is new. Repeatable.")
    private List<String> knownFiles = new ArrayList<>();

    @Option(names = "--strict", description = "With --known, count every fault that the file does not list.")
    private boolean strict;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many documents a parser is given at once. Default: the number of cores.")
    private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

    @Mixin
    private DialectOptions dialect = new DialectOptions();

    @Mixin
    private ProposalOptions proposals = new ProposalOptions();

    @Override
    public int run(Terminal terminal) throws IOException, InterruptedException {
        Options options = proposals.over(dialect, terminal);
        return against.withSubjects(subjects -> {
            FindingsFolder output = new FindingsFolder(Input.toPath(folder));
            Plan plan = plan(options, known(output, terminal));
            output.requireWritable();
            Fuzzer fuzzer = new Fuzzer(subjects, plan);
            return Interruption.guard(fuzzer::stop, () -> {
                Results results;
                try (ProgressLine line = new ProgressLine(terminal)) {
                    results = fuzzer.run(progress -> line.update(describe(progress)));
                }
                output.write(results);
                output.summarize(results, terminal);
                return status(results);
            });
        });
    }

    private Plan plan(Options options, Known known) {
        if (cases != null && cases < 1) {
            throw new CommandException("--cases must be at least 1, not " + cases);
        }
        if (threads < 1 || threads > MOST_THREADS) {
            throw new CommandException("--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
        }
        Optional<Duration> bound = Optional.ofNullable(time == null && cases == null ? DEFAULT_TIME : time);
        return new Plan(
                Oracle.of(options, against.comparison()),
                seed,
                cases == null ? Plan.ENDLESS : cases,
                bound.map(FuzzCommand::lessOverhead),
                against.givenTimeout(),
                threads,
                known);
    }

    /** The user's clock has been running since the JVM started, and runs on until the report is written. */
    private static Duration lessOverhead(Duration bound) {
        Duration overhead =
                TIME_TO_REPORT.plusMillis(ManagementFactory.getRuntimeMXBean().getUptime());
        return Collections.max(List.of(bound.minus(overhead), bound.dividedBy(2)));
    }

    private Known known(FindingsFolder output, Terminal terminal) {
        Known known = Known.NONE;
        for (String name : knownFiles) {
            Input file = Input.of(name);
            String text = new Decoding(null, true).read(file, terminal).text();
            output.refuseToReplace(file);
            try {
                known = known.and(FindingsFile.read(text));
            } catch (IllegalArgumentException e) {
                throw new CommandException(file.name() + ": " + e.getMessage(), e);
            }
        }
        return strict ? new Known(known.runs()) : known;
    }

    private static String describe(Fuzzer.Progress progress) {
        return progress.elapsed().toSeconds() + " s: " + Wording.count(progress.cases(), "document") + ", "
                + Wording.count(progress.differences(), "difference") + ", "
                + Wording.count(progress.findings(), "finding");
    }

    /** A run that compared nothing must not pass for a clean one. */
    private static int status(Results results) {
        if (!results.findings().isEmpty()) {
            return ExitStatus.FOUND;
        }
        for (Results.OfSubject subject : results.subjects()) {
            if (subject.cases() == 0) {
                throw new CommandException(
                        "the run ended before '" + subject.name() + "' had been tried on a document");
            }
        }
        return ExitStatus.OK;
    }
}
