package dev.twinmark.differential.suite;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.SafeMode;
import dev.twinmark.differential.subject.Subject;
import dev.twinmark.equivalence.examples.ExampleFormat;
import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.Example;
import dev.twinmark.model.catalogue.Ruling;
import dev.twinmark.model.options.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuiteTest {
    private static final List<SuiteCase> CORE = Suite.of(Options.COMMONMARK);
    private static final List<SuiteCase> SAMPLE = List.of(
            new SuiteCase(
                    "a\r", "<p>a</p>\n", Catalogue.rule("input.line-ending").orElseThrow(), Optional.empty()),
            new SuiteCase(
                    "a\t\nb\n",
                    "<p>a\t\nb</p>\n",
                    Catalogue.rule("break.soft").orElseThrow(),
                    Catalogue.ruling("two-spaces-then-tab")));

    @Test
    void theSpecFormatIsVersionOne() {
        assertEquals("""
                ---
                title: Twinmark conformance suite
                version: 1
                commonmark: 0.31.2
                options: [table]
                license: Apache-2.0
                ...

                Raw HTML and all URLs are allowed. The expected HTML is model-labelled. Where a ruling is named, the
                specification is silent and another answer is no fault. An arrow stands for a tab.
                Examples that this format cannot hold, and that only the JSON format has: 1.

                ## 6.8 Soft line breaks

                Rule `break.soft`. Ruling `two-spaces-then-tab`.

                ```````````````````````````````` example
                a→
                b
                .
                <p>a→
                b</p>
                ````````````````````````````````
                """, SuiteFormat.SPEC.write(SAMPLE, List.of("table")));
    }

    @Test
    void theJsonFormatIsVersionOne() {
        assertEquals("""
                [
                  {
                    "markdown": "a\\t\\nb\\n",
                    "html": "<p>a\\t\\nb</p>\\n",
                    "example": 1,
                    "start_line": 17,
                    "end_line": 23,
                    "section": "6.8 Soft line breaks",
                    "rule": "break.soft",
                    "ruling": "two-spaces-then-tab",
                    "version": 1
                  },
                  {
                    "markdown": "a\\r",
                    "html": "<p>a</p>\\n",
                    "example": 2,
                    "start_line": 0,
                    "end_line": 0,
                    "section": "2.1 Characters and lines",
                    "rule": "input.line-ending",
                    "ruling": null,
                    "version": 1
                  }
                ]
                """, SuiteFormat.JSON.write(SAMPLE, List.of()));
    }

    @Test
    void theSpecFormatReadsBackUnchanged() {
        assertEquals(
                CORE.stream()
                        .filter(SuiteFormat.SPEC::holds)
                        .map(example -> List.of(example.markdown(), example.html()))
                        .toList(),
                ExampleFormat.read("suite", SuiteFormat.SPEC.write(CORE, List.of())).stream()
                        .map(example -> List.of(example.markdown(), example.html()))
                        .toList());
    }

    @Test
    void everyCoreExampleOfARuleOrRulingIsInTheSuite() {
        Set<String> documents = CORE.stream().map(SuiteCase::markdown).collect(toSet());
        Stream<Example> ofRules = Catalogue.rules().stream()
                .flatMap(rule -> Stream.concat(rule.matches().stream(), rule.nearMisses().stream()));

        assertEquals(
                List.of(),
                Stream.concat(ofRules, Catalogue.rulings().stream().map(Ruling::example))
                        .filter(example -> example.options().equals(Options.COMMONMARK))
                        .filter(example -> example.markdown()
                                .codePoints()
                                .noneMatch(c -> Character.getType(c) == Character.SURROGATE))
                        .filter(example -> !documents.contains(example.markdown()))
                        .toList());
    }

    @Test
    void anExampleOfASilentRulingIsTaggedWithARulingAndADecidedOneIsNot() {
        for (Ruling ruling : Catalogue.rulings()) {
            CORE.stream()
                    .filter(example -> example.html().equals(ruling.example().html()))
                    .filter(example ->
                            example.markdown().equals(ruling.example().markdown()))
                    .forEach(example -> assertEquals(
                            ruling.status() == Ruling.Status.SPEC_SILENT,
                            example.ruling().isPresent(),
                            ruling.id()));
        }
    }

    @Test
    void anExtensionsExamplesComeOnlyWithIt() {
        assertFalse(CORE.stream().anyMatch(example -> example.html().contains("<thead>")));
        assertTrue(Suite.of(Options.GFM).stream()
                .anyMatch(example -> example.html().contains("<thead>")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"commonmark/spec.txt", "gfm/spec.txt"})
    void noExampleIsTakenFromASpecification(String name) throws IOException {
        Path file = Path.of(System.getProperty("twinmark.data", "../../shared"), name);
        assumeTrue(Files.exists(file), "the specifications are not here");
        String specification = Files.readString(file).replaceAll("(?m)^(`{32} example).*$", "$1");
        Set<String> theirs = ExampleFormat.read(name, specification).stream()
                .map(example -> example.markdown())
                .collect(toSet());

        assertEquals(
                List.of(),
                Suite.probes(Options.GFM).stream().filter(theirs::contains).toList());
    }

    @Test
    void aScorePutsEachFailureInItsSection() {
        Oracle oracle = Oracle.commonMark();
        try (Subject subject =
                Subject.of("no autolinks", markdown -> oracle.expected(markdown).replace("mailto:", ""))) {
            Score score = Score.of(subject, SafeMode.OFF, CORE, oracle, Duration.ofSeconds(60), () -> {});

            assertEquals(
                    CORE.stream()
                            .filter(example -> example.html().contains("mailto:"))
                            .count(),
                    score.failed().size());
            assertFalse(score.bySection().get("6.5 Autolinks").failed().isEmpty());
            assertEquals(List.of(), score.bySection().get("4.2 ATX headings").failed());
        }
    }
}
