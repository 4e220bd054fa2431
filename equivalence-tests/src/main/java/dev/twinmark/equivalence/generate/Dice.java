package dev.twinmark.equivalence.generate;

import java.util.List;
import java.util.function.Supplier;

/** Random choices by SplitMix64, written out so that a seed means the same document on every JDK. */
final class Dice {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private long state;

    Dice(long seed, long index) {
        state = mix(mix(seed) + index * GOLDEN_GAMMA);
    }

    int below(int bound) {
        state += GOLDEN_GAMMA;
        return (int) (((mix(state) >>> 32) * bound) >>> 32);
    }

    int between(int least, int most) {
        return least + below(most - least + 1);
    }

    boolean percent(int chance) {
        return below(100) < chance;
    }

    String oneOf(String... choices) {
        return choices[below(choices.length)];
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    /** Any of the choices, but the early ones far more often. */
    <T> T favouringFirst(List<T> choices) {
        return choices.get(below(1 + below(choices.size())));
    }

    /** One of these BMP characters. */
    String charOf(String choices) {
        return String.valueOf(choices.charAt(below(choices.length())));
    }

    /** The text with this chance in a hundred, or else nothing. */
    String maybe(int chance, String text) {
        return percent(chance) ? text : "";
    }

    String several(int least, int most, Supplier<String> piece) {
        StringBuilder all = new StringBuilder();
        for (int left = between(least, most); left > 0; left--) {
            all.append(piece.get());
        }
        return all.toString();
    }

    private static long mix(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }
}
