package dev.twinmark.lint;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the name that a wrong one was probably meant to be. */
final class Nearest {
    private static final int LONGEST_NAME = 100;
    private static final int MOST_NAMES = 1_000;

    private Nearest() {}

    /** The name with the fewest edits from the wrong one, if that is at most one for every four characters. */
    static Optional<String> to(String wrong, Collection<String> names) {
        int most = wrong.length() / 4;
        return wrong.length() > LONGEST_NAME
                ? Optional.empty()
                : names.stream()
                        .limit(MOST_NAMES)
                        .filter(name ->
                                Math.abs(name.length() - wrong.length()) <= most && distance(wrong, name) <= most)
                        .min(Comparator.comparingInt(name -> distance(wrong, name)));
    }

    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0];
            row[0] = i + 1;
            for (int j = 0; j < to.length(); j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[to.length()];
    }
}
