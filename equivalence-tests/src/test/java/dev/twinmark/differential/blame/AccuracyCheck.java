package dev.twinmark.differential.blame;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.mutant.Census;
import dev.twinmark.differential.mutant.Exam;
import dev.twinmark.differential.mutant.Mutant;
import dev.twinmark.differential.mutant.Witnesses;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.equivalence.Visible;
import dev.twinmark.model.catalogue.Catalogue;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Measures blame on subjects whose fault is known: the grammar's own mutants. Its name keeps it out of the ordinary test run. */
class AccuracyCheck {
    private static final Oracle ORACLE = Oracle.commonMark();

    /** One mutant, a shrunk document that it gets wrong, and three diagnoses of that. */
    private record Case(Mutant mutant, String markdown, Diagnosis byTrace, Diagnosis searched, Diagnosis withheld) {

        /** The changed rule, or for a helper the nearest others that use it; and a rule whose call was taken out. */
        List<String> right() {
            return Stream.concat(
                            Census.MUTANTS.calls().owners(mutant.rule().id()).stream(), mutant.edit().about().stream())
                    .toList();
        }

        boolean namesRule(Diagnosis diagnosis) {
            return right().contains(diagnosis.rule().id());
        }

        boolean namesSection(Diagnosis diagnosis) {
            return right().stream()
                    .anyMatch(id -> Catalogue.rule(id)
                            .orElseThrow()
                            .section()
                            .equals(diagnosis.rule().section()));
        }

        boolean changesRule(Diagnosis diagnosis) {
            return diagnosis
                    .change()
                    .map(Change::rule)
                    .equals(Optional.of(mutant.rule().id()));
        }
    }

    @Test
    void theRightRuleIsNamed() {
        List<Exam> sources = List.of(Witnesses.generated(Census.MUTANTS), new Exam(Census.MUTANTS, Census.suite()));
        List<Mutant> sample =
                Census.sample(Long.getLong("twinmark.seed", 1), Integer.getInteger("twinmark.blame", 250));
        List<Case> cases = new ArrayList<>();
        for (Mutant mutant : sample) {
            sources.stream()
                    .flatMap(exam ->
                            exam.slips(mutant).filter(slip -> slip.actual().isPresent()).findFirst().stream())
                    .findFirst()
                    .map(slip -> Witnesses.shrunk(
                            slip.markdown(),
                            text -> Witnesses.tells(mutant, text)
                                    && mutant.html(text).isPresent()))
                    .ifPresent(markdown -> cases.add(examined(mutant, markdown)));
            mutant.release();
        }

        System.out.println(cases.size() + " of " + sample.size() + " mutants gave wrong HTML.\n");
        System.out.println(
                "| Diagnosis | Right rule | Right section | The printed change is of the mutated rule |\n|---|--:|--:|--:|");
        printRow("By the trace alone", cases, Case::byTrace);
        printRow("With the search", cases, Case::searched);
        printRow("With the subject's own mutant withheld", cases, Case::withheld);
        assertTrue(share(cases, one -> one.namesRule(one.searched())) >= 95);
    }

    private static Case examined(Mutant mutant, String markdown) {
        Function<String, Outcome> subject = text -> mutant.html(text)
                .<Outcome>map(Outcome.Html::new)
                .orElse(new Outcome.Failure(Outcome.Kind.CRASH, "not covered"));
        Discrepancy discrepancy = new Discrepancy(markdown, ORACLE.expected(markdown), subject.apply(markdown));
        Diagnosis first = Diagnosis.ofShrunk(discrepancy, ORACLE);
        Case one = new Case(
                mutant,
                markdown,
                first,
                new Inquiry(ORACLE, subject, () -> false).examine(discrepancy, first),
                new Inquiry(ORACLE, subject, () -> false, other -> !other.rule().equals(mutant.rule()))
                        .examine(discrepancy, first));
        if (!one.namesRule(one.searched())) {
            System.out.println(
                    one.searched().rule().id() + " was named for " + Visible.line(markdown) + " of " + mutant);
        }
        return one;
    }

    private static void printRow(String title, List<Case> cases, Function<Case, Diagnosis> which) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f%% | %.1f%% | %.1f%% |%n",
                title,
                share(cases, one -> one.namesRule(which.apply(one))),
                share(cases, one -> one.namesSection(which.apply(one))),
                share(cases, one -> one.changesRule(which.apply(one))));
    }

    private static double share(List<Case> cases, Predicate<Case> test) {
        return 100.0 * cases.stream().filter(test).count() / cases.size();
    }
}
