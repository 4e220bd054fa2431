package dev.twinmark.internal.patch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Pairs the elements of an old and a new sequence, in order. Each pass pairs equal keys in the stretches that earlier
 * passes left, and takes O(n log n). Keys may collide: a pairing is a proposal, and callers compare what it pairs.
 */
final class Alignment {
    /** The key of an element that a pass leaves alone. */
    static final long NO_KEY = 0;

    private final int oldCount;
    /** For each new element, the index of its old one, or -1. */
    private final int[] old;

    /** The old elements {@code oldFrom} up to {@code oldTo} give way to the new ones {@code from} up to {@code to}. */
    record Stretch(int oldFrom, int oldTo, int from, int to) {
        boolean isEmpty() {
            return oldFrom == oldTo && from == to;
        }
    }

    Alignment(int oldCount, int newCount) {
        this.oldCount = oldCount;
        this.old = new int[newCount];
        Arrays.fill(old, -1);
    }

    int oldIndex(int index) {
        return old[index];
    }

    void set(int index, int oldIndex) {
        old[index] = oldIndex;
    }

    /** What lies before each pair, and after the last. Each but the last ends at a pair; many are empty. */
    List<Stretch> stretches() {
        List<Stretch> stretches = new ArrayList<>();
        int oldFrom = 0;
        int from = 0;
        for (int i = 0; i <= old.length; i++) {
            int oldTo = i == old.length ? oldCount : old[i];
            if (oldTo >= 0) {
                stretches.add(new Stretch(oldFrom, oldTo, from, i));
                oldFrom = oldTo + 1;
                from = i + 1;
            }
        }
        return stretches;
    }

    Alignment by(IntToLongFunction oldKey, IntToLongFunction newKey) {
        for (Stretch stretch : stretches()) {
            if (stretch.oldFrom < stretch.oldTo && stretch.from < stretch.to) {
                pair(
                        IntStream.range(stretch.oldFrom, stretch.oldTo)
                                .mapToLong(oldKey)
                                .toArray(),
                        IntStream.range(stretch.from, stretch.to)
                                .mapToLong(newKey)
                                .toArray(),
                        stretch);
            }
        }
        return this;
    }

    /** Pairs the common ends, and between them the nth old element of each key with the nth new one. */
    private void pair(long[] oldKeys, long[] keys, Stretch stretch) {
        int from = 0;
        int oldTo = oldKeys.length;
        int to = keys.length;
        for (; from < oldTo && from < to && keys[from] != NO_KEY && keys[from] == oldKeys[from]; from++) {
            old[stretch.from + from] = stretch.oldFrom + from;
        }
        while (from < oldTo && from < to && keys[to - 1] != NO_KEY && keys[to - 1] == oldKeys[oldTo - 1]) {
            old[stretch.from + --to] = stretch.oldFrom + --oldTo;
        }
        Map<Long, Integer> first = new HashMap<>();
        int[] next = new int[oldTo];
        for (int i = oldTo - 1; i >= from; i--) {
            next[i] = first.getOrDefault(oldKeys[i], -1);
            first.put(oldKeys[i], i);
        }
        int[] candidates = new int[to - from];
        for (int i = from; i < to; i++) {
            int found = keys[i] == NO_KEY ? -1 : first.getOrDefault(keys[i], -1);
            candidates[i - from] = found < 0 ? -1 : stretch.oldFrom + found;
            if (found >= 0) {
                first.put(keys[i], next[found]);
            }
        }
        keepLongestRising(candidates, stretch.from + from);
    }

    private void keepLongestRising(int[] candidates, int offset) {
        // For each length, the least candidate that ends a rising sequence so long, and its index.
        int[] least = new int[candidates.length];
        int[] ends = new int[candidates.length];
        int[] before = new int[candidates.length];
        int length = 0;
        for (int i = 0; i < candidates.length; i++) {
            if (candidates[i] >= 0) {
                int place = -Arrays.binarySearch(least, 0, length, candidates[i]) - 1;
                least[place] = candidates[i];
                ends[place] = i;
                before[i] = place == 0 ? -1 : ends[place - 1];
                length = Math.max(length, place + 1);
            }
        }
        for (int i = length == 0 ? -1 : ends[length - 1]; i >= 0; i = before[i]) {
            old[offset + i] = candidates[i];
        }
    }
}
