package dev.twinmark.equivalence;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.twinmark.equivalence.compare.Output;
import dev.twinmark.equivalence.generate.Bound;
import dev.twinmark.equivalence.generate.Bounds;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The campaign's exhaustive bounds, at shorter lengths. */
class BoundsTest {
    private static final int MOST_SAMPLES = 4_000;

    @TestFactory
    Stream<DynamicTest> parsersAgreeOnEveryDocumentWithinTheBound() {
        return Bounds.ALL.stream()
                .map(bound -> bound.within(MOST_SAMPLES))
                .map(bound -> dynamicTest(bound.name() + " up to " + bound.length(), () -> checkAll(bound)));
    }

    private static void checkAll(Bound bound) {
        for (long index = 0; index < bound.count(); index++) {
            AgreementTest.assertAgree(bound.get(index), List.of(Output.inTurn(index)));
        }
    }
}
