package dev.twinmark.equivalence.compare;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.twinmark.equivalence.Sample;
import dev.twinmark.equivalence.generate.Samples;
import dev.twinmark.equivalence.shrink.Shrinker;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OptionLawTest {
    private static final Map<Sample, Shape> TREES = new LinkedHashMap<>();

    @BeforeAll
    static void askTheModel() {
        for (int i = 0; i < Integer.getInteger("twinmark.options", 2_000); i++) {
            TREES.computeIfAbsent(Samples.inTurn(i).generate(21, i), Twin.MODEL::tree);
        }
    }

    @ParameterizedTest
    @EnumSource
    void holdsOnGeneratedDocuments(OptionLaw law) {
        TREES.forEach((sample, tree) -> {
            if (breaks(law, sample, tree)) {
                Sample shrunk = Shrinker.shrinkSample(
                        sample, smaller -> breaks(law, smaller, Twin.MODEL.tree(smaller)), Instant.MAX);
                assertDoesNotThrow(() -> law.check(shrunk, Twin.MODEL.tree(shrunk)), shrunk::toString);
                law.check(sample, tree);
            }
        });
    }

    private static boolean breaks(OptionLaw law, Sample sample, Shape tree) {
        try {
            law.check(sample, tree);
            return false;
        } catch (AssertionError | RuntimeException broken) {
            return true;
        }
    }
}
