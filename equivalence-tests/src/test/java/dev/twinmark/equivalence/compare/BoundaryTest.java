package dev.twinmark.equivalence.compare;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.equivalence.Sample;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoundaryTest {
    @ParameterizedTest
    @EnumSource
    void theFastParserIsRightOnBothSides(Boundary boundary) {
        boundary.check();
    }

    @Test
    void theParsersAgreeOnEachCharacterInEachPlace() {
        List<Sample> edges = Edges.all();
        for (int i = 0; i < edges.size(); i++) {
            assertTrue(Fingerprint.of(edges.get(i), Output.inTurn(i)).matchesFastParser(), edges.get(i)::toString);
        }
    }
}
