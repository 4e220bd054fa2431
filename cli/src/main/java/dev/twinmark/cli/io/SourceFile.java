package dev.twinmark.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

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

    /** The file as it was read. The array must not be changed. */
    public byte[] bytes() {
        return bytes;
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

    /**
     * The bytes of a file like this one, with the same encoding and byte order mark, that holds another text.
     *
     * @throws CommandException if this file has bytes that are not valid, or the encoding lacks a character
     */
    public byte[] replacement(String text) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(bytes, markLength, bytes.length - markLength));
        } catch (CharacterCodingException e) {
            throw new CommandException(
                    name() + ": not rewritten, because its bytes that are not " + charset.name()
                            + " would be lost. Name its encoding with --encoding.",
                    e);
        }
        return withText(text);
    }

    /**
     * Markdown for this file, with a numeric reference for each character that the file does not have and its encoding
     * lacks. In a legacy encoding so has one that takes over two bytes, which not every reader of it knows.
     */
    public String withReferences(String markdown) {
        if (charset.name().startsWith("UTF-") || !charset.canEncode()) {
            return markdown;
        }
        BitSet present = new BitSet();
        text().codePoints().forEach(present::set);
        StringBuilder stored = new StringBuilder();
        markdown.codePoints().forEach(c -> {
            String character = Character.toString(c);
            stored.append(c < 0x80 || present.get(c) || isOrdinary(character) ? character : "&#" + c + ";");
        });
        return stored.toString();
    }

    private boolean isOrdinary(String character) {
        byte[] encoded = character.getBytes(charset);
        return encoded.length <= 2 && new String(encoded, charset).equals(character);
    }

    /** The line ending that most of the lines have, or LF. */
    public String lineEnding() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        Pattern.compile("\r\n?|\n")
                .matcher(text())
                .results()
                .forEach(end -> counts.merge(end.group(), 1, Integer::sum));
        return counts.isEmpty()
                ? "\n"
                : Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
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
