package dev.twinmark.model;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class RulebookTest {
    private static final Path DOCS = Path.of(System.getProperty("twinmark.root", ".."), "docs");

    @TestFactory
    Stream<DynamicTest> theGeneratedPagesAreUpToDate() throws IOException {
        return Pages.all().entrySet().stream()
                .map(page -> dynamicTest(page.getKey(), () -> {
                    Path file = DOCS.resolve(page.getKey());
                    String text = page.getValue().stripTrailing() + "\n";
                    if (System.getProperty("twinmark.regenerate") != null) {
                        Files.createDirectories(file.getParent());
                        Files.writeString(file, text);
                    }
                    assertTrue(
                            Files.exists(file) && Files.readString(file).equals(text),
                            file
                                    + " is stale. Run: mvn -q test -pl spec-model -Dtest=RulebookTest -Dtwinmark.regenerate");
                }));
    }
}
