package dev.twinmark.equivalence.mutation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.twinmark.Markdown;
import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.Sample;
import dev.twinmark.equivalence.compare.Answers;
import dev.twinmark.equivalence.compare.OptionLaw;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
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

    static IntStream firstBatches() {
        return IntStream.range(0, 4);
    }

    /** The parser keeps its buffers between calls, and what the last mutant left in them must not kill this one. */
    @BeforeEach
    void clearBuffers() {
        try {
            Markdown.commonMark().toHtml("");
        } catch (RuntimeException leftBehind) {
            // If this mutant is the cause, the documents that follow will show it.
        }
    }

    @ParameterizedTest
    @MethodSource("batches")
    void fastParserGivesTheModelsAnswers(int batch) throws Exception {
        for (Answers answers : load(batch)) {
            assertEquals(Optional.empty(), answers.firstDifference());
        }
    }

    @ParameterizedTest
    @MethodSource("firstBatches")
    void theLawsOfOptionsHold(int batch) throws Exception {
        for (Answers answers : load(batch)) {
            for (OptionLaw law : OptionLaw.values()) {
                law.check(new Sample(answers.markdown(), Dialect.parse(answers.dialect())), answers.tree());
            }
        }
    }

    private static List<Answers> load(int batch) throws Exception {
        if (!LOADED.containsKey(batch)) {
            LOADED.put(batch, StoredAnswers.read(Path.of(System.getProperty("twinmark.answers")), batch));
        }
        return LOADED.get(batch);
    }
}
