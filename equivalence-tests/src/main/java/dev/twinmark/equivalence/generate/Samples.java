package dev.twinmark.equivalence.generate;

import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.Sample;
import dev.twinmark.equivalence.Syntax;
import dev.twinmark.equivalence.shrink.Shrinker;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Documents together with a dialect that is drawn for each. */
public enum Samples {
    /** CommonMark 0.31.2. */
    DEFAULT(false, false),
    /** A random combination of readings. */
    READINGS(true, false),
    /** A random set of extensions, smart punctuation among them. */
    EXTENSIONS(false, true),
    /** Random readings and random extensions. */
    BOTH(true, true);

    /** Every switch with the values that are not its default. */
    private static final List<Map.Entry<String, List<String>>> SWITCHES = List.of(
            Map.entry("setext-lines", List.of("single", "last")),
            Map.entry("setext-precedence", List.of("in-item", "numbered", "any")),
            Map.entry("underline-min", List.of("2", "3", "5")),
            Map.entry("break-interrupts", List.of("no")),
            Map.entry("definition-title", List.of("absorb", "absorb-blank")),
            Map.entry("title-backslash", List.of("dropped")));

    private static final List<Syntax> ALL_SYNTAX = List.of(Syntax.values());

    private static final Family[] DISPUTED = {
        Family.UNDERLINED_BLOCK_STARTS, Family.MULTI_LINE_HEADINGS, Family.BROKEN_TITLES
    };

    private final boolean readings;
    private final boolean extensions;

    Samples(boolean readings, boolean extensions) {
        this.readings = readings;
        this.extensions = extensions;
    }

    /** Each kind in turn, for a series that mixes them. */
    public static Samples inTurn(int position) {
        return List.of(values()).get(position % values().length);
    }

    /** The sample with this number in the endless series of this seed. */
    public Sample generate(long seed, long index) {
        return generate(Documents.core(), seed, index);
    }

    /** The same with documents from another source. Readings still draw often on the disputed families. */
    public Sample generate(Documents source, long seed, long index) {
        Dice dice = new Dice(seed, index * 4 + (readings ? 1 : 0) + (extensions ? 2 : 0));
        Dialect dialect = new Dialect(readings ? readings(dice) : Map.of(), extensions ? syntax(dice) : Set.of());
        Documents documents = readings && dice.percent(40) ? source.only(DISPUTED) : source;
        return new Sample(documents.aimedAt(aim(dialect, dice)).generate(dice), dialect);
    }

    /** The same samples for jqwik, which shrinks the dialect and the document. */
    public Arbitrary<Sample> arbitrary() {
        return Arbitraries.fromGenerator(random -> Shrinker.shrinkable(generate(random.nextLong(), 0)));
    }

    private static Map<String, String> readings(Dice dice) {
        Map<String, String> chosen = new HashMap<>();
        do {
            for (Map.Entry<String, List<String>> reading : SWITCHES) {
                if (dice.percent(45)) {
                    chosen.put(reading.getKey(), dice.oneOf(reading.getValue()));
                }
            }
        } while (chosen.isEmpty());
        return chosen;
    }

    private static Set<Syntax> syntax(Dice dice) {
        Set<Syntax> chosen = EnumSet.of(dice.oneOf(ALL_SYNTAX));
        int chance = dice.oneOf(List.of(10, 30, 60, 100));
        ALL_SYNTAX.stream().filter(syntax -> dice.percent(chance)).forEach(chosen::add);
        return chosen;
    }

    /** A few of the extensions that are on, so that they meet; and now and then any, which must stay text if off. */
    private static List<Syntax> aim(Dialect dialect, Dice dice) {
        List<Syntax> on = List.copyOf(dialect.syntax());
        List<Syntax> aim = new ArrayList<>();
        for (int left = on.isEmpty() ? 0 : dice.between(1, 4); left > 0; left--) {
            aim.add(dice.oneOf(on));
        }
        if (dice.percent(5)) {
            aim.add(dice.oneOf(ALL_SYNTAX));
        }
        return aim;
    }
}
