package dev.twinmark.differential.fuzz;

import java.util.List;
import java.util.Optional;

/** What a run found, subject by subject. */
public record Results(Plan plan, List<OfSubject> subjects) {

    /**
     * What was found in one subject.
     *
     * @param cases how many documents were compared, not counting those tried in shrinking
     * @param known how many faults were left out as known
     * @param hints what the user should know about the way in which the subject was run
     * @param replayed how many documents of earlier runs' {@linkplain Baseline baselines} it was given again
     * @param missed faults that those runs did not find, and that spoil none of those documents
     * @param baseline what it got right in this run
     */
    public record OfSubject(
            String name,
            long cases,
            List<Finding> findings,
            int known,
            List<String> hints,
            long replayed,
            List<Finding> missed,
            Optional<Baseline> baseline) {
        public OfSubject(String name, long cases, List<Finding> findings, int known, List<String> hints) {
            this(name, cases, findings, known, hints, 0, List.of(), Optional.empty());
        }
    }

    /** The findings of all subjects. */
    public List<Finding> findings() {
        return subjects.stream().flatMap(subject -> subject.findings().stream()).toList();
    }
}
