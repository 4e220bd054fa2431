package dev.twinmark.equivalence.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.Sample;
import dev.twinmark.equivalence.generate.Samples;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExampleFormatTest {
    @Test
    void generatedSamplesSurviveAFile() {
        for (int i = 0; i < 2_000; i++) {
            assertSurvives(Samples.BOTH.generate(1, i));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n", ".\n", "→␍⏎·∎\n", "⟨U+0041⟩", "````````````````````````````````\n", "## a\n"})
    void theFormatsOwnSignsSurviveAFile(String text) {
        assertSurvives(new Sample(text, Dialect.COMMONMARK));
    }

    @Test
    void anUnfinishedExampleIsAnError() {
        Exception error = assertThrows(
                IllegalArgumentException.class,
                () -> ExampleFormat.read("topic", "\n" + "`".repeat(32) + " example\na\n"));
        assertEquals("topic:2: no line '.' follows", error.getMessage());
    }

    private static void assertSurvives(Sample sample) {
        Example example = new Example("topic", "name", "Note.", sample.markdown(), sample.dialect(), sample.markdown());
        String file = new String(ExampleFormat.write(example).getBytes(UTF_8), UTF_8);
        assertEquals(List.of(example), ExampleFormat.read("topic", file));
    }
}
