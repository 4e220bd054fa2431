package dev.twinmark.cli.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Recognises UTF-16 that has no byte order mark. Much of it is valid UTF-8, full of NULs, and would render as garbage
 * without complaint. A UTF-8 document may hold NULs too, so it is their pattern that counts.
 */
final class Utf16Guess {
    private static final int SAMPLE_BYTES = 4096;
    private static final int FEWEST_UNITS = 3;

    private Utf16Guess() {}

    static @Nullable Charset of(byte[] bytes) {
        if (bytes.length % 2 != 0) {
            return null;
        }
        if (fits(bytes, 0, 1)) {
            return UTF_16LE;
        }
        return fits(bytes, 1, 0) ? UTF_16BE : null;
    }

    /** In Latin script nearly every unit is ASCII beside a zero byte. In other scripts the spaces and line ends are. */
    private static boolean fits(byte[] bytes, int low, int high) {
        int units = Math.min(bytes.length, SAMPLE_BYTES) / 2;
        int ascii = 0;
        int paddedSpaces = 0;
        int bareSpaces = 0;
        for (int at = 0; at < 2 * units; at += 2) {
            boolean padded = bytes[at + high] == 0;
            if (padded && bytes[at + low] > 0) {
                ascii++;
            }
            if (padded && isSpace(bytes[at + low])) {
                paddedSpaces++;
            } else if (isSpace(bytes[at + low]) || isSpace(bytes[at + high])) {
                bareSpaces++;
            }
        }
        boolean latin = 4 * ascii >= 3 * units;
        boolean spaced = paddedSpaces >= 2 && paddedSpaces > 2 * bareSpaces;
        return units >= FEWEST_UNITS && (latin || spaced);
    }

    private static boolean isSpace(byte b) {
        return b == ' ' || b == '\n' || b == '\r';
    }
}
