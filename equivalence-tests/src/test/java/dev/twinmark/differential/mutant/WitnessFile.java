package dev.twinmark.differential.mutant;

import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.blame.Diagnosis;
import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.examples.Example;
import dev.twinmark.equivalence.examples.ExampleFormat;
import dev.twinmark.equivalence.examples.Examples;
import dev.twinmark.model.trace.Match;
import dev.twinmark.model.trace.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Adds witnesses to their example file. None is ever taken out. */
final class WitnessFile {
    private static final Path FILE = Path.of("src/main/resources/dev/twinmark/equivalence/examples/witnesses.txt");
    private static final String HEAD = """
            # Witnesses

            Each document tells the grammar from a mutant that the rest of the suite did not notice. Its note is that mutant: the
            rule, the number of the expression in it, and the change. The expected HTML is model-labelled.

            """;
    private static final Oracle ORACLE = Oracle.commonMark();

    private final List<Example> examples = new ArrayList<>(Examples.of(Examples.WITNESSES));
    private final List<String> added = new ArrayList<>();

    /** Seeks a witness for each survivor that is not listed, writes the file, and gives those that are left. */
    static List<Mutant> extend(List<Mutant> survivors, Set<String> listed, Witnesses search) throws IOException {
        WitnessFile file = new WitnessFile();
        for (Mutant mutant : survivors) {
            if (!listed.contains(mutant.toString()) && !file.tells(mutant)) {
                search.find(mutant).ifPresent(markdown -> file.add(mutant, markdown));
            }
            mutant.release();
        }
        file.write();
        return survivors.stream().filter(mutant -> !file.tells(mutant)).toList();
    }

    private boolean tells(Mutant mutant) {
        return added.stream().anyMatch(markdown -> Witnesses.tells(mutant, markdown));
    }

    private void add(Mutant mutant, String markdown) {
        String rule = rule(mutant, ORACLE.model().trace(markdown));
        long earlier = examples.stream()
                .filter(other -> other.name().startsWith(rule + " "))
                .count();
        added.add(markdown);
        examples.add(new Example(
                Examples.WITNESSES,
                rule + " " + (earlier + 1),
                mutant.toString(),
                markdown,
                Dialect.COMMONMARK,
                ORACLE.expected(markdown)));
    }

    /** For a helper, the first rule that uses it and fired, or else narrowly missed. */
    private static String rule(Mutant mutant, Trace trace) {
        List<String> owners = Census.MUTANTS.calls().owners(mutant.rule().id());
        return owners.size() == 1
                ? owners.get(0)
                : Stream.of(trace.fired(), trace.nearMisses())
                        .map(matches -> matches.stream().map(Match::rule).toList())
                        .flatMap(rules -> owners.stream().filter(rules::contains))
                        .findFirst()
                        .orElseGet(() -> Diagnosis.mainRule(trace).id());
    }

    private void write() throws IOException {
        examples.sort(Comparator.comparing(example -> example.name().split(" ", 2)[0]));
        StringBuilder text = new StringBuilder(HEAD);
        examples.forEach(example -> text.append(ExampleFormat.write(example)));
        Files.writeString(FILE, text.toString().stripTrailing() + "\n");
    }
}
