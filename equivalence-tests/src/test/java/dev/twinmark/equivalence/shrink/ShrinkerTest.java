package dev.twinmark.equivalence.shrink;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.Sample;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Predicate;
import net.jqwik.api.Shrinkable;
import org.junit.jupiter.api.Test;

class ShrinkerTest {
    private static final String LONG = "> some text\n".repeat(200) + "> [x](y)\n" + "more 😀\n".repeat(200);

    @Test
    void keepsOnlyWhatTheFaultNeeds() {
        assertEquals("[a](", Shrinker.shrink(LONG, ShrinkerTest::hasLink, Instant.MAX));
    }

    @Test
    void shrinksALabelTogetherWithItsUse() {
        assertEquals(
                "[a][a]", Shrinker.shrink("[xyz] and [xyz]", text -> text.matches("(\\[\\w+]).*\\1"), Instant.MAX));
    }

    @Test
    void neverSplitsASurrogatePair() {
        assertEquals("😀", Shrinker.shrink("a😀b😀", text -> text.indexOf(0xD83D) >= 0, Instant.MAX));
    }

    @Test
    void stopsAtTheDeadline() {
        assertEquals(LONG, Shrinker.shrink(LONG, ShrinkerTest::hasLink, Instant.EPOCH));
    }

    @Test
    void dropsSettingsThatTheFaultDoesNotNeed() {
        Sample found = new Sample("a|b", Dialect.parse("setext-lines=last table smart"));
        Predicate<Sample> fails = sample ->
                sample.markdown().contains("|") && sample.dialect().words().contains("table");
        assertEquals(new Sample("|", Dialect.parse("table")), Shrinker.shrinkSample(found, fails, Instant.MAX));
    }

    @Test
    void offersJqwikStepsThatLeadToTheSameText() {
        Optional<Shrinkable<String>> step = Optional.of(Shrinker.shrinkable(LONG));
        String last = LONG;
        while (step.isPresent()) {
            last = step.get().value();
            step = step.get().shrink().filter(next -> hasLink(next.value())).findFirst();
        }
        assertEquals("[a](", last);
    }

    private static boolean hasLink(String text) {
        return text.matches("(?s).*\\[.+]\\(.*");
    }
}
