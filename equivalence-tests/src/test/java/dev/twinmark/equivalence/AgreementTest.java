package dev.twinmark.equivalence;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.fail;

import dev.twinmark.equivalence.compare.Equivalence;
import dev.twinmark.equivalence.compare.Output;
import dev.twinmark.equivalence.compare.Verdict;
import dev.twinmark.equivalence.generate.Documents;
import dev.twinmark.equivalence.generate.Family;
import dev.twinmark.equivalence.generate.Samples;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

/** The fast parser does what the model says, on generated documents. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class AgreementTest {
    @Property(seed = "1", tries = 20_000)
    void parsersAgreeOnCommonMark(@ForAll("plain") Sample sample, @ForAll("outputs") Output output) {
        assertAgree(sample, List.of(output));
    }

    @Property(seed = "2", tries = 6_000)
    void parsersAgreeUnderRandomReadings(@ForAll("readings") Sample sample, @ForAll("outputs") Output output) {
        assertAgree(sample, List.of(output));
    }

    @Property(seed = "3", tries = 8_000)
    void parsersAgreeWithRandomExtensions(@ForAll("extensions") Sample sample, @ForAll("outputs") Output output) {
        assertAgree(sample, List.of(output));
    }

    @Property(seed = "4", tries = 4_000)
    void parsersAgreeWhereReadingsMeetExtensions(@ForAll("both") Sample sample, @ForAll("outputs") Output output) {
        assertAgree(sample, List.of(output));
    }

    @Property(seed = "5", tries = 12)
    void parsersAgreeOnHugeDocuments(@ForAll("huge") String markdown, @ForAll("outputs") Output output) {
        assertAgree(Sample.of(markdown), List.of(output));
    }

    /** A refusal by the model is a failure too: these documents are meant to be within its limits. */
    static void assertAgree(Sample sample, List<Output> outputs) {
        Verdict verdict = Equivalence.check(sample, outputs);
        if (verdict instanceof Verdict.Disagreement disagreement) {
            fail(disagreement.report());
        }
        assertInstanceOf(Verdict.Agreement.class, verdict, () -> verdict + " for " + sample);
    }

    @Provide
    Arbitrary<Sample> plain() {
        return Samples.DEFAULT.arbitrary();
    }

    @Provide
    Arbitrary<Sample> readings() {
        return Samples.READINGS.arbitrary();
    }

    @Provide
    Arbitrary<Sample> extensions() {
        return Samples.EXTENSIONS.arbitrary();
    }

    @Provide
    Arbitrary<Sample> both() {
        return Samples.BOTH.arbitrary();
    }

    @Provide
    Arbitrary<String> huge() {
        return Documents.core().only(Family.HUGE).arbitrary();
    }

    @Provide
    Arbitrary<Output> outputs() {
        return Arbitraries.of(Output.ALL);
    }
}
