package dev.twinmark.differential.fuzz;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.subject.Outcome.Failure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** Turns one subject's leads into specimens, in two steps: a quick cut, and a polish for those that then look new. */
final class Workshop {
    private final Trial trial;
    private final Oracle oracle;
    private final Crew crew;
    private final Ledger ledger;
    private final Predicate<Discrepancy> barred;
    private final Triage triage = new Triage();
    private final List<Piece> waiting = new ArrayList<>();

    /** Failures that turned up while something else was being shrunk; they join the next leads. */
    private final Set<Lead> metOnTheWay = ConcurrentHashMap.newKeySet();

    private record Piece(Lead lead, Minimizer minimizer, Specimen cut) {}

    Workshop(Trial trial, Oracle oracle, Crew crew, Ledger ledger, Predicate<Discrepancy> barred) {
        this.barred = barred;
        this.trial = trial;
        this.oracle = oracle;
        this.crew = crew;
        this.ledger = ledger;
    }

    /** Cuts down the leads that are worth it, and drops the others. */
    void cut(Collection<Lead> found) {
        List<Lead> leads = new ArrayList<>(found);
        metOnTheWay.stream().filter(lead -> !found.contains(lead)).forEach(leads::add);
        metOnTheWay.clear();
        List<Specimen> seen = new ArrayList<>(ledger.settled());
        waiting.forEach(piece -> seen.add(piece.cut()));
        List<Lead> chosen = triage.choose(leads, seen);
        leads.stream().filter(lead -> !chosen.contains(lead)).forEach(ledger::drop);
        Piece[] pieces = new Piece[chosen.size()];
        int done = crew.forEach(chosen.size(), () -> false, index -> pieces[index] = cut(chosen.get(index)));
        waiting.addAll(Arrays.asList(pieces).subList(0, done));
    }

    private Piece cut(Lead lead) {
        Minimizer minimizer = new Minimizer(
                lead,
                trial,
                oracle,
                smaller -> ledger.open(lead, smaller, false),
                failure -> metOnTheWay.add(Lead.of(failure, oracle)),
                barred);
        minimizer.cut();
        Specimen cut = Specimen.of(minimizer.best().discrepancy(), oracle);
        ledger.open(lead, new Lead(cut.discrepancy(), cut.diagnosis()), true);
        return new Piece(lead, minimizer, cut);
    }

    /** Finishes what has been cut, except where a simpler document already shows the same fault. */
    void polish() {
        List<Specimen> settled = ledger.settled();
        List<Piece> fresh = new ArrayList<>();
        waiting.sort(Comparator.comparing(Piece::cut, Specimen.SIMPLEST_FIRST));
        for (Piece piece : waiting) {
            Optional<Specimen> repeated = settled.stream()
                    .filter(earlier -> Specimen.SIMPLEST_FIRST.compare(earlier, piece.cut()) <= 0
                            && earlier.sameFault(piece.cut()))
                    .findFirst();
            if (repeated.isPresent()) {
                ledger.close(piece.lead(), repeated.get());
            } else if (fresh.stream().anyMatch(simpler -> simpler.cut().sameFault(piece.cut()))) {
                ledger.drop(piece.lead());
            } else {
                fresh.add(piece);
            }
        }
        waiting.clear();
        crew.forEach(fresh.size(), () -> false, index -> polish(fresh.get(index)));
    }

    private void polish(Piece piece) {
        piece.minimizer().polish();
        Discrepancy minimal = piece.minimizer().best().discrepancy();
        Optional<Discrepancy> confirmed = trial.confirm(minimal.markdown()).filter(again -> isSame(again, minimal));
        if (confirmed.isPresent()) {
            ledger.close(piece.lead(), Specimen.of(confirmed.get(), oracle));
        } else if (trial.wasImpatient(piece.lead().discrepancy())) {
            ledger.drop(piece.lead());
        } else {
            ledger.closeAsUnrepeatable(piece.lead());
        }
    }

    private static boolean isSame(Discrepancy one, Discrepancy other) {
        return one.actual() instanceof Failure ? one.kind().equals(other.kind()) : one.equals(other);
    }
}
