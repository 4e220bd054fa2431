package dev.twinmark.benchmarks.speed;

import dev.twinmark.benchmarks.CommandFailure;
import dev.twinmark.benchmarks.Corpus;
import dev.twinmark.benchmarks.Locations;
import dev.twinmark.benchmarks.Scratch;
import dev.twinmark.benchmarks.report.Chart;
import dev.twinmark.benchmarks.report.Headlines;
import dev.twinmark.benchmarks.report.Manual;
import dev.twinmark.benchmarks.report.Report;
import dev.twinmark.benchmarks.report.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The whole comparison with other parsers. */
@Command(
        name = "compare",
        description = "Times the library beside commonmark-java, flexmark and md4c, in about nine minutes a round.")
public final class CompareCommand implements Callable<Integer> {
    @Mixin
    private Locations locations = new Locations();

    @Option(names = "--only", paramLabel = "TEXT", description = "Only rows whose work or peer has this in its name.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--rounds", description = "Fresh processes for each figure (default: 3).")
    private @Nullable Integer rounds;

    @Option(names = "--smoke", description = "Only shows that everything runs: too short for true figures.")
    private boolean smoke;

    @Option(
            names = "--update-docs",
            description = "Rewrites the figures in docs/performance.md, its chart, and the README's lines on speed.")
    private boolean updateDocs;

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Corpus> corpora = locations.corporaAndReadmes();
        Manual manual = new Manual(Locations.checkout().resolve("docs"));
        if (updateDocs) {
            if (smoke || !only.isEmpty()) {
                throw CommandFailure.usage("--update-docs needs a whole run, without --smoke or --only");
            }
            manual.checkMarkers();
        }
        Report report = measure(corpora, schedule());
        System.out.print(report.markdown());
        if (updateDocs) {
            manual.update(report);
            System.err.println("updated docs/performance.md and docs/performance.svg");
            Headlines.update(Locations.checkout().resolve("README.md"), report.rows());
        } else {
            Path folder = Files.createDirectories(Locations.checkout().resolve("benchmarks/target"));
            System.err.println("chart: " + Files.writeString(folder.resolve(Manual.CHART), Chart.svg(report.rows())));
        }
        return report.rows().stream().anyMatch(Row::missesTarget) ? 1 : 0;
    }

    private Schedule schedule() {
        Schedule schedule = smoke ? Schedule.SMOKE : Schedule.FULL;
        if (rounds == null) {
            return schedule;
        }
        CommandFailure.requireRange("--rounds", rounds, 1, 100);
        return schedule.withRounds(rounds);
    }

    private Report measure(List<Corpus> corpora, Schedule schedule) throws IOException, InterruptedException {
        List<Contest> contests = Contest.all(corpora).stream()
                .filter(contest -> isWanted(contest.name() + ", " + contest.peerTitle()))
                .toList();
        if (contests.isEmpty() && !isWanted(StartUp.WORK)) {
            throw CommandFailure.usage("no row has " + String.join(" or ", only) + " in its name");
        }
        List<String> conditions = Conditions.describe(corpora, schedule);
        try (Scratch scratch = Scratch.create()) {
            Md4c md4c = new Md4c(scratch.folder(), System.getenv().getOrDefault("CC", "cc"));
            Comparison comparison = new Comparison(contests, md4c);
            comparison.run(schedule);
            List<Row> rows = new ArrayList<>(comparison.rows());
            if (isWanted(StartUp.WORK)) {
                Path jar = Locations.checkout().resolve("cli/target/twinmark.jar");
                rows.addAll(new StartUp(jar, scratch.folder()).measure(schedule.starts()));
            }
            return new Report(rows, conditions, comparison.likenesses());
        }
    }

    private boolean isWanted(String name) {
        return only.isEmpty() || only.stream().anyMatch(text -> comparable(name).contains(comparable(text)));
    }

    private static String comparable(String name) {
        return name.replace("`", "").toLowerCase(Locale.ROOT);
    }
}
