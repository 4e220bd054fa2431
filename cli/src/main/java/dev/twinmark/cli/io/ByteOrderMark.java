package dev.twinmark.cli.io;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The marks by which a file declares its encoding. UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
enum ByteOrderMark {
    UTF_8("UTF-8", "EFBBBF"),
    UTF_32LE("UTF-32LE", "FFFE0000"),
    UTF_32BE("UTF-32BE", "0000FEFF"),
    UTF_16LE("UTF-16LE", "FFFE"),
    UTF_16BE("UTF-16BE", "FEFF");

    static final int LONGEST = 4;

    private final String charset;
    private final String hex;

    ByteOrderMark(String charset, String hex) {
        this.charset = charset;
        this.hex = hex;
    }

    static @Nullable ByteOrderMark startOf(byte[] bytes) {
        for (ByteOrderMark mark : values()) {
            int length = mark.length();
            if (bytes.length >= length
                    && Arrays.equals(bytes, 0, length, HexFormat.of().parseHex(mark.hex), 0, length)) {
                return mark;
            }
        }
        return null;
    }

    Charset charset() {
        return Charset.forName(charset);
    }

    int length() {
        return hex.length() / 2;
    }
}
