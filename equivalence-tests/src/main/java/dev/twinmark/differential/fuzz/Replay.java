package dev.twinmark.differential.fuzz;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;

/**
 * Gives a subject the documents that it got right in earlier runs. What it now gets wrong is new, however much it looks
 * like a known fault, and so has a ledger of its own.
 */
final class Replay {
    private final Oracle oracle;
    private final List<Discrepancy> known;
    private final Ledger ledger;
    private final LongAdder done = new LongAdder();

    Replay(String subject, Oracle oracle, List<Discrepancy> known) {
        this.oracle = oracle;
        this.known = known;
        this.ledger = new Ledger(subject);
    }

    void run(List<String> documents, Trial trial, Crew crew, BooleanSupplier enough) {
        Set<Lead> leads = ConcurrentHashMap.newKeySet();
        crew.forEach(documents.size(), enough, index -> {
            trial.test(documents.get(index))
                    .map(found -> Lead.of(found, oracle))
                    .ifPresent(lead -> {
                        ledger.open(lead, lead, false);
                        leads.add(lead);
                    });
            done.increment();
        });
        Workshop workshop = new Workshop(trial, oracle, crew, ledger, known::contains);
        workshop.cut(leads);
        workshop.polish();
    }

    long done() {
        return done.sum();
    }

    Ledger ledger() {
        return ledger;
    }
}
