package dev.twinmark.internal.input;

import dev.twinmark.internal.lexical.Utf8;
import dev.twinmark.internal.lexical.Words;

/** Finds out in one pass whether bytes can be parsed as they are. */
final class Utf8Check {
    enum Result {
        CLEAN,
        HAS_CARRIAGE_RETURNS,
        /** There is a NUL or a malformed sequence. */
        NEEDS_REPLACEMENTS
    }

    /** Bit n is set if the lead byte 0xE0 + n allows any continuation: all but E0 (overlong) and ED (surrogates). */
    private static final int UNRESTRICTED_LEADS = 0xDFFE;

    private Utf8Check() {}

    /** Checks the start of a padded array. */
    static Result check(byte[] text, int length) {
        // Spaces in the padding cut off an unfinished sequence, and are never looked at twice.
        Words.write(text, length, ' ' * Words.ONES);
        Result result = Result.CLEAN;
        int i = 0;
        while ((i = nextUnusual(text, i, length)) < length) {
            if (text[i] == '\r') {
                result = Result.HAS_CARRIAGE_RETURNS;
                i++;
            } else if (text[i] == 0 || (i = sequencesEnd(text, i)) < 0) {
                return Result.NEEDS_REPLACEMENTS;
            }
        }
        return result;
    }

    /** The next NUL, CR or byte outside ASCII. */
    private static int nextUnusual(byte[] text, int from, int length) {
        for (int i = from; i < length; i += Long.BYTES) {
            long word = Words.read(text, i);
            long mask = (word | (word - Words.ONES) | ((word ^ ('\r' * Words.ONES)) - Words.ONES)) & Words.TOP_BITS;
            if (mask != 0) {
                return i + Words.first(mask);
            }
        }
        return length;
    }

    /** The end of a run of sequences of several bytes, or -1 if one is malformed. */
    private static int sequencesEnd(byte[] text, int from) {
        int i = from;
        do {
            long word = Words.read(text, i);
            int leads = (UNRESTRICTED_LEADS >> (word & 0xF)) & (UNRESTRICTED_LEADS >> ((word >>> 24) & 0xF));
            if (Utf8.startsWithTwoTriples(word) && (leads & 1) != 0) {
                i += 6;
            } else if ((i = sequenceEnd(text, i)) < 0) {
                return -1;
            }
        } while (text[i] < 0);
        return i;
    }

    private static int sequenceEnd(byte[] text, int at) {
        int lead = text[at] & 0xFF;
        int second = text[at + 1] & 0xFF;
        if (lead < 0xC2 || lead > 0xF4 || !Utf8.isContinuation(second)) {
            return -1;
        } else if (lead < 0xE0) {
            return at + 2;
        }
        boolean inRange = switch (lead) {
            case 0xE0 -> second >= 0xA0;
            case 0xED -> second < 0xA0;
            case 0xF0 -> second >= 0x90;
            case 0xF4 -> second < 0x90;
            default -> true;
        };
        if (!inRange || !Utf8.isContinuation(text[at + 2])) {
            return -1;
        } else if (lead < 0xF0) {
            return at + 3;
        }
        return Utf8.isContinuation(text[at + 3]) ? at + 4 : -1;
    }
}
