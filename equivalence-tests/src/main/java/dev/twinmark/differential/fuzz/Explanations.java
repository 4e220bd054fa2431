package dev.twinmark.differential.fuzz;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.blame.Change;
import dev.twinmark.differential.blame.Diagnosis;
import dev.twinmark.differential.blame.Inquiry;
import dev.twinmark.differential.blame.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;

/** The changes of the grammar that account for one subject's specimens. One thread finds them, and any may ask. */
final class Explanations {
    private final Map<Discrepancy, Diagnosis> diagnoses = new ConcurrentHashMap<>();

    /** For each specimen, the proposals that reproduce it, whichever specimen they were found for. */
    private final Map<Discrepancy, Set<String>> proposals = new ConcurrentHashMap<>();

    private final Map<String, Change> changes = new ConcurrentHashMap<>();
    private final Set<List<Object>> crossChecked = new HashSet<>();

    /** Examines the specimens that are new, in their order, for as long as there is time. */
    void find(List<Specimen> specimens, Inquiry inquiry, BooleanSupplier outOfTime) {
        for (Specimen specimen : specimens) {
            if (!diagnoses.containsKey(specimen.discrepancy()) && !outOfTime.getAsBoolean()) {
                Diagnosis diagnosis = inquiry.examine(specimen.discrepancy(), specimen.diagnosis());
                diagnosis.change().ifPresent(change -> changes.putIfAbsent(change.proposal(), change));
                if (diagnosis.change().isPresent() || !outOfTime.getAsBoolean()) {
                    diagnoses.put(specimen.discrepancy(), diagnosis);
                }
            }
            crossCheck(specimens, inquiry);
        }
    }

    private void crossCheck(List<Specimen> specimens, Inquiry inquiry) {
        changes.forEach((proposal, change) -> specimens.stream()
                .map(Specimen::discrepancy)
                .filter(shown -> crossChecked.add(List.of(proposal, shown)) && inquiry.reproduces(change, shown))
                .forEach(shown -> proposals
                        .computeIfAbsent(shown, key -> ConcurrentHashMap.newKeySet())
                        .add(proposal)));
    }

    private Set<String> of(Specimen specimen) {
        return proposals.getOrDefault(specimen.discrepancy(), Set.of());
    }

    /** The specimens in the classes that chains of equal causes connect. */
    List<List<Specimen>> group(List<Specimen> specimens) {
        List<List<Specimen>> groups = new ArrayList<>();
        for (Specimen specimen : specimens) {
            List<List<Specimen>> same = groups.stream()
                    .filter(group -> group.stream().anyMatch(other -> sameFault(specimen, other)))
                    .toList();
            List<Specimen> merged = new ArrayList<>(List.of(specimen));
            same.forEach(merged::addAll);
            groups.removeAll(same);
            groups.add(merged);
        }
        return groups;
    }

    /** Where both have a general change, that decides. One misread character or one ruling can show in many rules, though. */
    private boolean sameFault(Specimen one, Specimen other) {
        List<String> mine = general(one);
        List<String> theirs = general(other);
        if (mine.isEmpty() || theirs.isEmpty() || isRuling(one) || isRuling(other)) {
            return one.sameFault(other);
        }
        return !Collections.disjoint(mine, theirs) || one.cause().sharesMisreading(other.cause());
    }

    private List<String> general(Specimen specimen) {
        return changes.values().stream()
                .filter(Change::isGeneral)
                .map(Change::proposal)
                .filter(of(specimen)::contains)
                .toList();
    }

    private static boolean isRuling(Specimen specimen) {
        return specimen.diagnosis().verdict() == Verdict.RULING;
    }

    /** The diagnosis of the first of a group. It has a change only if that reproduces them all. */
    Diagnosis diagnosis(List<Specimen> group) {
        Diagnosis first = diagnosis(group.get(0));
        Optional<Diagnosis> ofAll = group.stream()
                .map(this::diagnosis)
                .filter(diagnosis -> diagnosis
                        .change()
                        .filter(change ->
                                group.stream().allMatch(member -> of(member).contains(change.proposal())))
                        .isPresent())
                .findFirst();
        Diagnosis named = ofAll.orElse(first);
        return new Diagnosis(
                named.rule(),
                named.verdict(),
                first.ruling(),
                first.line(),
                first.symptom(),
                ofAll.flatMap(Diagnosis::change));
    }

    private Diagnosis diagnosis(Specimen specimen) {
        return diagnoses.getOrDefault(specimen.discrepancy(), specimen.diagnosis());
    }
}
