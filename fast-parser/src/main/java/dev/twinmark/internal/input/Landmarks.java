package dev.twinmark.internal.input;

import static dev.twinmark.internal.lexical.Words.atLeast;
import static dev.twinmark.internal.lexical.Words.differs;

import dev.twinmark.internal.lexical.ByteList;
import dev.twinmark.internal.lexical.Words;

/**
 * Two bitmaps over a text: its line feeds, and the bytes that may start inline syntax or need escaping. One step of a
 * search then passes 56 positions, and not eight.
 *
 * <p>They are filled a chunk at a time, by loops without branches that the compiler turns into vector instructions. Such
 * a loop leaves its answer in the top bit of each byte. For ASCII, {@code (x ^ c) - 1} has that bit only if x is c. A
 * cast to {@code byte} inside an expression would stop the compiler.
 */
public final class Landmarks {
    /**
     * What is special besides CommonMark's own bytes, among which an {@code !} is not: it is found from its bracket.
     *
     * @param characters all ASCII
     * @param www whether a {@code w} is special before another. Alone it is too common
     */
    public record Triggers(String characters, boolean www) {}

    private static final int CHUNK = 4096;
    /** A vector loop starts and ends with single steps, so fewer bytes than this are taken a word at a time. */
    private static final int SHORT = 768;

    private static final int TOP = 0x80;

    /** The positions that a word of bits is sure to cover, wherever it starts within a byte. */
    private static final int REACH = Long.SIZE - Byte.SIZE;

    private final byte[] chunk = new byte[CHUNK];
    private final byte[] following = new byte[CHUNK];
    private final byte[] isLineFeed = new byte[CHUNK];
    private final byte[] isSpecial = new byte[CHUNK];

    // Byte n of each holds the positions from 8n on.
    private final ByteList lineFeeds = new ByteList();
    private final ByteList specials = new ByteList();

    private String triggers = "";
    private boolean findsWww;
    private int indexed;

    void start(Triggers more) {
        triggers = more.characters();
        findsWww = more.www();
        indexed = 0;
    }

    /** Makes the bitmaps cover a position, and with it all that the padded text has gained. */
    void cover(int position, byte[] text, int size) {
        if (position > indexed) {
            extend(text, size);
        }
    }

    private void extend(byte[] text, int size) {
        int first = indexed / Long.BYTES;
        int words = size / Long.BYTES + 1;
        byte[] lineFeedBits = resized(lineFeeds, first, words);
        byte[] specialBits = resized(specials, first, words);
        for (int word = first; word < words; word += CHUNK / Long.BYTES) {
            int from = word * Long.BYTES;
            int count = Math.min(CHUNK, words * Long.BYTES - from);
            if (count < SHORT) {
                indexByWords(text, word, words, lineFeedBits, specialBits);
            } else {
                classifyChunk(text, from, count);
                pack(isLineFeed, count / Long.BYTES, lineFeedBits, word);
                pack(isSpecial, count / Long.BYTES, specialBits, word);
            }
        }
        indexed = size;
    }

    private static byte[] resized(ByteList list, int kept, int size) {
        list.setSize(kept);
        return list.reserve(size - kept);
    }

    private void indexByWords(byte[] text, int first, int limit, byte[] lineFeedBits, byte[] specialBits) {
        for (int i = first; i < limit; i++) {
            long word = Words.read(text, i * Long.BYTES);
            long ascii = word & Words.LOW_BITS;
            long plain = differs(ascii | (4 * Words.ONES), '&')
                    & differs(ascii | (2 * Words.ONES), '>')
                    & differs(ascii, '*')
                    & (~atLeast(ascii, '[') | atLeast(ascii, 'a'));
            for (int k = 0; k < triggers.length(); k++) {
                plain &= differs(ascii, triggers.charAt(k));
            }
            if (findsWww) {
                plain &= differs(ascii, 'w') | differs(Words.read(text, i * Long.BYTES + 1) & Words.LOW_BITS, 'w');
            }
            lineFeedBits[i] = gather(~(differs(ascii, '\n') | word) & Words.TOP_BITS);
            specialBits[i] = gather(~(plain | word) & Words.TOP_BITS);
        }
    }

    private void classifyChunk(byte[] text, int from, int count) {
        System.arraycopy(text, from, chunk, 0, count);
        classify(count);
        for (int i = 0; i < triggers.length(); i += 2) {
            addTriggers(triggers.charAt(i), triggers.charAt(Math.min(i + 1, triggers.length() - 1)), count);
        }
        if (findsWww) {
            System.arraycopy(text, from + 1, following, 0, count);
            addWww(count);
        }
    }

    private void classify(int count) {
        byte[] chunk = this.chunk;
        byte[] isLineFeed = this.isLineFeed;
        byte[] isSpecial = this.isSpecial;
        for (int i = 0; i < count; i++) {
            int x = chunk[i];
            isLineFeed[i] = (byte) (((x ^ '\n') - 1) & ~x & TOP);
        }
        for (int i = 0; i < count; i++) {
            int x = chunk[i];
            int special = (((x | 4) ^ '&') - 1) // and "
                    | (((x | 2) ^ '>') - 1) // and <
                    | ((x ^ '*') - 1)
                    | (('Z' - x) & (x - 'a')); // [ \ ] ^ _ `
            isSpecial[i] = (byte) (special & ~x & TOP);
        }
    }

    private void addTriggers(int first, int second, int count) {
        byte[] chunk = this.chunk;
        byte[] isSpecial = this.isSpecial;
        for (int i = 0; i < count; i++) {
            int x = chunk[i];
            isSpecial[i] = (byte) (isSpecial[i] | ((((x ^ first) - 1) | ((x ^ second) - 1)) & ~x & TOP));
        }
    }

    private void addWww(int count) {
        byte[] chunk = this.chunk;
        byte[] following = this.following;
        byte[] isSpecial = this.isSpecial;
        for (int i = 0; i < count; i++) {
            int difference = (chunk[i] ^ 'w') | (following[i] ^ 'w');
            isSpecial[i] = (byte) (isSpecial[i] | ((difference - 1) & ~difference & TOP));
        }
    }

    private static void pack(byte[] flags, int words, byte[] bits, int at) {
        for (int i = 0; i < words; i++) {
            bits[at + i] = gather(Words.read(flags, i * Long.BYTES));
        }
    }

    /** The multiplication brings the top bits of a mask's eight bytes together in the highest. */
    private static byte gather(long mask) {
        return (byte) ((mask * 0x0002040810204081L) >>> 56);
    }

    /** The first line feed from a position on. There must be one. */
    int nextLineFeed(int from) {
        byte[] bits = lineFeeds.array();
        for (int i = from; ; i += REACH) {
            long found = Words.read(bits, i >>> 3) >>> (i & 7);
            if (found != 0) {
                return i + Long.numberOfTrailingZeros(found);
            }
        }
    }

    /** The first special byte, or perhaps line feed, in a range; {@code to} or more if there is none. */
    public int nextSpecial(int from, int to, boolean orLineFeed) {
        byte[] bits = specials.array();
        byte[] also = orLineFeed ? lineFeeds.array() : bits;
        for (int i = from; i < to; i += REACH) {
            long found = (Words.read(bits, i >>> 3) | Words.read(also, i >>> 3)) >>> (i & 7);
            if (found != 0) {
                return i + Long.numberOfTrailingZeros(found);
            }
        }
        return to;
    }

    void release() {
        lineFeeds.release();
        specials.release();
    }
}
