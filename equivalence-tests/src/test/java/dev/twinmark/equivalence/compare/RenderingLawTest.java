package dev.twinmark.equivalence.compare;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.twinmark.equivalence.Sample;
import dev.twinmark.equivalence.generate.Samples;
import dev.twinmark.equivalence.shrink.Shrinker;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RenderingLawTest {
    private static final List<Sample> SAMPLES = IntStream.range(0, Integer.getInteger("twinmark.options", 1_500))
            .mapToObj(i -> Samples.inTurn(i).generate(22, i))
            .toList();

    @ParameterizedTest
    @EnumSource
    void holdsOnGeneratedDocuments(RenderingLaw law) {
        for (int i = 0; i < SAMPLES.size(); i++) {
            Output output = Output.inTurn(i);
            if (breaks(law, SAMPLES.get(i), output)) {
                Sample shrunk =
                        Shrinker.shrinkSample(SAMPLES.get(i), smaller -> breaks(law, smaller, output), Instant.MAX);
                assertDoesNotThrow(() -> law.check(shrunk, output), () -> shrunk + "; " + output);
                law.check(SAMPLES.get(i), output);
            }
        }
    }

    private static boolean breaks(RenderingLaw law, Sample sample, Output output) {
        try {
            law.check(sample, output);
            return false;
        } catch (AssertionError | RuntimeException broken) {
            return true;
        }
    }
}
