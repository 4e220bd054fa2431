package dev.twinmark.cli.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How bytes become text. A byte order mark decides the encoding; without one it is the declared encoding, or else
 * UTF-8. Nothing is guessed: a guess only improves the message.
 *
 * @param declared the value of {@code --encoding}
 * @param lenient whether invalid bytes become U+FFFD instead of an error
 */
public record Decoding(@Nullable Charset declared, boolean lenient) {
    /** Stands for invalid bytes in a stream. It is a lone surrogate, which valid input never decodes to. */
    public static final char INVALID = '\uDFFF';

    /** Reads all of a file or of standard input. */
    public SourceFile read(Input input, Terminal terminal) {
        byte[] bytes = input.readAtMost(Input.MAX_BYTES, terminal);
        if (bytes.length == Input.MAX_BYTES) {
            throw new CommandException(input.name() + ": too large. No document can have more than 2 GiB.");
        }
        return decode(input, bytes);
    }

    public SourceFile decode(Input input, byte[] bytes) {
        ByteOrderMark mark = ByteOrderMark.startOf(bytes);
        Charset charset = mark == null ? charsetWithoutMark(bytes) : mark.charset();
        int start = mark == null ? 0 : mark.length();
        if (!lenient) {
            Charset utf16 = mark == null && declared == null ? Utf16Guess.of(bytes) : null;
            if (utf16 != null) {
                throw new CommandException(input.name() + ": line 1 is not UTF-8: it looks like UTF-16 without a byte"
                        + " order mark. Read it with --encoding " + utf16.name()
                        + " (or with --encoding UTF-8, if its NUL bytes are meant).");
            }
            check(input, bytes, start, charset);
        }
        return new SourceFile(input, bytes, start, charset);
    }

    private Charset charsetWithoutMark(byte[] bytes) {
        if (UTF_16.equals(declared)) {
            boolean startsWithZero = bytes.length > 0 && bytes[0] == 0;
            return Objects.requireNonNullElse(Utf16Guess.of(bytes), startsWithZero ? UTF_16BE : UTF_16LE);
        }
        return Objects.requireNonNullElse(declared, UTF_8);
    }

    /** Decodes through a small buffer, since the text of a large UTF-8 file is never needed as characters. */
    private static void check(Input input, byte[] bytes, int start, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer source = ByteBuffer.wrap(bytes, start, bytes.length - start);
        CharBuffer scratch = CharBuffer.allocate(4096);
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow()) {
            result = decoder.decode(source, scratch.clear(), true);
        }
        if (result.isError()) {
            int at = source.position();
            long line = (new String(bytes, start, at - start, charset) + "?")
                    .lines()
                    .count();
            String advice = start > 0
                    ? "Its byte order mark says that it is, so --encoding cannot apply. Repair it"
                    : "Name its encoding, as in --encoding " + likelyEncoding(bytes, charset);
            throw new CommandException(String.format(
                    "%s: line %s is not %s (byte 0x%02X). %s, or replace such bytes with --validate-utf8.",
                    input.name(), line, charset.name(), bytes[at], advice));
        }
    }

    private static String likelyEncoding(byte[] bytes, Charset failed) {
        for (int i = 0; i < bytes.length && failed.equals(UTF_8); i++) {
            if (bytes[i] == 0) {
                return i % 2 == 0 ? "UTF-16BE" : "UTF-16LE";
            }
        }
        return failed.equals(UTF_8) ? "windows-1252" : "UTF-8";
    }

    /** Decodes a stream as it arrives. Invalid bytes do not end it: they are read as {@link #INVALID}. */
    public Reader reader(InputStream stream) throws IOException {
        byte[] head = readPossibleMark(stream);
        ByteOrderMark mark = ByteOrderMark.startOf(head);
        int start = mark == null ? 0 : mark.length();
        InputStream source =
                new SequenceInputStream(new ByteArrayInputStream(head, start, head.length - start), stream);
        Charset charset = mark == null ? charsetWithoutMark(head) : mark.charset();
        return new InputStreamReader(
                source,
                charset.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE)
                        .replaceWith(lenient ? "\uFFFD" : String.valueOf(INVALID)));
    }

    /** Stops after a first byte that starts no mark, because the writer may be waiting for an answer to a short line. */
    private static byte[] readPossibleMark(InputStream stream) throws IOException {
        byte[] head = new byte[ByteOrderMark.LONGEST];
        int length = stream.readNBytes(head, 0, 1);
        if (length == 1 && head[0] <= 0) {
            length += stream.readNBytes(head, 1, head.length - 1);
        }
        return Arrays.copyOf(head, length);
    }
}
