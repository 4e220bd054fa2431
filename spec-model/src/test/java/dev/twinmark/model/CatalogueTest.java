package dev.twinmark.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.Example;
import dev.twinmark.model.catalogue.RuleEntry;
import dev.twinmark.model.dialect.Dialects;
import dev.twinmark.model.trace.Decision;
import dev.twinmark.model.trace.Match;
import dev.twinmark.model.trace.Trace;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.write.HtmlOptions;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class CatalogueTest {

    @TestFactory
    Stream<DynamicTest> everyRuleFiresOnItsMatchingExamples() {
        return Catalogue.rules().stream()
                .map(rule -> dynamicTest(rule.id(), () -> check(rule.id(), rule.matches(), Trace::fired)));
    }

    @TestFactory
    Stream<DynamicTest> everyRuleNarrowlyMissesOnItsOtherExamples() {
        return Catalogue.rules().stream()
                .map(rule -> dynamicTest(rule.id(), () -> check(rule.id(), rule.nearMisses(), Trace::nearMisses)));
    }

    private static void check(String id, List<Example> examples, Function<Trace, List<Match>> reported) {
        assertFalse(examples.isEmpty(), id + " has no example");
        for (Example example : examples) {
            assertTrue(
                    reported.apply(traced(example)).stream()
                            .anyMatch(match -> match.rule().equals(id)),
                    id + " is not reported for " + example);
        }
    }

    @TestFactory
    Stream<DynamicTest> everyRulingIsReliedOnByItsExample() {
        return Catalogue.rulings().stream()
                .map(ruling -> dynamicTest(ruling.id(), () -> {
                    assertTrue(
                            traced(ruling.example()).rulings().stream()
                                    .anyMatch(reliance -> reliance.ruling().equals(ruling.id())),
                            ruling.id());
                    assertFalse(ruling.question().isEmpty()
                            || ruling.answer().isEmpty()
                            || ruling.reason().isEmpty()
                            || ruling.rules().isEmpty());
                    ruling.rules().forEach(id -> assertTrue(Catalogue.rule(id).isPresent(), id));
                }));
    }

    /** The trace of an example, after checking its HTML and that the catalogue has everything that it names. */
    private static Trace traced(Example example) {
        Model model = Model.of(example.options());
        Trace trace = model.trace(example.markdown());
        assertEquals(example.html(), model.toHtml(trace.document(), HtmlOptions.UNSAFE), example.markdown());
        Stream.concat(
                        trace.document().walk().map(Node::rule),
                        trace.decisions().stream().map(Decision::rule))
                .forEach(id -> assertTrue(Catalogue.rule(id).isPresent(), id));
        trace.rulings()
                .forEach(reliance ->
                        assertTrue(Catalogue.ruling(reliance.ruling()).isPresent(), reliance.ruling()));
        return trace;
    }

    @Test
    void listsEveryRuleThatATraceReportsAndFindsTheHelpersToo() {
        Set<String> listed = Catalogue.rules().stream().map(RuleEntry::id).collect(Collectors.toSet());
        Dialects.everyOverlay().stream()
                .flatMap(overlay -> overlay.rules().stream())
                .forEach(rule -> {
                    assertEquals(!rule.helper(), listed.contains(rule.id()), rule.id());
                    assertTrue(Catalogue.rule(rule.id()).orElseThrow().source().startsWith(rule.id()), rule.id());
                });
    }
}
