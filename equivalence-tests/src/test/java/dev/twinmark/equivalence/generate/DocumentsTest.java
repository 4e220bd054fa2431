package dev.twinmark.equivalence.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.Sample;
import dev.twinmark.equivalence.Syntax;
import dev.twinmark.equivalence.compare.Output;
import dev.twinmark.equivalence.compare.Twin;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
    private static final List<String> SERIES = first(5_000, Documents.core(), 7).toList();

    @Test
    void aSeedGivesTheSameDocumentsOnAnyNumberOfThreads() {
        assertEquals(SERIES, first(5_000, Documents.core(), 7).parallel().toList());
        assertNotEquals(SERIES, first(5_000, Documents.core(), 8).toList());
    }

    @Test
    void fewDocumentsRepeat() {
        assertTrue(Set.copyOf(SERIES).size() > 0.97 * SERIES.size());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(?m)^\t",
                "(?m)^.\t",
                "(?m)^..\t",
                "(?m)^...\t",
                "\r\n",
                "\r[^\n]",
                "\\x00",
                "\\A\\uFEFF",
                "\\u00A0",
                "\\x{1D11E}",
                "\\p{Cs}",
                "[^\r\n]\\z",
                "(?s)\\A.{1000}"
            })
    void awkwardInputOccurs(String pattern) {
        assertTrue(SERIES.stream().anyMatch(Pattern.compile(pattern).asPredicate()));
    }

    @ParameterizedTest
    @EnumSource
    void documentsAimedAtAnExtensionOftenDependOnIt(Syntax syntax) {
        Documents documents = Documents.core().aimedAt(Set.of(syntax)).only(Family.EXTENSIONS);
        assertOftenDependsOn(new Dialect(Map.of(), Set.of(syntax)), documents, 25);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "setext-lines=single", "setext-lines=last", "setext-precedence=in-item", "setext-precedence=numbered",
                "setext-precedence=any", "underline-min=3", "break-interrupts=no", "definition-title=absorb",
                "definition-title=absorb-blank", "title-backslash=dropped"
            })
    void disputedDocumentsOftenDependOnEachReading(String reading) {
        Documents documents =
                Documents.core().only(Family.UNDERLINED_BLOCK_STARTS, Family.MULTI_LINE_HEADINGS, Family.BROKEN_TITLES);
        assertOftenDependsOn(Dialect.parse(reading), documents, 1);
    }

    @Test
    void aBoundHasEverySequenceOnceInEachDialect() {
        Dialect smart = Dialect.parse("smart");
        Bound bound = new Bound("test", "<", List.of("a", "b"), 2, ">", List.of(Dialect.COMMONMARK, smart));
        assertEquals(
                Stream.of("<>", "<a>", "<b>", "<aa>", "<ba>", "<ab>", "<bb>")
                        .flatMap(text -> Stream.of(Sample.of(text), new Sample(text, smart)))
                        .toList(),
                LongStream.range(0, bound.count()).mapToObj(bound::get).toList());
    }

    private static void assertOftenDependsOn(Dialect dialect, Documents documents, int leastPercent) {
        long changed = first(1_000, documents, 1)
                .filter(text -> !Twin.FAST
                        .html(new Sample(text, dialect), Output.UNSAFE)
                        .equals(Twin.FAST.html(Sample.of(text), Output.UNSAFE)))
                .count();
        assertTrue(changed >= leastPercent * 10L, changed + " of 1000 depend on " + dialect);
    }

    private static Stream<String> first(int count, Documents documents, long seed) {
        return LongStream.range(0, count).mapToObj(index -> documents.generate(seed, index));
    }
}
