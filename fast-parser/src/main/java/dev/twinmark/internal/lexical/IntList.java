package dev.twinmark.internal.lexical;

import java.util.Arrays;

/** A growing array of ints: the storage under every flat buffer of records. */
public final class IntList {
    private static final int INITIAL_CAPACITY = 64;

    private int[] items = new int[INITIAL_CAPACITY];
    private int size;

    public int size() {
        return size;
    }

    public int get(int index) {
        return items[index];
    }

    public void set(int index, int value) {
        items[index] = value;
    }

    public void add(int value) {
        int index = extend(1);
        items[index] = value;
    }

    /** Adds {@code count} items whose values the caller must set, and returns the index of the first. */
    public int extend(int count) {
        int first = size;
        if (count > items.length - first) {
            items = Arrays.copyOf(items, ByteList.grownCapacity((long) first + count));
        }
        size = first + count;
        return first;
    }

    public void truncate(int newSize) {
        size = newSize;
    }

    /** Empties the list, and lets go of its array if that is large. */
    public void release() {
        size = 0;
        if (items.length > ByteList.MAX_KEPT / Integer.BYTES) {
            items = new int[INITIAL_CAPACITY];
        }
    }

    /** In a list of records of {@code stride} items, sorted by their first: how many have a first item below a key. */
    public int countBelow(int key, int stride) {
        int low = 0;
        int high = size / stride;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (items[middle * stride] < key) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
