package dev.twinmark.equivalence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.twinmark.equivalence.compare.Output;
import dev.twinmark.equivalence.compare.Twin;
import dev.twinmark.equivalence.examples.Example;
import dev.twinmark.equivalence.examples.ExampleFormat;
import dev.twinmark.equivalence.examples.Examples;
import dev.twinmark.model.catalogue.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Both parsers give each example's HTML, and agree on all else about it. */
class ExamplesTest {
    @TestFactory
    Stream<DynamicTest> ourExamplesHold() {
        return Examples.all().stream()
                .map(example -> dynamicTest(example.topic() + ": " + example.name(), () -> check(example)));
    }

    @TestFactory
    Stream<DynamicTest> theExamplesOfEachRuleHold() {
        return Catalogue.rules().stream()
                .map(rule -> dynamicTest(
                        rule.id(),
                        () -> Stream.concat(rule.matches().stream(), rule.nearMisses().stream())
                                .forEach(example -> check(
                                        new Sample(
                                                example.markdown(),
                                                Dialect.of(example.options().settings())),
                                        example.html()))));
    }

    @Test
    void theSpecificationsExamplesHold() throws IOException {
        List<Example> examples = ExampleFormat.read("spec", Files.readString(shared("commonmark/spec.txt")));
        assertEquals(652, examples.size());
        examples.forEach(ExamplesTest::check);
    }

    @Test
    void parsersAgreeOnRealDocuments() throws IOException {
        Dialect everything = new Dialect(Map.of(), Set.of(Syntax.values()));
        List<Path> files;
        try (Stream<Path> found = Files.walk(shared("corpus"))) {
            files = found.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
        assertFalse(files.isEmpty());
        for (int i = 0; i < files.size(); i++) {
            Sample sample = new Sample(Files.readString(files.get(i)), i % 2 == 0 ? Dialect.COMMONMARK : everything);
            AgreementTest.assertAgree(sample, List.of(Output.inTurn(i)));
        }
    }

    private static void check(Example example) {
        check(example.sample(), example.html());
    }

    private static void check(Sample sample, String html) {
        for (Twin twin : Twin.values()) {
            assertEquals(html, twin.html(sample, Output.UNSAFE), () -> twin + " on " + sample);
        }
        AgreementTest.assertAgree(sample, Output.EACH_VALUE);
    }

    private static Path shared(String name) {
        Path path = Path.of(System.getProperty("twinmark.data", "../shared"), name);
        assumeTrue(Files.exists(path), () -> path + " is absent");
        return path;
    }
}
