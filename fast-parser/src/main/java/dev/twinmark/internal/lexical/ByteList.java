package dev.twinmark.internal.lexical;

import java.util.Arrays;

/** A growing array of bytes, with spare bytes after its content so that whole words can be read and written there. */
public final class ByteList {
    /** The spare bytes. Their values are arbitrary. */
    public static final int PADDING = 32;

    /** The most bytes that one buffer keeps between calls. */
    public static final int MAX_KEPT = 128 * 1024;

    private static final int INITIAL_CAPACITY = 512;
    private static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 2 * PADDING;

    private byte[] bytes;
    private int size;

    public ByteList() {
        this(INITIAL_CAPACITY);
    }

    ByteList(int capacity) {
        bytes = new byte[capacity + PADDING];
    }

    public static int grownCapacity(long needed) {
        if (needed > MAX_ARRAY_LENGTH) {
            throw new OutOfMemoryError("The document needs a buffer larger than any Java array");
        }
        return (int) Math.min(needed + needed / 4, MAX_ARRAY_LENGTH);
    }

    /** The array, until the list next grows. */
    public byte[] array() {
        return bytes;
    }

    public int size() {
        return size;
    }

    /** Shortens the list, or takes in bytes that were written straight into room made by {@link #reserve}. */
    public void setSize(int newSize) {
        size = newSize;
    }

    /** Makes room for {@code count} more bytes and returns the array. */
    public byte[] reserve(int count) {
        if (count > bytes.length - PADDING - size) {
            bytes = Arrays.copyOf(bytes, grownCapacity((long) size + count + PADDING));
        }
        return bytes;
    }

    public void add(int b) {
        reserve(1)[size++] = (byte) b;
    }

    public void add(byte[] source, int from, int to) {
        int count = to - from;
        System.arraycopy(source, from, reserve(count), size, count);
        size += count;
    }

    public void addCodePoint(int codePoint) {
        size = Utf8.encode(codePoint, reserve(4), size);
    }

    /** Empties the list, and lets go of its array if that is large. */
    public void release() {
        size = 0;
        if (bytes.length > MAX_KEPT) {
            bytes = new byte[INITIAL_CAPACITY];
        }
    }

    @Override
    public String toString() {
        return Utf8.string(bytes, 0, size);
    }
}
