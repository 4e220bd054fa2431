package dev.twinmark.cli.authors;

import dev.twinmark.cli.io.ProgressLine;
import dev.twinmark.equivalence.compare.Parser;
import dev.twinmark.equivalence.laws.CounterExample;
import dev.twinmark.equivalence.laws.Effort;
import dev.twinmark.equivalence.laws.Law;
import dev.twinmark.equivalence.laws.Laws;
import dev.twinmark.model.Model;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * What a proposal does beyond the documents at hand: the generated ones that it changes, and the laws that it breaks.
 *
 * @param unchecked the laws for which there was no time
 */
record Consequences(Witnesses.Found generated, List<Broken> broken, List<Law> unchecked) {
    /** For each of the two searches. Only rules that are very slow come near it. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** A law that held before. */
    record Broken(Law law, CounterExample example) {}

    static Consequences of(Model before, Model after, int cases, ProgressLine progress) {
        progress.update("generated documents");
        Witnesses.Found generated = new Witnesses(before, after, Instant.now().plus(PATIENCE)).among(cases);

        Instant deadline = Instant.now().plus(PATIENCE);
        Parser model = Parser.of(after);
        Parser timed = new Parser(
                model.dialect(),
                markdown -> read(deadline, () -> model.tree(markdown)),
                (markdown, output) -> read(deadline, () -> model.html(markdown, output)));
        Effort quick = Effort.QUICK;
        Effort effort =
                cases >= quick.documents() ? quick : new Effort(quick.seed(), cases, quick.longestDocument(), 3);
        List<Broken> broken = new ArrayList<>();
        List<Law> unchecked = new ArrayList<>();
        for (Law law : Laws.all()) {
            progress.update("law " + law.id());
            try {
                Optional<CounterExample> found = law.check(timed, effort).counterExample();
                if (found.isPresent()
                        && law.check(Parser.of(before), effort).counterExample().isEmpty()) {
                    broken.add(new Broken(law, found.get()));
                }
            } catch (CancellationException late) {
                unchecked.add(law);
            }
        }
        return new Consequences(generated, broken, unchecked);
    }

    private static <T> T read(Instant deadline, Supplier<T> reading) {
        if (Instant.now().isAfter(deadline)) {
            throw new CancellationException();
        }
        return reading.get();
    }

    /** The totals, one sentence each. */
    List<String> totals(UnaryOperator<String> code) {
        List<String> ids =
                broken.stream().map(each -> code.apply(each.law().id())).toList();
        return List.of(
                generated.changed() + " of " + generated.tried() + " generated documents would change.",
                broken.size() + " of " + (Laws.all().size() - unchecked.size()) + " laws would break"
                        + (ids.isEmpty() ? "." : ": " + String.join(", ", ids) + ".")
                        + (unchecked.isEmpty()
                                ? ""
                                : " The rules are too slow to check " + unchecked.size() + " more."));
    }
}
