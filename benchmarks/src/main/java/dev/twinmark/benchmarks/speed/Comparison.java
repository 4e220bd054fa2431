package dev.twinmark.benchmarks.speed;

import dev.twinmark.benchmarks.Corpus;
import dev.twinmark.benchmarks.report.Estimate;
import dev.twinmark.benchmarks.report.Row;
import dev.twinmark.benchmarks.report.Row.Unit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs contests in rounds, each side next to the other, so that a drift in the machine's speed touches both. */
final class Comparison {
    private final List<Contest> contests;
    private final Md4c md4c;
    private final Map<Job, List<Sample>> samples = new HashMap<>();
    private final Map<Job, String> obstacles = new HashMap<>();

    Comparison(List<Contest> contests, Md4c md4c) {
        this.contests = contests;
        this.md4c = md4c;
    }

    void run(Schedule schedule) throws IOException, InterruptedException {
        List<Job> jobs = contests.stream()
                .flatMap(contest -> Stream.of(contest.theirs(), contest.ours()))
                .distinct()
                .toList();
        for (int round = 1; round <= schedule.rounds(); round++) {
            for (Job job : jobs) {
                System.err.println("round " + round + " of " + schedule.rounds() + ": " + job);
                try {
                    Sample sample = sample(job, schedule);
                    samples.computeIfAbsent(job, unused -> new ArrayList<>()).add(sample);
                } catch (Unavailable e) {
                    obstacles.put(job, e.reason());
                }
            }
        }
    }

    private Sample sample(Job job, Schedule schedule) throws Unavailable, IOException, InterruptedException {
        List<String> documents = documents(job);
        if (documents.isEmpty()) {
            throw new Unavailable("the corpus has no block of that size");
        }
        return job.subject() == Subject.MD4C ? md4c.run(documents, schedule.measureMillis()) : Jmh.run(job, schedule);
    }

    List<Row> rows() throws IOException {
        List<Row> rows = new ArrayList<>();
        for (Contest contest : contests) {
            String obstacle = obstacles.get(contest.theirs());
            rows.add(obstacle == null ? row(contest) : new Row.Missing(contest.name(), contest.peerTitle(), obstacle));
        }
        return rows;
    }

    /** For each contest that writes HTML, how alike the peer's is. */
    List<String> likenesses() throws IOException, InterruptedException {
        List<String> lines = new ArrayList<>();
        for (Contest contest : contests) {
            if (contest.unit() == Unit.MEGABYTES_PER_SECOND
                    && contest.work() != Work.TREE
                    && contest.work() == contest.peersWork()
                    && !obstacles.containsKey(contest.theirs())) {
                lines.add(contest.name() + ", " + contest.peerTitle() + ": " + likeness(contest));
            }
        }
        return lines;
    }

    private String likeness(Contest contest) throws IOException, InterruptedException {
        try {
            return Likeness.of(contest, documents(contest.ours()), md4c);
        } catch (Unavailable e) {
            return e.reason();
        }
    }

    private Row row(Contest contest) throws IOException {
        long size = Corpus.utf8Size(documents(contest.ours()));
        List<Double> ours = figures(contest.ours(), contest.unit(), size);
        List<Double> theirs = figures(contest.theirs(), contest.unit(), size);
        return new Row.Measured(
                contest.name(),
                contest.peerTitle(),
                contest.unit(),
                Estimate.of(ours),
                Estimate.of(theirs),
                Estimate.ofPairs(ours, theirs, (a, b) -> a / b),
                contest.target());
    }

    private List<Double> figures(Job job, Unit unit, long size) {
        return samples.getOrDefault(job, List.of()).stream()
                .map(sample -> unit == Unit.BYTES_PER_BYTE
                        ? sample.bytesPerPass() / size
                        : sample.passesPerSecond() * size / 1e6)
                .toList();
    }

    private static List<String> documents(Job job) throws IOException {
        return job.work().documents(job.corpus().folder());
    }
}
