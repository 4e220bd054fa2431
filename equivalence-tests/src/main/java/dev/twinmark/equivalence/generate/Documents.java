package dev.twinmark.equivalence.generate;

import dev.twinmark.equivalence.Syntax;
import dev.twinmark.equivalence.shrink.Shrinker;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/**
 * A source of Markdown documents for testing any parser. It is immutable, and may be shared by threads.
 *
 * <pre>{@code
 * Arbitrary<String> forJqwik = Documents.core().arbitrary();
 * String fifth = Documents.core().aimedAt(Set.of(Syntax.TABLE)).generate(seed, 5);
 * }</pre>
 *
 * <p>Documents may hold CR, NUL, a byte order mark and lone surrogates.
 */
public final class Documents {
    private static final Documents CORE = new Documents(List.of(), List.of(Family.values()), Seeds.ALL);

    private final List<Syntax> syntax;
    private final List<Family> families;
    private final List<String> examples;

    private Documents(List<Syntax> syntax, List<Family> families, List<String> examples) {
        this.syntax = syntax;
        this.families = families;
        this.examples = examples;
    }

    /** Documents of every family, aimed at CommonMark alone. */
    public static Documents core() {
        return CORE;
    }

    /** Documents that also use these extensions, and nearly use them. */
    public Documents aimedAt(Collection<Syntax> extensions) {
        return new Documents(extensions.stream().distinct().sorted().toList(), families, examples);
    }

    /** Documents of these families only. */
    public Documents only(Family... chosen) {
        if (chosen.length == 0) {
            throw new IllegalArgumentException("at least one family is needed");
        }
        return new Documents(syntax, Arrays.stream(chosen).distinct().sorted().toList(), examples);
    }

    /** Documents whose {@link Family#MUTATIONS} also start from these texts, such as a specification's examples. */
    public Documents mutating(Collection<String> moreExamples) {
        return new Documents(
                syntax,
                families,
                Stream.concat(examples.stream(), moreExamples.stream()).toList());
    }

    /** The document with this number in the endless series of this seed. It needs no jqwik run. */
    public String generate(long seed, long index) {
        return generate(new Dice(seed, index));
    }

    /** The same documents for jqwik, which shrinks them as {@link Shrinker} does. */
    public Arbitrary<String> arbitrary() {
        return Arbitraries.fromGenerator(random -> Shrinker.shrinkable(generate(random.nextLong(), 0)));
    }

    String generate(Dice dice) {
        String body = body(family(dice), dice);
        return Finish.of(dice.percent(15) ? new Mutations(dice, syntax).slip(body) : body, dice);
    }

    private Family family(Dice dice) {
        int total = 0;
        for (Family family : families) {
            total += weight(family);
        }
        int position = 0;
        for (int draw = dice.below(total); draw >= weight(families.get(position)); position++) {
            draw -= weight(families.get(position));
        }
        return families.get(position);
    }

    private int weight(Family family) {
        return family == Family.EXTENSIONS && syntax.isEmpty() && families.size() > 1 ? 0 : family.weight;
    }

    private String body(Family family, Dice dice) {
        return switch (family) {
            case BLOCKS -> new Blocks(dice, syntax).document();
            case INLINES -> new Blocks(dice, syntax).textDocument();
            case LINE_SOUP -> new Soup(dice, syntax).lines();
            case TOKEN_SOUP -> new Soup(dice, syntax).tokens();
            case MUTATIONS -> new Mutations(dice, syntax).of(examples);
            case UNDERLINED_BLOCK_STARTS -> new Disputes(dice, syntax).underlinedBlockStart();
            case MULTI_LINE_HEADINGS -> new Disputes(dice, syntax).multiLineHeading();
            case BROKEN_TITLES -> new Disputes(dice, syntax).brokenTitle();
            case LONG_RUNS -> new LongRuns(dice, syntax).document();
            case HUGE -> new LongRuns(dice, syntax).huge();
            case EXTENSIONS ->
                syntax.isEmpty() ? body(Family.BLOCKS, dice) : new Blocks(dice, syntax).extensionDocument();
        };
    }
}
