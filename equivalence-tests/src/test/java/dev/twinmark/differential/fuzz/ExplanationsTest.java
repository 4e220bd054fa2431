package dev.twinmark.differential.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.blame.Inquiry;
import dev.twinmark.differential.html.Comparison;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.options.Proposal;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExplanationsTest {
    private static final Oracle ORACLE = Oracle.commonMark();

    @Test
    void faultsThatLookUnrelatedAreOneFindingIfOneChangeGivesThemAll() {
        String rule = "indent = space{0,2}";
        Oracle subject = Oracle.of(Options.COMMONMARK.withProposal(new Proposal("test", rule)), Comparison.NORMALIZED);
        Ledger ledger = new Ledger("subject");
        for (String markdown : List.of("   #\n", "   >\n", "   ***\n")) {
            Discrepancy shown =
                    new Discrepancy(markdown, ORACLE.expected(markdown), new Outcome.Html(subject.expected(markdown)));
            ledger.close(Lead.of(shown, ORACLE), Specimen.of(shown, ORACLE));
        }
        assertEquals(3, ledger.findings().size());

        Inquiry inquiry = new Inquiry(ORACLE, markdown -> new Outcome.Html(subject.expected(markdown)), () -> false);
        ledger.explanations.find(ledger.fresh(), inquiry, () -> false);

        assertEquals(
                List.of(rule),
                ledger.findings().stream()
                        .map(finding ->
                                finding.diagnosis().change().orElseThrow().proposal())
                        .toList());
        assertEquals(2, ledger.findings().get(0).variants().size());
    }
}
