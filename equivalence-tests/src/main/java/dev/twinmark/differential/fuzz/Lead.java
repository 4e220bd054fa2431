package dev.twinmark.differential.fuzz;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.blame.Diagnosis;
import java.util.Comparator;

/** A discrepancy that is still to be shrunk, and what its first difference looks like. */
record Lead(Discrepancy discrepancy, Diagnosis diagnosis) {
    static final Comparator<Discrepancy> SIMPLEST_FIRST = Comparator.comparingInt(
                    (Discrepancy discrepancy) -> discrepancy.markdown().length())
            .thenComparing(Discrepancy::markdown, Rewrites.SIMPLER)
            .thenComparing(Discrepancy::kind);

    static Lead of(Discrepancy discrepancy, Oracle oracle) {
        return new Lead(discrepancy, Diagnosis.of(discrepancy, oracle));
    }

    String markdown() {
        return discrepancy.markdown();
    }
}
