package dev.twinmark.benchmarks.speed;

import dev.twinmark.benchmarks.Corpus;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What a reader must know about a run to judge its figures. */
final class Conditions {
    private Conditions() {}

    /** Must be called before the run, whose own work would count as load. */
    static List<String> describe(List<Corpus> corpora, Schedule schedule) throws IOException, InterruptedException {
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT,
                "Machine: %s, %d cores, %s on %s, load average %.1f at the start",
                processor(),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage()));
        lines.add("Java: " + System.getProperty("java.vm.name") + " " + System.getProperty("java.version")
                + ", collectors " + collectors() + "; md4c " + Md4c.version());
        for (Corpus corpus : corpora) {
            List<String> files = Corpus.read(corpus.folder());
            lines.add(String.format(
                    Locale.ROOT,
                    "Documents, %s: %,d files, %,d bytes",
                    corpus.name(),
                    files.size(),
                    Corpus.utf8Size(files)));
        }
        lines.add(String.format(
                Locale.ROOT,
                "Rounds: %d, with %.1f s of warm-up and %.1f s of measurement in each JVM",
                schedule.rounds(),
                schedule.warmUpMillis() / 1e3,
                schedule.measureMillis() / 1e3));
        return lines;
    }

    private static String processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
        return lines.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse("unnamed processor");
    }

    private static String collectors() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .map(GarbageCollectorMXBean::getName)
                .collect(Collectors.joining(" and "));
    }
}
