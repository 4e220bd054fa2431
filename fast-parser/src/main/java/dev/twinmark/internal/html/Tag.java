package dev.twinmark.internal.html;

/** Up to sixteen bytes of markup, packed so that writing them is two stores. As a record, its fields fold to constants. */
record Tag(long first, long second, int length) {
    static Tag of(String markup) {
        long[] words = new long[2];
        for (int i = 0; i < markup.length(); i++) {
            words[i / Long.BYTES] |= (long) markup.charAt(i) << (i % Long.BYTES * Byte.SIZE);
        }
        return new Tag(words[0], words[1], markup.length());
    }
}
