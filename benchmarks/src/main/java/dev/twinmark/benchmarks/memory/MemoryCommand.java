package dev.twinmark.benchmarks.memory;

import dev.twinmark.benchmarks.Child;
import dev.twinmark.benchmarks.CommandFailure;
import dev.twinmark.benchmarks.Corpus;
import dev.twinmark.benchmarks.Locations;
import dev.twinmark.benchmarks.memory.LargeDocument.Dialect;
import dev.twinmark.benchmarks.memory.LargeDocument.Input;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Renders large documents, each in a JVM of its own. */
@Command(
        name = "memory",
        description = "Renders a 100 MB document in a 1 GB heap, and 1 MB of each hostile shape in 256 MB.")
public final class MemoryCommand implements Callable<Integer> {
    @Mixin
    private Locations locations = new Locations();

    @Option(names = "--megabytes", description = "The size of the document (default: ${DEFAULT-VALUE}).")
    private int megabytes = 100;

    @Option(names = "--heap", description = "The size of the heap, in MiB (default: ${DEFAULT-VALUE}).")
    private int heap = 1_024;

    @Option(
            names = "--only",
            paramLabel = "TEXT",
            description = "Only cases with this in their name, such as bytes, hostile or table.")
    private String only = "";

    @Override
    public Integer call() throws IOException, InterruptedException {
        CommandFailure.requireRange("--megabytes", megabytes, 1, 250);
        CommandFailure.requireRange("--heap", heap, 16, Integer.MAX_VALUE);
        List<Corpus> corpora = locations.corpora();
        System.out.println("The corpus repeated to " + megabytes + " MB, with -Xmx" + heap + "m");
        List<Boolean> outcomes = new ArrayList<>();
        for (Corpus corpus : corpora) {
            for (Dialect dialect : Dialect.values()) {
                for (Input input : Input.values()) {
                    String name = corpus.name() + ", " + words(dialect) + ", " + words(input);
                    if (name.contains(only)) {
                        outcomes.add(render(name, corpus, dialect, input));
                    }
                }
            }
        }
        if (!HostileDocuments.named(only).isEmpty()) {
            outcomes.add(renderHostile());
        }
        if (outcomes.isEmpty()) {
            throw CommandFailure.usage("no case has " + only + " in its name");
        }
        return outcomes.contains(false) ? 1 : 0;
    }

    private boolean render(String name, Corpus corpus, Dialect dialect, Input input)
            throws IOException, InterruptedException {
        Child child = Child.java(
                "-Xmx" + heap + "m",
                "-cp",
                System.getProperty("java.class.path"),
                LargeDocument.class.getName(),
                corpus.folder().toString(),
                Integer.toString(megabytes * 1_000_000),
                dialect.name(),
                input.name());
        boolean rendered = child.status() == 0;
        System.out.printf("%-38s %-7s %s%n", name, rendered ? "ok" : "FAILED", child.output());
        return rendered;
    }

    private boolean renderHostile() throws IOException, InterruptedException {
        System.out.println("1 MiB of each hostile shape in every format, with -Xmx256m");
        Child child = Child.java(
                "-Xmx256m", "-cp", System.getProperty("java.class.path"), HostileDocuments.class.getName(), only);
        System.out.println(child.output());
        return child.status() == 0;
    }

    private static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
