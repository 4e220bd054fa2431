package dev.twinmark.differential.blame;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.html.Difference;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.Layer;
import dev.twinmark.model.catalogue.RuleEntry;
import dev.twinmark.model.catalogue.Ruling;
import dev.twinmark.model.trace.Reliance;
import dev.twinmark.model.trace.Trace;
import dev.twinmark.model.tree.LineMap;
import dev.twinmark.model.write.HtmlOptions;
import dev.twinmark.model.write.MappedHtml;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a discrepancy comes down to.
 *
 * @param ruling the ruling that excuses the subject, if the verdict is {@link Verdict#RULING}
 * @param line the line of the source at the first difference, from 1
 * @param symptom how the subject's answer departs, in terms that do not depend on the document's words
 * @param change what the subject acts as if the grammar said, if an {@link Inquiry} has found that
 */
public record Diagnosis(
        RuleEntry rule, Verdict verdict, Optional<Ruling> ruling, int line, String symptom, Optional<Change> change) {

    /** A first diagnosis, which goes by the trace alone. */
    public Diagnosis(RuleEntry rule, Verdict verdict, Optional<Ruling> ruling, int line, String symptom) {
        this(rule, verdict, ruling, line, symptom, Optional.empty());
    }

    /** A ruling on other rules keeps its own, and then only a general change is more than a coincidence. */
    Diagnosis explained(RuleEntry changed, Change how) {
        if (ruling.filter(relied -> !relied.rules().contains(changed.id())).isPresent()) {
            return new Diagnosis(
                    rule, verdict, ruling, line, symptom, Optional.of(how).filter(Change::isGeneral));
        }
        return new Diagnosis(
                changed, ruling.isPresent() ? verdict : verdictOn(changed), ruling, line, symptom, Optional.of(how));
    }

    private static Verdict verdictOn(RuleEntry rule) {
        return rule.layer() == Layer.EXTENSION ? Verdict.EXTENSION : Verdict.SPECIFICATION;
    }

    /** Looks at the first difference only, since the document may hold anything else besides. */
    public static Diagnosis of(Discrepancy discrepancy, Oracle oracle) {
        return of(discrepancy, oracle, false);
    }

    /** Takes the whole document for evidence, since nothing in it could be left out. */
    public static Diagnosis ofShrunk(Discrepancy discrepancy, Oracle oracle) {
        return of(discrepancy, oracle, true);
    }

    /** Those of the rulings relied on where the specification is silent. */
    public static Stream<Ruling> silentRulings(List<Reliance> reliances) {
        return reliances.stream()
                .flatMap(reliance -> Catalogue.ruling(reliance.ruling()).stream())
                .filter(ruling -> ruling.status() == Ruling.Status.SPEC_SILENT);
    }

    /** The rule that a shrunk document is about. */
    public static RuleEntry mainRule(Trace trace) {
        return mainRule(trace, Oracle.commonMark());
    }

    /** The same for a trace of this oracle, which may have proposed rules. */
    public static RuleEntry mainRule(Trace trace, Oracle oracle) {
        return entry(
                Attribution.ofInput(trace.document().source()).orElseGet(() -> Attribution.ofDocument(trace)), oracle);
    }

    private static Diagnosis of(Discrepancy discrepancy, Oracle oracle, boolean shrunk) {
        Trace trace = oracle.model().trace(discrepancy.markdown());
        MappedHtml html = oracle.model().toMappedHtml(trace.document(), HtmlOptions.UNSAFE);
        Optional<Difference> found = discrepancy.actual() instanceof Outcome.Html actual
                ? oracle.comparison().difference(html.html(), actual.text())
                : Optional.empty();
        if (found.isEmpty()) {
            return new Diagnosis(mainRule(trace, oracle), Verdict.FAILURE, Optional.empty(), 1, discrepancy.kind());
        }
        Difference difference = found.get();
        Symptom symptom = Symptom.of(difference);
        Scene scene = Scene.at(symptom.offset(difference, html.html()), html, trace, shrunk);
        int line = new LineMap(discrepancy.markdown()).line(scene.position());
        if (difference.spellingOnly()) {
            return new Diagnosis(
                    entry(scene.node().rule(), oracle), Verdict.SPELLING, Optional.empty(), line, symptom.shape());
        }
        String blamed = shrunk ? Attribution.ofShrunk(symptom, scene) : Attribution.of(symptom, scene);
        Oracle plain = Oracle.of(oracle.model().options().withoutProposals(), oracle.comparison());
        if (!oracle.model().options().proposals().isEmpty()
                && plain.accepts(plain.expected(discrepancy.markdown()), discrepancy.actual())) {
            String made = scene.node().rule();
            return new Diagnosis(
                    entry(Catalogue.rule(made).isEmpty() ? made : blamed, oracle),
                    Verdict.PROPOSAL,
                    Optional.empty(),
                    line,
                    symptom.shape());
        }
        List<Ruling> rulings = Stream.concat(silentRulings(scene.reliances()), HtmlForm.behind(symptom, scene).stream())
                .toList();
        Optional<Ruling> ruling = rulings.stream()
                .filter(candidate -> candidate.rules().contains(blamed))
                .findFirst()
                .or(() -> rulings.stream().findFirst());
        RuleEntry rule = entry(
                ruling.filter(chosen -> !chosen.rules().contains(blamed))
                        .flatMap(chosen -> chosen.rules().stream().findFirst())
                        .orElse(blamed),
                oracle);
        Verdict verdict = ruling.isPresent() ? Verdict.RULING : verdictOn(rule);
        return new Diagnosis(rule, verdict, ruling, line, symptom.shape());
    }

    static RuleEntry entry(String id, Oracle oracle) {
        return Catalogue.rule(id, oracle.model().options(), oracle.model().grammar())
                .orElseThrow();
    }
}
