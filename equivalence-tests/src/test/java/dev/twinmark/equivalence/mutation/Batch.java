package dev.twinmark.equivalence.mutation;

import dev.twinmark.equivalence.Sample;
import dev.twinmark.equivalence.compare.Edges;
import dev.twinmark.equivalence.compare.Fingerprint;
import dev.twinmark.equivalence.compare.Output;
import dev.twinmark.equivalence.generate.Documents;
import dev.twinmark.equivalence.generate.Family;
import dev.twinmark.equivalence.generate.Samples;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;

/** Seeded sets of generated documents. The model answers them once, so that a mutant runs only the fast parser. */
@SuppressWarnings("ImmutableEnumChecker") // Documents is immutable.
public enum Batch {
    /** PIT runs the quickest test first, and most mutants end here. */
    FIRST(1_000, Documents.core()),
    MAIN(24_000, Documents.core()),
    LONG_RUNS(2_400, Documents.core().only(Family.LONG_RUNS)),
    HUGE(24, Documents.core().only(Family.HUGE));

    private final int size;
    private final Documents source;

    Batch(int size, Documents source) {
        this.size = size;
        this.source = source;
    }

    /** Writes every batch, and the {@link Edges}, into the directory that is named. */
    public static void main(String[] arguments) throws IOException {
        Path directory = Files.createDirectories(Path.of(arguments[0]));
        for (Batch batch : values()) {
            write(
                    directory.resolve(batch.name()),
                    batch.size,
                    i -> Samples.inTurn(i).generate(batch.source, batch.size, i));
        }
        List<Sample> edges = Edges.all();
        write(directory.resolve("EDGES"), edges.size(), edges::get);
    }

    private static void write(Path file, int size, IntFunction<Sample> samples) throws IOException {
        try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.writeInt(size);
            for (int i = 0; i < size; i++) {
                Fingerprint.of(samples.apply(i), Output.inTurn(i)).write(out);
            }
        }
    }
}
