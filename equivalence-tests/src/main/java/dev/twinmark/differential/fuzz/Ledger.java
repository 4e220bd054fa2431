package dev.twinmark.differential.fuzz;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.blame.Diagnosis;
import dev.twinmark.differential.fuzz.Finding.Shrinking;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What has been found in one subject. The findings depend on what was entered, and not on the order. */
final class Ledger {
    final Explanations explanations = new Explanations();
    private final String subject;
    private final Set<Specimen> known = new HashSet<>();
    private final Set<Specimen> ceded = new HashSet<>();
    private final Set<Specimen> met = new HashSet<>();

    /** The known and the new specimens, in the classes that chains of equal causes connect. */
    private final List<Set<Specimen>> faults = new ArrayList<>();

    private final List<Lead> unrepeatable = new ArrayList<>();

    /** The leads that are waiting or being shrunk, by their first document. */
    private final Map<String, Open> open = new HashMap<>();

    /** How far a lead has come. It is short if it has been cut down, or was one of the suite's examples. */
    private record Open(Lead smallest, boolean isShort) {}

    Ledger(String subject) {
        this.subject = subject;
    }

    synchronized void know(Specimen earlier) {
        known.add(earlier);
        file(earlier);
    }

    /** Leaves out a fault that another ledger reports. */
    synchronized void cede(Specimen reported) {
        ceded.add(reported);
        file(reported);
    }

    synchronized void open(Lead lead, Lead smallest, boolean isShort) {
        open.merge(
                lead.markdown(),
                new Open(smallest, isShort),
                (old, now) -> new Open(smallest, isShort || old.isShort()));
    }

    synchronized void drop(Lead lead) {
        open.remove(lead.markdown());
    }

    synchronized void close(Lead lead, Specimen specimen) {
        drop(lead);
        if (met.add(specimen)) {
            file(specimen);
        }
    }

    synchronized void closeAsUnrepeatable(Lead lead) {
        drop(lead);
        unrepeatable.add(lead);
    }

    private void file(Specimen specimen) {
        Set<Specimen> merged = new HashSet<>(Set.of(specimen));
        List<Set<Specimen>> same = faults.stream()
                .filter(fault -> fault.contains(specimen) || fault.stream().anyMatch(specimen::sameFault))
                .toList();
        faults.removeAll(same);
        same.forEach(merged::addAll);
        faults.add(merged);
    }

    /** The known and the new specimens, the simplest first. */
    synchronized List<Specimen> settled() {
        return faults.stream()
                .flatMap(Set::stream)
                .sorted(Specimen.SIMPLEST_FIRST)
                .toList();
    }

    /** The specimens of the new faults, the simplest first. */
    synchronized List<Specimen> fresh() {
        return faults.stream()
                .filter(this::isNew)
                .flatMap(Set::stream)
                .sorted(Specimen.SIMPLEST_FIRST)
                .toList();
    }

    synchronized int newFaults() {
        return (int) faults.stream().filter(this::isNew).count();
    }

    synchronized int knownFaultsMet() {
        return (int) faults.stream()
                .filter(fault -> isKnown(fault) && fault.stream().anyMatch(met::contains))
                .count();
    }

    private boolean isNew(Set<Specimen> fault) {
        return !isKnown(fault) && fault.stream().noneMatch(ceded::contains);
    }

    private boolean isKnown(Set<Specimen> fault) {
        return fault.stream().anyMatch(known::contains);
    }

    synchronized List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        explanations.group(fresh()).forEach(fault -> findings.add(finding(fault)));
        List<Lead> reported = new ArrayList<>();
        settled().forEach(specimen -> reported.add(new Lead(specimen.discrepancy(), specimen.diagnosis())));
        Comparator<Lead> simplest = Comparator.comparing(Lead::discrepancy, Lead.SIMPLEST_FIRST);
        for (Lead lead : unrepeatable.stream().sorted(simplest).toList()) {
            if (isFirstOfItsKind(lead, reported)) {
                reported.add(lead);
                findings.add(finding(lead, Shrinking.UNREPEATABLE));
            }
        }
        for (Open unfinished : open.values().stream()
                .sorted(Comparator.comparing(Open::smallest, simplest))
                .toList()) {
            if (isEvidentlyNew(unfinished, reported)) {
                reported.add(unfinished.smallest());
                findings.add(finding(unfinished.smallest(), Shrinking.UNFINISHED));
            }
        }
        findings.sort(Finding.MOST_VISIBLE_FIRST);
        return List.copyOf(findings);
    }

    /**
     * A document that is not fully shrunk does not show its cause, and is most likely a reported fault again. It counts if
     * nothing of its kind is reported, or if it is short and like nothing reported; but then not against known faults,
     * where a mistake would fail somebody's build.
     */
    private boolean isEvidentlyNew(Open unfinished, List<Lead> reported) {
        Lead lead = unfinished.smallest();
        return isFirstOfItsKind(lead, reported)
                || (unfinished.isShort()
                        && known.isEmpty()
                        && reported.stream().noneMatch(other -> resembles(lead, other)));
    }

    private static boolean isFirstOfItsKind(Lead lead, List<Lead> reported) {
        return reported.stream()
                .noneMatch(other ->
                        other.discrepancy().kind().equals(lead.discrepancy().kind()));
    }

    private static boolean resembles(Lead lead, Lead simpler) {
        Diagnosis one = lead.diagnosis();
        Diagnosis other = simpler.diagnosis();
        return one.rule().id().equals(other.rule().id())
                || Ingredients.characters(simpler.markdown()).areAmong(Ingredients.characters(lead.markdown()));
    }

    /** Raw HTML shows many faults in the fewest characters, and is rarely where they are. */
    private Finding finding(List<Specimen> fault) {
        List<Specimen> specimens = fault.stream()
                .sorted(Comparator.comparing(
                                (Specimen specimen) -> specimen.cause().isInRawHtml())
                        .thenComparing(Specimen.SIMPLEST_FIRST))
                .toList();
        Specimen first = specimens.get(0);
        List<Discrepancy> variants =
                specimens.stream().skip(1).map(Specimen::discrepancy).toList();
        return new Finding(
                subject, first.discrepancy(), explanations.diagnosis(specimens), Shrinking.COMPLETE, variants);
    }

    private Finding finding(Lead lead, Shrinking shrinking) {
        return new Finding(subject, lead.discrepancy(), lead.diagnosis(), shrinking, List.of());
    }
}
