package dev.twinmark.cli.authors;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.SourceFile;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The bytes of a file after lint's fixes. */
final class FixedBytes {
    private static final String REPLACEMENT = "\uFFFD";

    private FixedBytes() {}

    /**
     * The fixed text in the file's own encoding. A file that was read as UTF-8 and is not, such as one in Latin-1, cannot
     * be encoded again. But no fix adds, drops or reorders a U+FFFD, so each gets back the bytes that it stands for.
     */
    static byte[] of(SourceFile file, String fixed) {
        byte[] body = file.utf8();
        if (Arrays.equals(body, file.text().getBytes(UTF_8))) {
            return file.encode(fixed);
        }
        byte[] stored = file.bytes();
        List<byte[]> replaced = replacedIn(body);
        String[] between = fixed.split(REPLACEMENT, -1);
        if (between.length != replaced.size() + 1) {
            throw new CommandException(
                    file.name() + ": not fixed, because some of its bytes that are not UTF-8 would be lost");
        }
        ByteArrayOutputStream restored = new ByteArrayOutputStream();
        restored.write(stored, 0, stored.length - body.length);
        for (int i = 0; i < between.length; i++) {
            restored.writeBytes(between[i].getBytes(UTF_8));
            restored.writeBytes(i < replaced.size() ? replaced.get(i) : new byte[0]);
        }
        return restored.toByteArray();
    }

    /** The bytes behind each U+FFFD of the decoded text. */
    private static List<byte[]> replacedIn(byte[] body) {
        List<byte[]> replaced = new ArrayList<>();
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(body);
        CharBuffer valid = CharBuffer.allocate(body.length);
        while (bytes.hasRemaining()) {
            CoderResult result = decoder.decode(bytes, valid.clear(), true);
            valid.flip()
                    .chars()
                    .filter(character -> character == REPLACEMENT.charAt(0))
                    .forEach(written -> replaced.add(REPLACEMENT.getBytes(UTF_8)));
            if (result.isError()) {
                byte[] invalid = new byte[result.length()];
                bytes.get(invalid);
                replaced.add(invalid);
            }
        }
        return replaced;
    }
}
