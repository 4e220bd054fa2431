package dev.twinmark.differential.mutant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.equivalence.generate.Documents;
import dev.twinmark.equivalence.generate.Family;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The exported suite notices each of a slice of the mutants, or {@code survivors.txt} says why not. */
class MutationScoreTest {
    private static final int SLICE = 60;

    @Test
    void theSuiteNoticesASliceOfTheMutants() {
        Exam suite = new Exam(Census.MUTANTS, Census.suite());
        Map<String, String> listed = Census.survivors();

        assertEquals(
                List.of(),
                Census.sample(1, SLICE).stream()
                        .filter(mutant -> !listed.containsKey(mutant.toString()) && !suite.notices(mutant))
                        .toList());
    }

    @Test
    void aMutantThatADocumentDoesNotReachReadsItAsTheModelDoes() {
        List<Mutant> slice = Census.sample(1, SLICE);
        int skipped = 0;
        for (int number = 0; number < 20; number++) {
            String markdown =
                    Documents.core().only(Family.BLOCKS, Family.TOKEN_SOUP).generate(1, number);
            Reach reach = Census.MUTANTS.reach(markdown);
            for (Mutant mutant :
                    slice.stream().filter(one -> !one.mayChange(reach)).toList()) {
                assertFalse(Witnesses.tells(mutant, markdown), () -> mutant + " on " + markdown);
                skipped++;
            }
        }
        assertTrue(skipped > SLICE);
    }
}
