package dev.twinmark.equivalence;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.twinmark.equivalence.compare.Output;
import dev.twinmark.equivalence.compare.Twin;
import dev.twinmark.equivalence.generate.Documents;
import dev.twinmark.equivalence.generate.Family;
import dev.twinmark.equivalence.generate.Samples;
import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.trace.Trace;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** The generators reach every rule of the model from both sides, and the parsers agree where they do. */
class RuleCoverageTest {
    private static final int MOST_SAMPLES = 20_000;

    /** Mutations start from the rules' own examples, and so would pass this test for nothing. */
    private static final Documents FROM_SCRATCH = Documents.core()
            .only(EnumSet.complementOf(EnumSet.of(Family.MUTATIONS)).toArray(Family[]::new));

    @Test
    void everyRuleFiresAndNarrowlyMisses() {
        Set<String> neverFired = new TreeSet<>();
        Catalogue.rules().forEach(rule -> neverFired.add(rule.id()));
        assertFalse(neverFired.isEmpty());
        Set<String> neverMissed = new TreeSet<>(neverFired);
        for (int i = 0; i < MOST_SAMPLES && neverFired.size() + neverMissed.size() > 0; i++) {
            Sample sample = Samples.inTurn(i).generate(FROM_SCRATCH, 1, i);
            Trace trace = Twin.model(sample.dialect()).trace(sample.markdown());
            int before = neverFired.size() + neverMissed.size();
            trace.fired().forEach(match -> neverFired.remove(match.rule()));
            trace.nearMisses().forEach(match -> neverMissed.remove(match.rule()));
            if (neverFired.size() + neverMissed.size() < before) {
                AgreementTest.assertAgree(sample, Output.EACH_VALUE);
            }
        }
        assertAll(
                () -> assertEquals(List.of(), List.copyOf(neverFired), "rules that never fired"),
                () -> assertEquals(List.of(), List.copyOf(neverMissed), "rules that never narrowly missed"));
    }
}
