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
 * @param baselines for each run that has any, what its subjects got right, by name
 */
public record Known(List<Map<String, List<Discrepancy>>> runs, List<Map<String, Baseline>> baselines) {
    public static final Known NONE = new Known(List.of());

    /** Without baselines, every fault that is not among the findings counts as new. */
    public Known(List<Map<String, List<Discrepancy>>> runs) {
        this(runs, List.of());
    }

    public Known and(Known more) {
        return new Known(
                Stream.concat(runs.stream(), more.runs.stream()).toList(),
                Stream.concat(baselines.stream(), more.baselines.stream()).toList());
    }

    /** A run that had no subject of this name counts with all its findings, since commands differ between machines. */
    List<Discrepancy> of(String subject) {
        return runs.stream()
                .flatMap(run -> run.containsKey(subject) ? Stream.of(run.get(subject)) : run.values().stream())
                .flatMap(List::stream)
                .toList();
    }

    /** Likewise, but only if that run had one subject: what one parser got right says nothing of another. */
    List<Baseline> baselinesOf(String subject) {
        return baselines.stream()
                .flatMap(run -> run.size() == 1 ? run.values().stream() : Stream.ofNullable(run.get(subject)))
                .toList();
    }
}
