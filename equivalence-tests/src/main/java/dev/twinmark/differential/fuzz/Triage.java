package dev.twinmark.differential.fuzz;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.twinmark.differential.blame.Diagnosis;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Chooses the leads that are worth shrinking. Shrinking one costs as much as trying a hundred documents, and most leads
 * are a subject's few commonest faults again, so of n leads that look alike only about √n are chosen.
 */
final class Triage {
    private static final int MOST_ALIKE_AT_ONCE = 3;

    private final Map<String, Integer> seen = new HashMap<>();
    private final Map<String, Integer> chosen = new HashMap<>();

    private record Choice(Lead lead, int earlierAlike) {}

    /** The chosen leads, the most promising first. The choice does not depend on the order in which they come. */
    List<Lead> choose(Collection<Lead> leads, List<Specimen> settled) {
        Map<String, List<Lead>> alike = leads.stream()
                .sorted(Comparator.comparing(Lead::discrepancy, Lead.SIMPLEST_FIRST))
                .collect(groupingBy(lead -> appearance(lead, settled), LinkedHashMap::new, toList()));
        List<Choice> choices = new ArrayList<>();
        alike.forEach((appearance, group) -> {
            int due = (int) Math.ceil(Math.sqrt(seen.merge(appearance, group.size(), Integer::sum)));
            int earlier = chosen.getOrDefault(appearance, 0);
            int count = Math.min(Math.min(due - earlier, group.size()), earlier == 0 ? 1 : MOST_ALIKE_AT_ONCE);
            for (int i = 0; i < count; i++) {
                choices.add(new Choice(group.get(i), earlier + i));
            }
            chosen.put(appearance, earlier + count);
        });
        return choices.stream()
                .sorted(Comparator.comparingInt(Choice::earlierAlike))
                .map(Choice::lead)
                .toList();
    }

    /** Leads that a settled fault may account for are kept apart, so that they do not crowd out those that it cannot. */
    private static String appearance(Lead lead, List<Specimen> settled) {
        Diagnosis diagnosis = lead.diagnosis();
        Ingredients characters = Ingredients.characters(lead.markdown());
        boolean accountedFor = settled.stream()
                .anyMatch(earlier -> earlier.cause().characters().areAmong(characters));
        return accountedFor
                ? diagnosis.symptom()
                : diagnosis.rule().id() + " " + diagnosis.verdict() + " " + diagnosis.symptom();
    }
}
