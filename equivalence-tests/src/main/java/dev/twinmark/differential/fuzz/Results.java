package dev.twinmark.differential.fuzz;

import java.util.List;

/** What a run found, subject by subject. */
public record Results(Plan plan, List<OfSubject> subjects) {

    /**
     * What was found in one subject.
     *
     * @param cases how many documents were compared, not counting those tried in shrinking
     * @param known how many faults were left out as known
     * @param hints what the user should know about the way in which the subject was run
     */
    public record OfSubject(String name, long cases, List<Finding> findings, int known, List<String> hints) {}

    /** The findings of all subjects. */
    public List<Finding> findings() {
        return subjects.stream().flatMap(subject -> subject.findings().stream()).toList();
    }
}
