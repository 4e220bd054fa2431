package dev.twinmark.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the checkout and the documents are. */
public final class Locations {
    @Option(
            names = "--corpus",
            paramLabel = "FOLDER",
            description = "Markdown files, or the two folders en and zh (default: ../shared/corpus).")
    private @Nullable Path corpus;

    public static Path checkout() {
        return Path.of(System.getProperty("twinmark.root", "."));
    }

    public List<Corpus> corpora() throws IOException {
        return Corpus.in(
                corpus != null ? corpus : checkout().resolve("../shared/corpus").normalize());
    }

    /** The corpora and, unless a folder was named, the READMEs. */
    public List<Corpus> corporaAndReadmes() throws IOException, InterruptedException {
        List<Corpus> all = new ArrayList<>(corpora());
        if (corpus == null) {
            Corpus.readmes(checkout().resolve("benchmarks/readmes")).ifPresent(all::add);
        }
        return all;
    }
}
