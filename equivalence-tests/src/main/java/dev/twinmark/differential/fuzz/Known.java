package dev.twinmark.differential.fuzz;

import dev.twinmark.differential.Discrepancy;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The findings of earlier runs. Their causes are worked out again from the documents and outputs, so a file stays valid
 * when rules are renamed or grouping improves.
 *
 * @param runs for each run, the examples and variants by the name of their subject
 */
public record Known(List<Map<String, List<Discrepancy>>> runs) {
    public static final Known NONE = new Known(List.of());

    public Known and(Known more) {
        return new Known(Stream.concat(runs.stream(), more.runs.stream()).toList());
    }

    /** A run that had no subject of this name counts with all its findings, since commands differ between machines. */
    List<Discrepancy> of(String subject) {
        return runs.stream()
                .flatMap(run -> run.containsKey(subject) ? Stream.of(run.get(subject)) : run.values().stream())
                .flatMap(List::stream)
                .toList();
    }
}
