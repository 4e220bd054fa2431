package dev.twinmark.equivalence.compare;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.Sample;
import dev.twinmark.equivalence.compare.Answers.Written;
import dev.twinmark.equivalence.generate.Samples;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparison notices a difference when there is one. The model is given one text and the fast parser another. */
class ComparisonTest {
    private static final List<Output> UNSAFE = List.of(Output.UNSAFE);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"*a*|_a_", "***|---", "- a|+ a", "1. a|1) a", "```|~~~", "'a  '|' a '", "[a]: b|[a]: c"})
    void noticesWhatOnlyTheTreeShows(String forModel, String forFast) {
        assertEquals("tree", differenceOf(forModel, forFast).aspect());
    }

    @Test
    void noticesADifferenceInEachOutput() {
        Answers right = Answers.of(Sample.of("a"), UNSAFE);
        Written was = right.written().get(0);
        assertEquals(
                List.of("HTML from a String", "HTML from bytes", "XML"),
                Stream.of(
                                new Written(was.output(), was.html() + "\n", was.htmlOfBytes(), was.xml()),
                                new Written(was.output(), was.html(), was.htmlOfBytes() + "\n", was.xml()),
                                new Written(was.output(), was.html(), was.htmlOfBytes(), was.xml() + "\n"))
                        .map(wrong -> new Answers("a", right.dialect(), right.tree(), List.of(wrong)))
                        .map(answers -> answers.firstDifference().orElseThrow().aspect())
                        .map(aspect -> aspect.substring(0, aspect.indexOf(" (")))
                        .toList());
    }

    @Test
    void aShapeHasEveryFieldOfEveryKindOfNode() {
        Set<Class<?>> unseen = Stream.of(Block.class, Inline.class)
                .flatMap(kind -> Stream.of(kind.getPermittedSubclasses()))
                .collect(Collectors.toCollection(HashSet::new));
        for (int i = 0; i < 5_000 && !unseen.isEmpty(); i++) {
            Sample sample = Samples.EXTENSIONS.generate(1, i);
            for (Node node :
                    Twin.model(sample.dialect()).parse(sample.markdown()).walk().toList()) {
                if (unseen.remove(node.getClass())) {
                    long fields = Stream.of(node.getClass().getRecordComponents())
                            .filter(field -> !Set.of("span", "rule", "source", "children")
                                    .contains(field.getName()))
                            .count();
                    assertTrue(ModelShapes.of(node).attributes().size() >= fields, node::toString);
                }
            }
        }
        assertEquals(Set.of(), unseen);
    }

    @Test
    void theReportShowsWhiteSpaceBothResultsAndTheRules() {
        Sample sample = Sample.of("#\ta b\r\n");
        String report = new Verdict.Disagreement(sample, differenceOf(sample.markdown(), "#\ta c\r\n")).report();
        String heading = Twin.model(sample.dialect())
                .parse(sample.markdown())
                .children()
                .get(0)
                .rule();
        for (String part : List.of("#→a·b␍⏎", "!     Text 2..5 \"a·b\"", "!     Text 2..5 \"a·c\"", heading)) {
            assertTrue(report.contains(part), report);
        }
    }

    @Test
    void theReportOnALongDocumentShowsOnlyThePlaceThatDiffers() {
        String filler = "text\n\n".repeat(200);
        Sample sample = Sample.of(filler + "one\n\n" + filler);
        String report =
                new Verdict.Disagreement(sample, differenceOf(sample.markdown(), filler + "two\n\n" + filler)).report();
        assertTrue(
                report.contains("one⏎")
                        && report.contains("\"two\"")
                        && report.lines().count() < 70,
                report);
    }

    @Test
    void aDocumentPastTheModelsLimitsIsNoAgreement() {
        assertInstanceOf(Verdict.Refusal.class, Equivalence.check(Sample.of(">".repeat(100_000))));
    }

    @Test
    void anUnknownReadingIsTheCallersError() {
        Sample sample = new Sample("a", Dialect.parse("setext-lines=none"));
        assertThrows(IllegalArgumentException.class, () -> Equivalence.check(sample));
    }

    @Test
    void loneSurrogatesStandForBytesThatAreNotUtf8() {
        assertArrayEquals(
                new byte[] {(byte) 0xFF, 'a', (byte) 0xED, (byte) 0xA0, (byte) 0x80},
                Bytes.of((char) 0xDCFF + "a" + (char) 0xD800));
    }

    @Test
    void everyCombinationOfOutputOptionsGetsItsTurn() {
        assertEquals(
                Set.copyOf(Output.ALL),
                LongStream.range(0, 500).mapToObj(Output::inTurn).collect(Collectors.toSet()));
    }

    private static Difference differenceOf(String forModel, String forFast) {
        Answers answers = Answers.of(Sample.of(forModel), UNSAFE);
        return new Answers(forFast, answers.dialect(), answers.tree(), answers.written())
                .firstDifference()
                .orElseThrow();
    }
}
