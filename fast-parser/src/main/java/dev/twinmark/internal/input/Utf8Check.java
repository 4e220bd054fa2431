package dev.twinmark.internal.input;

import dev.twinmark.internal.lexical.ByteList;
import dev.twinmark.internal.lexical.Words;

/** Finds out in one pass whether bytes can be parsed as they are. Text that mixes scripts defeats branch
 * prediction, so a word is judged whole: its continuation bytes must be just those that its lead bytes ask for. */
final class Utf8Check {
    enum Result {
        CLEAN,
        HAS_CARRIAGE_RETURNS,
        /** There is a NUL or a malformed sequence. */
        NEEDS_REPLACEMENTS
    }

    private static final int STEP = 2 * Long.BYTES;

    private Utf8Check() {}

    /** Checks the start of a padded array. */
    static Result check(byte[] text, int length) {
        // Spaces in the padding cut off an unfinished sequence.
        for (int i = 0; i < ByteList.PADDING; i += Long.BYTES) {
            Words.write(text, length + i, ' ' * Words.ONES);
        }
        long carriageReturns = 0;
        long faults = 0;
        // The continuation bytes that the previous word asks of this one.
        long owed = 0;
        for (int i = 0; i <= length; i += STEP) {
            long first = Words.read(text, i);
            long second = Words.read(text, i + Long.BYTES);
            if ((((unusual(first) | unusual(second)) & Words.TOP_BITS) | owed) == 0) {
                continue;
            }
            for (int at = i; at < i + STEP; at += Long.BYTES) {
                long word = Words.read(text, at);
                long top = word & Words.TOP_BITS;
                long leads = top & word << 1;
                long longLeads = leads & word << 2;
                long longestLeads = longLeads & word << 3;
                faults |= (top ^ leads) ^ (owed | leads << 8 | longLeads << 16 | longestLeads << 24);
                owed = leads >>> 56 | longLeads >>> 48 | longestLeads >>> 40;
                faults |= Words.matches(word, 0);
                carriageReturns |= Words.matches(word, '\r');
                long ascii = word & Words.LOW_BITS;
                long free = Words.atLeast(ascii, 0xC2 & 0x7F)
                        & Words.differs(ascii, 0xE0 & 0x7F)
                        & Words.differs(ascii, 0xED & 0x7F);
                for (long restricted = (leads & ~free) | longestLeads; restricted != 0; restricted &= restricted - 1) {
                    faults |= isInRange(text, at + Words.first(restricted)) ? 0 : 1;
                }
            }
        }
        return faults != 0
                ? Result.NEEDS_REPLACEMENTS
                : carriageReturns != 0 ? Result.HAS_CARRIAGE_RETURNS : Result.CLEAN;
    }

    /** Has a top bit set if the word has a NUL, a CR or a byte outside ASCII. */
    private static long unusual(long word) {
        return word | (word - Words.ONES) | ((word ^ ('\r' * Words.ONES)) - Words.ONES);
    }

    /** For a lead byte that does not allow every continuation: whether it starts no overlong form, surrogate or excess. */
    private static boolean isInRange(byte[] text, int at) {
        int second = text[at + 1] & 0xFF;
        return switch (text[at] & 0xFF) {
            case 0xE0 -> second >= 0xA0;
            case 0xED -> second < 0xA0;
            case 0xF0 -> second >= 0x90;
            case 0xF1, 0xF2, 0xF3 -> true;
            case 0xF4 -> second < 0x90;
            default -> false;
        };
    }
}
