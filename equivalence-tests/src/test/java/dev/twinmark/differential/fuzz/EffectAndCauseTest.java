package dev.twinmark.differential.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.subject.Outcome;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EffectAndCauseTest {
    private static final Oracle ORACLE = Oracle.commonMark();

    private static Discrepancy answer(String markdown, String html) {
        return new Discrepancy(markdown, ORACLE.expected(markdown), new Outcome.Html(html));
    }

    private static List<String> findings(Discrepancy... shrunk) {
        Ledger ledger = new Ledger("subject");
        for (Discrepancy discrepancy : shrunk) {
            ledger.close(Lead.of(discrepancy, ORACLE), Specimen.of(discrepancy, ORACLE));
        }
        return ledger.findings().stream()
                .map(finding -> finding.example().markdown())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TEXT      | *a*            | <p>*a*</p>
            TEXT      | a\\nb          | <p>ab</p>
            STRUCTURE | # a            | <p>a</p>
            STRUCTURE | *a* b          | <p><em>a b</em></p>
            STRUCTURE | - a\\n- b      | <ul><li>a</li></ul><ul><li>b</li></ul>
            ATTRIBUTE | [a](b)         | <p><a href="c">a</a></p>
            LAYOUT    | - a\\n\\n- b   | <ul><li>a</li><li>b</li></ul>
            LAYOUT    | ```\\n a\\n``` | <pre><code>a</code></pre>
            LAYOUT    | \\f            | ''
            """)
    void anEffectIsWhatAReaderWouldSee(Effect effect, String markdown, String html) {
        assertEquals(effect, Effect.of(answer(markdown.translateEscapes(), html)));
    }

    @Test
    void theMostVisibleFindingComesFirst() {
        assertEquals(
                List.of("*.**a*a\n", "[](a \"a\")\n", "a \n"),
                findings(
                        answer("a \n", "<p>a </p>\n"),
                        answer("[](a \"a\")\n", "<p><a href=\"a\"></a></p>\n"),
                        answer("*.**a*a\n", "<p>*.**a*a</p>\n")));
    }

    @Test
    void aLoneCarriageReturnIsOneFaultWhateverItSpoils() {
        assertEquals(
                List.of("\r-\n"),
                findings(
                        answer("\r-\n", "<p>-</p>\n"),
                        answer("\r>\n", "<p>&gt;</p>\n"),
                        answer("#\ra\n", "<p>#\ra</p>\n"),
                        answer("a \ra\n", "<p>a \ra</p>\n")));
    }

    @Test
    void aCharacterThatTwoRulesMistakeDifferentlyIsTwoFaults() {
        assertEquals(
                2,
                findings(answer("\u0001_a_\n", "<p>\u0001<em>a</em></p>\n"), answer("[a]:\u0001\n", ""))
                        .size());
    }
}
