package dev.twinmark.differential.blame;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.html.Comparison;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.options.Proposal;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InquiryTest {
    private static final Oracle ORACLE = Oracle.commonMark();

    private static UnaryOperator<String> parserWith(String rules) {
        return Oracle.of(Options.COMMONMARK.withProposal(new Proposal("test", rules)), Comparison.NORMALIZED)::expected;
    }

    private static Diagnosis examine(String markdown, UnaryOperator<String> parser, boolean outOfTime) {
        Discrepancy discrepancy =
                new Discrepancy(markdown, ORACLE.expected(markdown), new Outcome.Html(parser.apply(markdown)));
        return new Inquiry(ORACLE, text -> new Outcome.Html(parser.apply(text)), () -> outOfTime).examine(discrepancy);
    }

    @Test
    void theChangeIsTheSubjectsOwnEvenInALongDocument() {
        String rule = "item.padding = space{1,3} !space";

        Diagnosis diagnosis =
                examine("Some *text*.\n\n".repeat(40) + "-    a\n  # b\n\nMore.\n", parserWith(rule), false);

        assertEquals("item.padding", diagnosis.rule().id());
        assertEquals(81, diagnosis.line());
        assertEquals(rule, diagnosis.change().orElseThrow().proposal());
        assertTrue(diagnosis.change().orElseThrow().isGeneral());
    }

    /** Three faults of marked's, in a parser that has no other. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '<p\\n\\na\\n' | '<p\\n\\na\\n'                                        | html.block
            '> \\t-\\n'    | '<blockquote><pre><code>-\\n</code></pre></blockquote>' | line.split-tab
            '# \u00A0\\n'  | '<h1></h1>'                                           | atx.heading
            """)
    void aFaultInOneDocumentNamesItsRuleAndIsNotCalledGeneral(String written, String html, String rule) {
        String markdown = written.translateEscapes();

        Diagnosis diagnosis = examine(
                markdown, text -> text.equals(markdown) ? html.translateEscapes() : ORACLE.expected(text), false);

        Change change = diagnosis.change().orElseThrow();
        assertEquals(rule, diagnosis.rule().id());
        assertTrue(Comparison.NORMALIZED.same(
                html.translateEscapes(), parserWith(change.proposal()).apply(markdown)));
        assertFalse(change.isGeneral());
    }

    @Test
    void withoutTimeTheFirstDiagnosisStands() {
        Diagnosis diagnosis = examine("a  \nb\n", parserWith("break.spaces = never"), true);

        assertEquals("break.spaces", diagnosis.rule().id());
        assertEquals(Optional.empty(), diagnosis.change());
    }
}
