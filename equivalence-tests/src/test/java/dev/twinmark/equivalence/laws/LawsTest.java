package dev.twinmark.equivalence.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.compare.Parser;
import dev.twinmark.equivalence.compare.Twin;
import dev.twinmark.equivalence.generate.Samples;
import dev.twinmark.equivalence.laws.EmphasisRelation.Span;
import dev.twinmark.model.Model;
import dev.twinmark.model.options.Options;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class LawsTest {
    private static final int DIALECTS = 48;
    private static final int DOCUMENTS = Integer.getInteger("twinmark.laws.documents", 25);
    private static final int LENGTH = Integer.getInteger("twinmark.laws.length", 6);

    /** For each law, a way to misread a document that the law must notice. */
    private static final Map<String, UnaryOperator<String>> FAULTS = Map.ofEntries(
            fault("line.any-ending", "\r", " "),
            fault("line.last-ending", "[^\n]\\z", ""),
            fault("span.nesting", "\n\\z", ""),
            fault("heading.underlined-text", "(?m)^=$", "a"),
            fault("heading.underlined-any", "(?m)^--$", "-"),
            fault("quote.basic", "^   >", "    >"),
            fault("quote.tabs", "> \t", ">  "),
            fault("quote.laziness", "(?m)^(>.*\n)(\\w)", "$1\n$2"),
            fault("quote.consecutiveness", "\n> ", "\n\n>"),
            fault("item.basic", "^(\\d{9})", "0$1"),
            fault("item.tabs", "\n    \t", "\n     "),
            fault("item.interruption", "\n2\\)", "\n1)"),
            fault("item.code-start", "^([-+*]) {5}", "$1    "),
            fault("item.blank-start", "^([-+*])\n", "$1\n\n"),
            fault("item.indentation", "^   ([-+*])", "    $1"),
            fault("item.laziness", "\\A(\\d+[.)] .*\n)(\\w)", "$1\n$2"),
            fault("item.nothing-else", "(?m)^-\\S", "- "),
            fault("emphasis.rules", "_", "*"),
            fault("emphasis.grouping", "`", "."));

    private static Map.Entry<String, UnaryOperator<String>> fault(String law, String pattern, String replacement) {
        return Map.entry(law, markdown -> markdown.replaceAll(pattern, replacement));
    }

    @TestFactory
    Stream<DynamicTest> bothParsersKeepEveryLawInAnyDialect() {
        return Laws.all().stream()
                .flatMap(law -> Stream.of(Twin.values())
                        .map(twin -> dynamicTest(law + " " + twin, () -> {
                            int cases = IntStream.range(0, DIALECTS)
                                    .map(turn -> casesKept(law, twin, turn))
                                    .sum();
                            assertTrue(cases >= 100, "only " + cases + " documents met the side conditions");
                        })));
    }

    /** The first turn is plain CommonMark, and has the long enumeration. */
    private static int casesKept(Law law, Twin twin, int turn) {
        Dialect dialect = turn % 12 == 11
                ? Dialect.parse("setext-precedence=any")
                : Samples.inTurn(turn).generate(11, turn).dialect();
        Law.Result result = law.check(
                Parser.of(twin, dialect), new Effort(turn, DOCUMENTS, Integer.MAX_VALUE, turn == 0 ? LENGTH : 2));
        result.counterExample().ifPresent(broken -> fail(law.sentence() + "\ndialect:  " + dialect + "\n" + broken));
        return result.cases();
    }

    @TestFactory
    Stream<DynamicTest> everyLawNoticesAFaultAndShrinksIt() {
        return Laws.all().stream()
                .map(law -> dynamicTest(law.id(), () -> {
                    CounterExample found = withFault(law).orElseThrow();
                    assertTrue(found.markdown().length() <= 25, found::toString);
                }));
    }

    @Test
    void aCounterExampleShowsTheDocumentAndBothResults() {
        assertEquals("""
                document: ···>·
                from:    \s
                expected: BlockQuote
                actual:   CodeBlock "" "" ">·⏎\"""", withFault(law("quote.basic")).orElseThrow().toString());
    }

    @Test
    void aModelIsCheckedWithItsOwnSettings() {
        Law law = law("heading.underlined-any");
        Model any = Model.of(Options.COMMONMARK.with("setext-precedence=any"));
        assertEquals(0, law.check(Parser.of(Model.commonMark()), Effort.QUICK).cases());
        assertTrue(law.check(Parser.of(any), new Effort(1, 10, 120, 0)).cases() > 0);
        assertEquals(Optional.empty(), law.check(any));
    }

    @Test
    void rule14PutsEmphasisOutsideWhateverLiesWithin() {
        assertEquals(
                List.of(List.of(new Span(0, 9, 1), new Span(1, 8, 2), new Span(3, 6, 1))),
                EmphasisRelation.parsesOf("***_a_***"));
    }

    @Test
    void everyNumberedRuleOfContainersAndEmphasisIsCited() {
        List<String> cited =
                Laws.all().stream().flatMap(law -> law.citations().stream()).toList();
        Map.of("5.1", 3, "5.2", 6, "6.2", 17)
                .forEach((section, rules) -> IntStream.rangeClosed(1, rules)
                        .mapToObj(number -> section + " rule " + number)
                        .forEach(citation -> assertTrue(cited.contains(citation), citation)));
    }

    private static Law law(String id) {
        return Laws.all().stream()
                .filter(law -> law.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static Optional<CounterExample> withFault(Law law) {
        Dialect dialect = law.id().endsWith("-any") ? Dialect.parse("setext-precedence=any") : Dialect.COMMONMARK;
        Parser sound = Parser.of(Twin.FAST, dialect);
        UnaryOperator<String> fault = FAULTS.get(law.id());
        Parser faulty = new Parser(
                dialect,
                markdown -> sound.tree(fault.apply(markdown)),
                (markdown, output) -> sound.html(fault.apply(markdown), output));
        return law.check(faulty, Effort.QUICK).counterExample();
    }
}
