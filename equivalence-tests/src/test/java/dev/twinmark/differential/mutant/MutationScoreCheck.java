package dev.twinmark.differential.mutant;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.twinmark.equivalence.examples.Example;
import dev.twinmark.equivalence.examples.ExampleFormat;
import dev.twinmark.equivalence.examples.Examples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The exported suite notices each mutant of the grammar, or {@code survivors.txt} says why not. Its name keeps it out of the ordinary test run. */
class MutationScoreCheck {
    /** Which examples notice one mutant. */
    private record Fate(Mutant mutant, boolean bySpecification, boolean withoutWitnesses, boolean bySuite) {}

    @Test
    void noMutantThatIsLeftOutAsEquivalentIsNoticed() {
        Exam suite = new Exam(Census.MUTANTS, Census.suite());
        Equivalents equivalents = new Equivalents(Census.MUTANTS);

        assertEquals(
                List.of(),
                Census.MUTANTS.all().stream()
                        .filter(mutant -> equivalents.reason(mutant).isPresent() && suite.notices(mutant))
                        .toList());
    }

    @Test
    void theSuiteNoticesAllButTheListedSurvivors() throws IOException {
        List<String> witnesses = markdown(Examples.of(Examples.WITNESSES));
        List<String> documents = Census.suite();
        Exam specification = new Exam(Census.MUTANTS, specification());
        Exam suite = new Exam(Census.MUTANTS, documents);
        Exam rest = new Exam(
                Census.MUTANTS,
                documents.stream()
                        .filter(markdown -> !witnesses.contains(markdown))
                        .toList());
        List<String> exemptions = new ArrayList<>();
        List<Fate> fates = new ArrayList<>();
        for (Mutant mutant : Census.MUTANTS.all()) {
            Census.exemption(mutant)
                    .ifPresentOrElse(
                            exemptions::add,
                            () -> fates.add(new Fate(
                                    mutant,
                                    specification.notices(mutant),
                                    rest.notices(mutant),
                                    suite.notices(mutant))));
            mutant.release();
        }
        print(exemptions, fates, documents.size(), witnesses.size());

        List<Mutant> survivors =
                fates.stream().filter(fate -> !fate.bySuite()).map(Fate::mutant).toList();
        Map<String, String> listed = Census.survivors();
        if (Boolean.getBoolean("twinmark.search")) {
            survivors = WitnessFile.extend(survivors, listed.keySet(), new Witnesses(Census.MUTANTS, suite));
        }
        List<String> names = survivors.stream().map(Mutant::toString).toList();
        assertEquals(
                "",
                String.join(
                        "",
                        Stream.concat(
                                        names.stream()
                                                .filter(name -> !listed.containsKey(name))
                                                .map(name -> "\nnot noticed: " + name),
                                        listed.keySet().stream()
                                                .filter(name -> !names.contains(name))
                                                .map(name -> "\nno survivor: " + name))
                                .toList()));
    }

    private static List<String> specification() throws IOException {
        Path file = Path.of(System.getProperty("twinmark.data", "../shared"), "commonmark/spec.txt");
        assumeTrue(Files.exists(file), () -> file + " is absent");
        return markdown(ExampleFormat.read("spec", Files.readString(file)));
    }

    private static List<String> markdown(List<Example> examples) {
        return examples.stream().map(Example::markdown).toList();
    }

    private static void print(List<String> exemptions, List<Fate> fates, int examples, int witnesses) {
        System.out.println(Census.MUTANTS.all().size() + " mutants. Left out:");
        exemptions.stream()
                .collect(groupingBy(reason -> reason, TreeMap::new, counting()))
                .forEach((reason, count) -> System.out.println("  " + count + " " + reason));
        System.out.println("The suite has " + examples + " examples, of which " + witnesses + " are witnesses.\n");
        System.out.println(
                "| Change | Mutants | Specification | Suite without witnesses | Suite |\n|---|--:|--:|--:|--:|");
        fates.stream()
                .collect(groupingBy(fate -> fate.mutant().edit().kind(), TreeMap::new, toList()))
                .forEach((kind, some) -> printRow(kind.phrase(), some));
        printRow("All", fates);
    }

    private static void printRow(String title, List<Fate> fates) {
        System.out.println("| " + title + " | " + fates.size() + share(fates, Fate::bySpecification)
                + share(fates, Fate::withoutWitnesses) + share(fates, Fate::bySuite) + " |");
    }

    private static String share(List<Fate> fates, Predicate<Fate> noticed) {
        long count = fates.stream().filter(noticed).count();
        return String.format(Locale.ROOT, " | %d (%.1f%%)", count, 100.0 * count / fates.size());
    }
}
