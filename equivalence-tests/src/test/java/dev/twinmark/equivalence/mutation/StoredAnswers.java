package dev.twinmark.equivalence.mutation;

import dev.twinmark.equivalence.compare.Answers;
import dev.twinmark.equivalence.compare.Output;
import dev.twinmark.equivalence.generate.Documents;
import dev.twinmark.equivalence.generate.Family;
import dev.twinmark.equivalence.generate.Samples;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The model's answers for a seeded set of generated documents, computed once so that a mutant runs only the fast
 * parser. They are kept in batches, since PIT starts a new JVM after each mutant that hangs.
 */
public final class StoredAnswers {
    static final int BATCHES = 60;

    private static final int BATCH_SIZE = 500;
    private static final Documents LONG_RUNS = Documents.core().only(Family.LONG_RUNS);
    private static final Documents HUGE = Documents.core().only(Family.HUGE);

    private StoredAnswers() {}

    /** Writes every batch into the directory that is named. */
    public static void main(String[] arguments) throws IOException {
        Path directory = Files.createDirectories(Path.of(arguments[0]));
        for (int batch = 0; batch < BATCHES; batch++) {
            try (var out =
                    new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(file(directory, batch))))) {
                out.writeObject(compute(batch));
            }
        }
    }

    static List<Answers> read(Path directory, int batch) throws IOException, ClassNotFoundException {
        try (var in = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file(directory, batch))))) {
            return List.of((Answers[]) in.readObject());
        }
    }

    private static Answers[] compute(int batch) {
        boolean huge = batch == BATCHES - 1;
        Documents source = huge ? HUGE : batch % 15 == 7 ? LONG_RUNS : Documents.core();
        return LongStream.range(0, huge ? 8 : BATCH_SIZE)
                .mapToObj(i -> Answers.of(
                        Samples.values()[(int) i % 4].generate(source, batch, i),
                        List.of(Output.inTurn(batch * (long) BATCH_SIZE + i))))
                .toArray(Answers[]::new);
    }

    private static Path file(Path directory, int batch) {
        return directory.resolve("batch-" + batch);
    }
}
