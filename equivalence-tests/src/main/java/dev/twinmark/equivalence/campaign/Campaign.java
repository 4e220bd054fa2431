package dev.twinmark.equivalence.campaign;

import dev.twinmark.equivalence.campaign.StageRun.Tally;
import dev.twinmark.equivalence.compare.Equivalence;
import dev.twinmark.equivalence.generate.Bound;
import dev.twinmark.equivalence.generate.Bounds;
import dev.twinmark.equivalence.generate.Samples;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The command that runs the long campaign. */
@Command(
        name = "campaign",
        sortOptions = false,
        description = "Compare the two parsers on generated and enumerated documents.",
        footer = "%nExit status: 0 if they always agree, 1 if not, 2 for bad usage.")
public final class Campaign implements Callable<Integer> {
    private static final long DEFAULT_COUNT = 100_000;

    /** The richer dialects reach more code, so a fault shows sooner. */
    private static final List<Samples> RICHEST_FIRST =
            List.of(Samples.BOTH, Samples.EXTENSIONS, Samples.READINGS, Samples.DEFAULT);

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Option(names = "--count", paramLabel = "N", description = "Generated documents in all (default: 100000).")
    private @Nullable Long count;

    @Option(names = "--seconds", paramLabel = "N", description = "Stop generating after this long.")
    private @Nullable Long seconds;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same documents (default: 1).")
    private long seed = 1;

    @Option(
            names = "--dialects",
            paramLabel = "KIND",
            split = ",",
            description = "Any of default, readings, extensions and both (default: all, in the ratio 12:3:3:2).")
    private @Nullable List<String> dialects;

    @Option(
            names = "--exhaustive",
            paramLabel = "BOUND",
            arity = "0..1",
            split = ",",
            fallbackValue = "all",
            description = "Also check every document within these bounds, or within all of them.")
    private @Nullable List<String> exhaustive;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--findings", paramLabel = "N", description = "Stop at this many disagreements (default: 8).")
    private int wanted = 8;

    @Option(names = "--log", paramLabel = "FILE", description = "Append each shrunk disagreement as an example.")
    private @Nullable Path log;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** Runs the campaign without the rest of the command line. */
    public static void main(String[] arguments) {
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true);
        System.exit(new CommandLine(new Campaign()).setOut(out).execute(arguments));
    }

    @Override
    public Integer call() throws InterruptedException {
        requireAtLeast(1, "--threads", threads);
        requireAtLeast(1, "--findings", wanted);
        List<Stage> stages = new ArrayList<>(generated());
        stages.addAll(enumerated());
        if (stages.isEmpty()) {
            throw usage("nothing to check: give a larger --count, or --exhaustive");
        }
        PrintWriter out = spec.commandLine().getOut();
        try (PrintWriter logged = openLog()) {
            return run(stages, new Findings(wanted, out, logged), out);
        } catch (StageRun.Abandoned e) {
            out.println(e.getMessage());
            return 1;
        } finally {
            out.flush();
        }
    }

    private int run(List<Stage> stages, Findings findings, PrintWriter out)
            throws StageRun.Abandoned, InterruptedException {
        long started = System.nanoTime();
        Tally total = new Tally(0, 0, 0);
        for (Stage stage : stages) {
            Tally tally = new StageRun(stage, findings, Equivalence::check).run(threads, this::showProgress);
            out.println(stage.name() + ": " + tally);
            out.flush();
            total = total.plus(tally);
            if (findings.enough()) {
                out.println("Stopped early; raise --findings to go on.");
                break;
            }
        }
        long taken = Duration.ofNanos(System.nanoTime() - started).toSeconds();
        out.println("In all: " + total + (findings.distinct() > 0 ? " (" + findings.distinct() + " distinct)" : "")
                + "; seed " + seed + ", " + taken + " s");
        return total.differed() == 0 ? 0 : 1;
    }

    private void showProgress(String line) {
        spec.commandLine().getErr().println(line);
        spec.commandLine().getErr().flush();
    }

    private List<Stage> generated() {
        long documents = count != null ? count : seconds != null ? Stage.ENDLESS : DEFAULT_COUNT;
        requireAtLeast(0, "--count", documents);
        requireAtLeast(1, "--seconds", seconds == null ? 1 : seconds);
        List<Samples> kinds = chosen("--dialects", dialects, RICHEST_FIRST, Campaign::name);
        int sharesLeft = kinds.stream().mapToInt(Campaign::share).sum();
        long millisPerShare = seconds == null ? 0 : Math.min(seconds, Integer.MAX_VALUE) * 1000 / sharesLeft;
        List<Stage> stages = new ArrayList<>();
        for (Samples kind : kinds) {
            long part = sharesLeft == share(kind) ? documents : documents / sharesLeft * share(kind);
            Duration time = seconds == null ? Stage.UNTIMED : Duration.ofMillis(millisPerShare * share(kind));
            if (part > 0) {
                stages.add(new Stage(name(kind), index -> kind.generate(seed, index), part, time));
            }
            documents -= part;
            sharesLeft -= share(kind);
        }
        return stages;
    }

    private List<Stage> enumerated() {
        List<Bound> bounds =
                exhaustive == null ? List.of() : chosen("--exhaustive", exhaustive, Bounds.ALL, Bound::name);
        return bounds.stream()
                .map(bound ->
                        new Stage(bound.name() + " up to " + bound.length(), bound::get, bound.count(), Stage.UNTIMED))
                .toList();
    }

    private <T> List<T> chosen(String option, @Nullable List<String> names, List<T> all, Function<T, String> name) {
        if (names == null) {
            return all;
        }
        List<String> valid =
                Stream.concat(all.stream().map(name), Stream.of("all")).toList();
        for (String given : names) {
            if (!valid.contains(given)) {
                throw usage("unknown value '" + given + "' for " + option + "; use " + String.join(", ", valid));
            }
        }
        return all.stream()
                .filter(one -> names.contains("all") || names.contains(name.apply(one)))
                .toList();
    }

    private static String name(Samples kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    private static int share(Samples kind) {
        return switch (kind) {
            case DEFAULT -> 12;
            case READINGS, EXTENSIONS -> 3;
            case BOTH -> 2;
        };
    }

    private PrintWriter openLog() {
        if (log == null) {
            return new PrintWriter(Writer.nullWriter());
        }
        try {
            return new PrintWriter(Files.newBufferedWriter(log, StandardOpenOption.CREATE, StandardOpenOption.APPEND));
        } catch (IOException e) {
            throw usage("cannot write to " + log + ": it must be a writable file in a directory that exists");
        }
    }

    private void requireAtLeast(long least, String option, long value) {
        if (value < least) {
            throw usage(option + " must be at least " + least + ", not " + value);
        }
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
