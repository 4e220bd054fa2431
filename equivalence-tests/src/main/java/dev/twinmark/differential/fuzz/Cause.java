package dev.twinmark.differential.fuzz;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.blame.Diagnosis;
import dev.twinmark.differential.blame.Trait;
import dev.twinmark.differential.blame.Verdict;
import dev.twinmark.model.catalogue.Ruling;
import java.util.Collections;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a shrunk document tells of the fault behind it. A subject's code cannot be seen, so whether two documents show one
 * fault is a judgement. {@link #sameFault} is the quick one, which steers the search; {@link Explanations} has the last word.
 *
 * @param ruling the id of the ruling that excuses the subject, or nothing
 * @param report for a failure, what the subject said, without the numbers that vary with the document
 */
record Cause(
        Verdict verdict,
        String rule,
        String ruling,
        String symptom,
        String report,
        boolean isLong,
        Set<Trait> traits,
        Set<String> misreadings,
        Ingredients characters,
        Ingredients roles,
        Ingredients constructs) {

    /** A shrunk document of this length is about a limit, and it hardly matters what it is filled with. */
    private static final int LONG = 100;

    private static final Pattern NAMES_AN_ERROR = Pattern.compile("Exception|Error|panic|[Aa]ssert");
    private static final Pattern VARYING_NUMBER = Pattern.compile("(?<!line |status |:|\\d)\\d+");

    /** A tag that has another name or other attributes, or is gone; not a paragraph in place of a construct. */
    private static final Pattern CHANGED_TAG = Pattern.compile("(?!.*(text|markup|<p>|block|whitespace)).*");

    static Cause of(Discrepancy discrepancy, Diagnosis diagnosis, Oracle oracle) {
        String markdown = discrepancy.markdown();
        return new Cause(
                diagnosis.verdict(),
                diagnosis.rule().id(),
                diagnosis.ruling().map(Ruling::id).orElse(""),
                diagnosis.symptom(),
                report(discrepancy),
                markdown.length() > LONG,
                Trait.in(markdown),
                Misreadings.of(discrepancy, diagnosis.rule().id(), oracle),
                Ingredients.characters(markdown),
                Ingredients.roles(markdown),
                Ingredients.constructs(oracle.model().parse(markdown)));
    }

    private static String report(Discrepancy discrepancy) {
        String text = discrepancy.actual().text();
        return switch (discrepancy.kind()) {
            case "crash" -> VARYING_NUMBER.matcher(text).replaceAll("");
            case "garbage" -> text.lines().findFirst().orElse("");
            default -> "";
        };
    }

    boolean isInRawHtml() {
        return rule.startsWith("html.") || rule.startsWith("tag.");
    }

    boolean sameFault(Cause other) {
        if (verdict != other.verdict) {
            return false;
        }
        return switch (verdict) {
            case FAILURE -> symptom.equals(other.symptom) && sameFailure(other);
            case SPELLING -> symptom.equals(other.symptom);
            case RULING -> ruling.equals(other.ruling);
            case SPECIFICATION, EXTENSION, PROPOSAL ->
                sharesMisreading(other) || explains(other) || other.explains(this);
        };
    }

    boolean sharesMisreading(Cause other) {
        return !Collections.disjoint(misreadings, other.misreadings);
    }

    private boolean sameFailure(Cause other) {
        return report.equals(other.report)
                && (NAMES_AN_ERROR.matcher(report).find()
                        || characters.areAmong(other.characters)
                        || other.characters.areAmong(characters)
                        || (rule.equals(other.rule) && !constructs.isEmpty() && traits.equals(other.traits)));
    }

    private boolean explains(Cause other) {
        return symptom.equals(other.symptom) ? explainsSameSymptom(other) : explainsByUnusualCharacter(other);
    }

    private boolean explainsSameSymptom(Cause other) {
        boolean sameRule = rule.equals(other.rule);
        boolean sameTraits = traits.equals(other.traits);
        boolean sameTagInRawHtml =
                other.isInRawHtml() && CHANGED_TAG.matcher(symptom).matches();
        return (sameRule && sameTraits && (roles.areAmong(other.roles) || roles.resemble(other.roles)))
                || (sameTraits && characters.areAmong(other.characters))
                || (sameTraits && symptom.startsWith("whitespace"))
                || (sameRule && isLong && other.isLong)
                || sameTagInRawHtml
                || explainsByUnusualCharacter(other);
    }

    /** The same unusual character is needed in the same constructs, and only the consequences differ. */
    private boolean explainsByUnusualCharacter(Cause other) {
        return !traits.isEmpty()
                && traits.equals(other.traits)
                && !constructs.isEmpty()
                && constructs.areAmong(other.constructs);
    }
}
