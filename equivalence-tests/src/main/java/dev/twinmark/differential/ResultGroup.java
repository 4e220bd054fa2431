package dev.twinmark.differential;

import dev.twinmark.differential.html.Comparison;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.differential.subject.Subjects;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Subjects that made the same of one document.
 *
 * @param subjects their names
 * @param outcome the outcome of the first of them
 * @param agrees whether that is the expected HTML
 */
public record ResultGroup(List<String> subjects, Outcome outcome, boolean agrees) {

    /** Runs all subjects at once and groups them: those that agree first, then larger groups before smaller. */
    public static List<ResultGroup> of(
            Subjects subjects, String markdown, String expected, Comparison comparison, Duration timeout) {
        List<Outcome> outcomes = subjects.render(markdown, timeout);
        Map<Outcome, List<String>> names = new LinkedHashMap<>();
        for (int i = 0; i < outcomes.size(); i++) {
            Outcome outcome = outcomes.get(i);
            Outcome first = names.keySet().stream()
                    .filter(earlier -> same(earlier, outcome, comparison))
                    .findFirst()
                    .orElse(outcome);
            names.computeIfAbsent(first, key -> new ArrayList<>())
                    .add(subjects.list().get(i).name());
        }
        Outcome right = new Outcome.Html(expected);
        return names.entrySet().stream()
                .map(group -> new ResultGroup(
                        List.copyOf(group.getValue()), group.getKey(), same(right, group.getKey(), comparison)))
                .sorted(Comparator.comparing((ResultGroup group) -> !group.agrees())
                        .thenComparingInt(group -> -group.subjects().size()))
                .toList();
    }

    private static boolean same(Outcome one, Outcome other, Comparison comparison) {
        return (one instanceof Outcome.Html && other instanceof Outcome.Html)
                ? comparison.same(one.text(), other.text())
                : one.equals(other);
    }
}
