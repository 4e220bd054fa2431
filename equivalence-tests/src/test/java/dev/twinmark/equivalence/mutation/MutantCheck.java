package dev.twinmark.equivalence.mutation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.twinmark.equivalence.compare.Answers;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What PIT runs against each mutant: generated documents only. Its name keeps it out of the ordinary test run. */
@EnabledIfSystemProperty(named = "twinmark.answers", matches = ".+", disabledReason = "runs in the mutation profile")
class MutantCheck {
    private static final Map<Integer, List<Answers>> LOADED = new HashMap<>();

    static IntStream batches() {
        return IntStream.range(0, StoredAnswers.BATCHES);
    }

    @ParameterizedTest
    @MethodSource("batches")
    void fastParserGivesTheModelsAnswers(int batch) throws Exception {
        if (!LOADED.containsKey(batch)) {
            LOADED.put(batch, StoredAnswers.read(Path.of(System.getProperty("twinmark.answers")), batch));
        }
        for (Answers answers : LOADED.get(batch)) {
            assertEquals(Optional.empty(), answers.firstDifference());
        }
    }
}
