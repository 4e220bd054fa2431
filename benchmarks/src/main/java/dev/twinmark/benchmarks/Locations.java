package dev.twinmark.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;

/** Where the checkout and the documents are. */
public final class Locations {
    @Option(
            names = "--corpus",
            paramLabel = "FOLDER",
            description = "Markdown files, or the two folders en and zh (default: ../shared/corpus).")
    private Path corpus = checkout().resolve("../shared/corpus").normalize();

    public static Path checkout() {
        return Path.of(System.getProperty("twinmark.root", "."));
    }

    public List<Corpus> corpora() throws IOException {
        return Corpus.in(corpus);
    }
}
