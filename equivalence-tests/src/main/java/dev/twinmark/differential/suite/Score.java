package dev.twinmark.differential.suite;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.SafeMode;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.differential.subject.Subject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How one subject did on the suite.
 *
 * @param marks one for each example that was run
 * @param skipped how many were not, because they need what the subject has switched off
 */
public record Score(List<Mark> marks, int skipped) {

    /** The result of the example with this number. */
    public record Mark(int number, SuiteCase example, Optional<Discrepancy> failure) {}

    /** So many passed of so many. */
    public record Tally(long passed, long total) {
        static Tally of(List<Mark> marks) {
            return new Tally(
                    marks.stream().filter(mark -> mark.failure().isEmpty()).count(), marks.size());
        }
    }

    /** Runs the examples on all cores, and calls {@code onEach} after each. */
    public static Score of(
            Subject subject,
            SafeMode safeMode,
            List<SuiteCase> suite,
            Oracle oracle,
            Duration timeout,
            Runnable onEach) {
        List<SuiteCase> cases = SuiteFormat.numbered(suite);
        List<Mark> marks = IntStream.range(0, cases.size())
                .parallel()
                .filter(i -> !safeMode.affects(oracle.model().parse(cases.get(i).markdown())))
                .mapToObj(i -> {
                    SuiteCase example = cases.get(i);
                    Outcome actual = subject.render(example.markdown(), timeout);
                    onEach.run();
                    return new Mark(
                            i + 1,
                            example,
                            oracle.accepts(example.html(), actual)
                                    ? Optional.empty()
                                    : Optional.of(new Discrepancy(example.markdown(), example.html(), actual)));
                })
                .toList();
        return new Score(marks, cases.size() - marks.size());
    }

    /** The parts of this score by section, in the specification's order. */
    public Map<String, Score> bySection() {
        return marks.stream()
                .collect(Collectors.groupingBy(
                        mark -> mark.example().section(),
                        () -> new TreeMap<>(Sections.ORDER),
                        Collectors.collectingAndThen(Collectors.toList(), part -> new Score(part, 0))));
    }

    /** The examples that the specification or an extension's definition settles. */
    public Tally specified() {
        return Tally.of(
                marks.stream().filter(mark -> mark.example().ruling().isEmpty()).toList());
    }

    /** The examples that depend on a ruling. */
    public Tally rulings() {
        return Tally.of(marks.stream()
                .filter(mark -> mark.example().ruling().isPresent())
                .toList());
    }

    public List<Mark> failed() {
        return marks.stream().filter(mark -> mark.failure().isPresent()).toList();
    }
}
