package dev.twinmark.equivalence.compare;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SyntaxLawTest {
    private static final int DOCUMENTS = Integer.getInteger("twinmark.imitations", 1_000);

    @ParameterizedTest
    @EnumSource
    void holdsAgainstTheModel(SyntaxLaw law) {
        long applied = IntStream.range(0, DOCUMENTS)
                .filter(seed -> law.check(seed, Twin.MODEL::tree))
                .count();
        assertTrue(applied > DOCUMENTS / 2);
    }
}
