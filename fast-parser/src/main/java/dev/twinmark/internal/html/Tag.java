package dev.twinmark.internal.html;

/** A piece of ASCII markup, ready for either encoding. As a record, its fields fold to constants. */
@SuppressWarnings("ArrayRecordComponent") // Tags are neither compared nor changed.
record Tag(long first, long second, int length, char[] chars) {
    /** The most bytes that {@code first} and {@code second} hold. */
    static final int PACKED = 2 * Long.BYTES;

    static Tag of(String markup) {
        long[] words = new long[2];
        for (int i = 0; i < Math.min(markup.length(), PACKED); i++) {
            words[i / Long.BYTES] |= (long) markup.charAt(i) << (i % Long.BYTES * Byte.SIZE);
        }
        return new Tag(words[0], words[1], markup.length(), markup.toCharArray());
    }
}
