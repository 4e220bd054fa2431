package dev.twinmark.differential.fuzz;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.blame.Diagnosis;
import java.util.Comparator;

/** A discrepancy that has been shrunk, with its cause. */
record Specimen(Discrepancy discrepancy, Diagnosis diagnosis, Cause cause) {
    static final Comparator<Specimen> SIMPLEST_FIRST = Comparator.comparing(Specimen::discrepancy, Lead.SIMPLEST_FIRST);

    static Specimen of(Discrepancy discrepancy, Oracle oracle) {
        Diagnosis diagnosis = Diagnosis.ofShrunk(discrepancy, oracle);
        return new Specimen(discrepancy, diagnosis, Cause.of(discrepancy, diagnosis, oracle));
    }

    boolean sameFault(Specimen other) {
        return cause.sameFault(other.cause);
    }
}
