package dev.twinmark.differential.blame;

import dev.twinmark.differential.mutant.Edit;
import dev.twinmark.differential.mutant.Equivalents;
import dev.twinmark.differential.mutant.Exam;
import dev.twinmark.differential.mutant.Guesses;
import dev.twinmark.differential.mutant.Mutant;
import dev.twinmark.differential.mutant.Mutants;
import dev.twinmark.differential.suite.Suite;
import dev.twinmark.model.Model;
import dev.twinmark.model.grammar.Expr;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One model's mutants, and the examples that tell them apart. It takes a second to make, so the last one is kept. */
final class Lineup {
    private static final int LONGEST_EXAMPLE = 200;

    /** The places at which a parser may take an unusual character for something else. */
    private static final List<String> PLACES = List.of(
            "%",
            "%a",
            "a%",
            "a%\nb",
            "a\n%b",
            "a\n%\nb",
            "#%a",
            "# %a",
            "# a%",
            "# a #%",
            "%# a",
            "-%a",
            "%- a",
            "1.%a",
            ">%a",
            "***%",
            "a\n=%",
            "```%a\n```",
            "```\n```%",
            "*%a*",
            "*a%*",
            "a*%a*",
            "*a%*a",
            "%_a_",
            "_a_%",
            "`%a%`",
            "[a](%)",
            "[a](b%'c')",
            "[a](<%>)",
            "[a]:%b\n\n[a]",
            "[%]: b\n\n[%]",
            "<a%b>",
            "a<a b=%>",
            "<p%",
            "<aa:%>",
            "\\%");

    private static SoftReference<@Nullable Lineup> last = new SoftReference<>(null);

    final Mutants mutants;
    final Guesses guesses;
    final List<Mutant> usual;
    private final Model model;
    private final Exam examples;
    private final Map<Integer, List<Mutant>> guessed = new ConcurrentHashMap<>();
    private final Map<Integer, Exam> placed = new ConcurrentHashMap<>();

    private Lineup(Model model) {
        this.model = model;
        this.mutants = new Mutants(model);
        this.guesses = new Guesses(mutants);
        this.examples = new Exam(
                mutants,
                Suite.probes(model.options()).stream()
                        .filter(markdown -> markdown.length() <= LONGEST_EXAMPLE)
                        .toList());
        Equivalents equivalents = new Equivalents(mutants);
        this.usual = mutants.all().stream()
                .filter(mutant -> equivalents.reason(mutant).isEmpty())
                .toList();
    }

    static synchronized Lineup of(Model model) {
        Lineup lineup = last.get();
        if (lineup == null || !lineup.model.equals(model)) {
            lineup = new Lineup(model);
            last = new SoftReference<>(lineup);
        }
        return lineup;
    }

    Stream<Mutant> about(int character) {
        return guessed.computeIfAbsent(character, guesses::about).stream();
    }

    /** The examples to try a mutant on: for each character that a guess is about or that is unusual, and then the suite's. */
    List<Exam> examsFor(Mutant mutant, List<Integer> unusual) {
        Stream<Integer> guessedAt = mutant.edit().characters().stream()
                .filter(range -> mutant.edit().kind() == Edit.Kind.GUESS)
                .map(Expr.Range::first);
        return Stream.concat(
                        Stream.concat(guessedAt, unusual.stream()).distinct().map(this::examplesWith),
                        Stream.of(examples))
                .toList();
    }

    /** Short documents with the character in each of the {@link #PLACES}. */
    private Exam examplesWith(int character) {
        return placed.computeIfAbsent(
                character,
                key -> new Exam(
                        mutants,
                        PLACES.stream()
                                .map(place -> place.replace("%", Character.toString(character)) + "\n")
                                .toList()));
    }
}
