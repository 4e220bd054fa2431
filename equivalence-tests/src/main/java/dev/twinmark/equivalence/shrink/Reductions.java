package dev.twinmark.equivalence.shrink;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways to make a text simpler. Each is a numbered, lazy list of candidates, the boldest first. */
final class Reductions {
    /** Shorter is simpler; at the same length, plainer characters are. Every step descends in this order. */
    static final Comparator<String> SIMPLER =
            Comparator.comparingInt(String::length).thenComparingLong(Reductions::oddness);

    /** The plainest characters, in order, and the plainest member of each group that the rules treat alike. */
    private static final String PLAIN = "a \n1-*\".`é";

    private static final List<String> ALIKE = List.of(" \t", "\n\r", "1023456789", "-+*=", "*_", "\"'", ".)", "`~");

    private static final int LONGEST_WINDOW = 12;
    private static final int LONGEST_TEXT_FOR_PAIRS = 40;

    /** Candidates by number. One that is not simpler than its source is to be skipped. */
    record Candidates(int count, IntFunction<String> get) {}

    /** One way to simplify. */
    interface Reduction {
        Candidates of(String text);
    }

    private Reductions() {}

    /** The reductions worth trying on a text of this length, in order. */
    static List<Reduction> forLength(int length) {
        List<Reduction> all = new ArrayList<>();
        for (int size = Integer.highestOneBit(length / 2); size > LONGEST_WINDOW; size /= 2) {
            all.add(dropChunk(size));
        }
        all.add(Reductions::dropLine);
        all.add(Reductions::dropFirstColumn);
        for (int size = LONGEST_WINDOW; size > 0; size--) {
            all.add(length > 200 ? dropChunk(size) : dropWindow(size));
        }
        all.add(Reductions::dropEverywhere);
        all.add(Reductions::plainerEverywhere);
        all.add(Reductions::plainerCharacter);
        all.add(Reductions::dropPair);
        return all;
    }

    /** Every text that is one step simpler. */
    static Stream<String> of(String text) {
        return forLength(text.length()).stream()
                .map(reduction -> reduction.of(text))
                .flatMap(candidates -> IntStream.range(0, candidates.count()).mapToObj(candidates.get()))
                .filter(candidate -> SIMPLER.compare(candidate, text) < 0);
    }

    static long oddness(String text) {
        return text.chars()
                .mapToLong(c -> PLAIN.indexOf(c) >= 0 ? PLAIN.indexOf(c) : PLAIN.length() + c)
                .sum();
    }

    private static Reduction dropChunk(int size) {
        return text -> new Candidates((text.length() + size - 1) / size, i -> cut(text, i * size, (i + 1) * size));
    }

    private static Reduction dropWindow(int size) {
        return text -> new Candidates(text.length() - size + 1, i -> cut(text, i, i + size));
    }

    private static Candidates dropLine(String text) {
        int[] starts = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == 0 || i == text.length() || text.charAt(i - 1) == '\n')
                .toArray();
        return new Candidates(starts.length - 1, i -> cut(text, starts[i], starts[i + 1]));
    }

    /** Takes a container off all its lines at once, which no single cut can do. */
    private static Candidates dropFirstColumn(String text) {
        return new Candidates(4, i -> text.replaceAll("(?m)^.{0," + (4 - i) + "}", ""));
    }

    /** Changes a label together with its uses, or a delimiter together with its partner. */
    private static Candidates dropEverywhere(String text) {
        int[] used = text.codePoints().distinct().toArray();
        return new Candidates(used.length, i -> replace(text, used[i], ""));
    }

    private static Candidates plainerEverywhere(String text) {
        int[] used = text.codePoints().distinct().toArray();
        return new Candidates(used.length * 2, i -> replace(text, used[i / 2], i % 2 == 0 ? "a" : alike(used[i / 2])));
    }

    private static Candidates plainerCharacter(String text) {
        return new Candidates(text.length() * 2, i -> {
            int at = boundary(text, i / 2);
            int c = text.codePointAt(at);
            return text.substring(0, at) + (i % 2 == 0 ? "a" : alike(c)) + text.substring(at + Character.charCount(c));
        });
    }

    private static Candidates dropPair(String text) {
        int length = text.length();
        return new Candidates(length > LONGEST_TEXT_FOR_PAIRS ? 0 : length * length, i -> {
            int first = i / length;
            int second = i % length;
            return first < second ? cut(cut(text, second, second + 1), first, first + 1) : text;
        });
    }

    private static String alike(int c) {
        return ALIKE.stream()
                .filter(group -> group.indexOf(c) > 0)
                .map(group -> group.substring(0, 1))
                .findFirst()
                .orElse(c < 128 ? "." : "é");
    }

    private static String replace(String text, int old, String replacement) {
        StringBuilder result = new StringBuilder();
        text.codePoints().forEach(c -> result.append(c == old ? replacement : Character.toString(c)));
        return result.toString();
    }

    private static String cut(String text, int from, int to) {
        return text.substring(0, boundary(text, from)) + text.substring(boundary(text, to));
    }

    /** The offset at or before this one that splits no surrogate pair. */
    private static int boundary(String text, int offset) {
        if (offset >= text.length()) {
            return text.length();
        }
        boolean splits = offset > 0 && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset));
        return splits ? offset - 1 : offset;
    }
}
