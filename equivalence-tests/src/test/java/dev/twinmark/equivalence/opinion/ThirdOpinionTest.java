package dev.twinmark.equivalence.opinion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.twinmark.equivalence.Sample;
import dev.twinmark.equivalence.Visible;
import dev.twinmark.equivalence.compare.Output;
import dev.twinmark.equivalence.compare.Twin;
import dev.twinmark.equivalence.generate.Documents;
import dev.twinmark.equivalence.shrink.Shrinker;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Both of our parsers could be wrong in the same way, so commonmark-java reads the generated documents too. */
class ThirdOpinionTest {
    private static final int DOCUMENTS = Integer.getInteger("twinmark.opinions", 8_000);
    private static final Parser PARSER = Parser.builder().build();
    private static final HtmlRenderer RENDERER =
            HtmlRenderer.builder().percentEncodeUrls(true).build();

    @ParameterizedTest
    @EnumSource
    void eachKnownDifferenceIsAsRecorded(KnownDifference kind) {
        for (Twin twin : Twin.values()) {
            assertEquals(kind.ours, twin.html(Sample.of(kind.example), Output.UNSAFE), twin.name());
        }
        assertEquals(kind.theirs, theirs(kind.example));
        assertNotEquals(kind.ours, kind.theirs);
        assertEquals(Optional.of(kind), KnownDifference.of(kind.example));
    }

    @Test
    void everyDifferenceShrinksToAKnownKind() {
        Map<KnownDifference, Integer> known = new EnumMap<>(KnownDifference.class);
        Set<String> unknown = new TreeSet<>();
        for (int i = 0; i < DOCUMENTS; i++) {
            String document = Documents.core().generate(1, i);
            if (differs(document)) {
                String shrunk = Shrinker.shrink(document, ThirdOpinionTest::differs, Instant.MAX);
                KnownDifference.of(shrunk)
                        .ifPresentOrElse(
                                kind -> known.merge(kind, 1, Integer::sum), () -> unknown.add(describe(shrunk)));
            }
        }
        if (System.getProperty("twinmark.opinions") != null) {
            known.forEach((kind, count) -> System.out.println(count + " " + kind.cause + " " + kind));
        }
        assertEquals("", String.join("\n", unknown));
    }

    private static boolean differs(String markdown) {
        return !ours(markdown).equals(theirs(markdown));
    }

    private static String describe(String markdown) {
        return Visible.line(markdown) + "  ours " + Visible.line(ours(markdown)) + "  theirs "
                + Visible.line(theirs(markdown));
    }

    private static String ours(String markdown) {
        return Twin.FAST.html(Sample.of(markdown), Output.UNSAFE);
    }

    private static String theirs(String markdown) {
        return RENDERER.render(PARSER.parse(markdown));
    }
}
