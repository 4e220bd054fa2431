package dev.twinmark.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;

/** A document as it was read, which remembers its encoding and byte order mark so that it can be written back. */
public final class SourceFile {
    private final Input input;
    private final byte[] bytes;
    private final int markLength;
    private final Charset charset;

    SourceFile(Input input, byte[] bytes, int markLength, Charset charset) {
        this.input = input;
        this.bytes = bytes;
        this.markLength = markLength;
        this.charset = charset;
    }

    public Input input() {
        return input;
    }

    public String name() {
        return input.name();
    }

    /** Decodes the text, without the byte order mark and with the line endings as they are. */
    public String text() {
        return new String(bytes, markLength, bytes.length - markLength, charset);
    }

    /** {@link #text} as UTF-8. The array may be this file's own, and must not be changed. */
    public byte[] utf8() {
        if (!charset.equals(UTF_8)) {
            return text().getBytes(UTF_8);
        }
        return markLength == 0 ? bytes : Arrays.copyOfRange(bytes, markLength, bytes.length);
    }

    /**
     * The bytes of this file with {@code edited} as its text: same encoding, same byte order mark.
     *
     * @throws CommandException if that would change bytes that were not edited, or the encoding lacks a character
     */
    public byte[] encode(String edited) {
        if (!Arrays.equals(withText(text()), bytes)) {
            throw new CommandException(
                    name() + ": not rewritten, because some of its bytes would not survive as " + charset.name());
        }
        return withText(edited);
    }

    private byte[] withText(String text) {
        try {
            ByteBuffer encoded = charset.newEncoder().encode(CharBuffer.wrap(text));
            byte[] whole = Arrays.copyOf(bytes, markLength + encoded.remaining());
            encoded.get(whole, markLength, encoded.remaining());
            return whole;
        } catch (CharacterCodingException | UnsupportedOperationException e) {
            throw new CommandException(name() + ": not rewritten, because " + charset.name() + " cannot hold it", e);
        }
    }
}
