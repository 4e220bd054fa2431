package dev.twinmark.differential.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.differential.suite.Suite;
import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.generate.Documents;
import dev.twinmark.model.options.Options;
import java.util.ArrayList;
import java.util.List;

/**
 * The documents of a run, by number. At first three in four are the {@link Tour} and the suite's examples, whatever the
 * seed: they are short and aimed at known faults, so even a subject that manages only a few dozen documents gives
 * findings.
 */
final class Cases {
    private static final int CYCLE = 4;
    private static final int SHORT = 40;

    private final List<String> examples;
    private final Documents documents;
    private final long seed;

    Cases(Options options, long seed) {
        List<String> suite = Suite.probes(options);
        this.examples = new ArrayList<>(suite);
        for (int i = 0; i < Tour.DOCUMENTS.size(); i++) {
            examples.add(2 * i, Tour.DOCUMENTS.get(i));
        }
        this.documents = Documents.core()
                .aimedAt(Dialect.of(options.settings()).syntax())
                .mutating(suite);
        this.seed = seed;
    }

    /** The passages of a document of the tour. Each is tried alone if the whole differs, since shrinking keeps one fault. */
    static List<String> passages(String markdown) {
        return Tour.DOCUMENTS.contains(markdown) && markdown.contains("\n\n")
                ? List.of(markdown.split("(?<=\n)\n", -1))
                : List.of();
    }

    boolean isShortExample(long number) {
        return isExample(number) && get(number).length() <= SHORT;
    }

    private boolean isExample(long number) {
        return number % CYCLE != CYCLE - 1 && number - number / CYCLE < examples.size();
    }

    String get(long number) {
        String markdown =
                isExample(number) ? examples.get((int) (number - number / CYCLE)) : documents.generate(seed, number);
        // A lone surrogate has no UTF-8, so no command could be given one.
        return new String(markdown.getBytes(UTF_8), UTF_8);
    }
}
