package dev.twinmark.benchmarks.speed;

import dev.twinmark.benchmarks.Child;
import dev.twinmark.benchmarks.report.Estimate;
import dev.twinmark.benchmarks.report.Row;
import dev.twinmark.benchmarks.report.Target;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Times {@code java -jar twinmark.jar small.md} from outside, in turn with a jar that prints one line. */
final class StartUp {
    static final String WORK = "`java -jar twinmark.jar small.md`";

    private static final Target TARGET = Target.atMostSecondsMore(0.25);
    private static final String SMALL =
            "# Notes\n\nSome *emphasis*, `code` and [a link](https://example.com).\n\n- a\n- b\n";
    private static final List<String> MODEL_PACKAGES =
            List.of("dev.twinmark.model.", "org.jparsec.", "com.ibm.icu.", "org.jsoup.", "org.apache.commons.lang3.");

    private final Path jar;
    private final Path small;
    private final Path oneLine;

    StartUp(Path jar, Path scratch) throws IOException {
        this.jar = jar;
        this.small = Files.writeString(scratch.resolve("small.md"), SMALL);
        this.oneLine = writeOneLineJar(scratch.resolve("one-line.jar"));
    }

    /** The row for time, and the row for classes of the model. */
    List<Row> measure(int starts) throws IOException, InterruptedException {
        try {
            long modelClasses = modelClassesLoaded();
            List<Double> ours = new ArrayList<>();
            List<Double> baseline = new ArrayList<>();
            for (int i = 0; i < starts; i++) {
                baseline.add(seconds("-jar", oneLine.toString()));
                ours.add(seconds("-jar", jar.toString(), small.toString()));
            }
            Estimate more = Estimate.ofPairs(ours, baseline, (a, b) -> a - b);
            return List.of(
                    new Row.Measured(
                            WORK,
                            "a one-line program",
                            Row.Unit.SECONDS,
                            Estimate.of(ours),
                            Estimate.of(baseline),
                            more,
                            TARGET),
                    new Row.Count("Classes of the model or its libraries that this loads", modelClasses));
        } catch (Unavailable e) {
            return List.of(new Row.Missing(WORK, "a one-line program", e.reason()));
        }
    }

    private long modelClassesLoaded() throws Unavailable, IOException, InterruptedException {
        if (!Files.isRegularFile(jar)) {
            throw new Unavailable("cli/target/twinmark.jar is missing (./twinmark --version builds it)");
        }
        String log = run("-verbose:class", "-jar", jar.toString(), small.toString());
        if (!log.contains("<h1>Notes</h1>") || !log.contains(" dev.twinmark.Markdown ")) {
            throw new Unavailable("the command did not render small.md with the library");
        }
        return log.lines()
                .filter(line -> MODEL_PACKAGES.stream().anyMatch(name -> line.contains("] " + name)))
                .count();
    }

    private static double seconds(String... arguments) throws Unavailable, IOException, InterruptedException {
        long start = System.nanoTime();
        run(arguments);
        return (System.nanoTime() - start) / 1e9;
    }

    private static String run(String... arguments) throws Unavailable, IOException, InterruptedException {
        Child child = Child.java(arguments);
        if (child.status() != 0) {
            throw new Unavailable("java ended with status " + child.status() + ": " + child.lastLine());
        }
        return child.output();
    }

    private static Path writeOneLineJar(Path path) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, OneLine.class.getName());
        String entry = OneLine.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(path), manifest);
                InputStream in = Objects.requireNonNull(OneLine.class.getResourceAsStream("/" + entry))) {
            out.putNextEntry(new JarEntry(entry));
            in.transferTo(out);
        }
        return path;
    }
}
