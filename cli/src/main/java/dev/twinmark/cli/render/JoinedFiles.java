package dev.twinmark.cli.render;

import dev.twinmark.LimitExceededException.Limit;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.Decoding;
import dev.twinmark.cli.io.Failures;
import dev.twinmark.cli.io.Input;
import dev.twinmark.cli.io.SourceFile;
import dev.twinmark.cli.io.Terminal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Several inputs as one document, as cmark reads them. Each is decoded on its own, and each starts on a new line even
 * if the one before lacks its final line ending.
 */
public final class JoinedFiles {
    private static final byte[] MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

    private final List<SourceFile> files;
    private final int[] starts;
    private final byte[] utf8;

    private JoinedFiles(List<SourceFile> files, int[] starts, byte[] utf8) {
        this.files = files;
        this.starts = starts;
        this.utf8 = utf8;
    }

    /** Stops reading once {@code maxBytes} are passed, so an endless input is refused too. */
    public static JoinedFiles read(List<Input> inputs, Decoding decoding, long maxBytes, Terminal terminal) {
        List<SourceFile> files = new ArrayList<>();
        List<byte[]> parts = new ArrayList<>();
        int[] starts = new int[inputs.size()];
        long limit = Math.min(maxBytes, Input.MAX_BYTES - 1);
        long size = 0;
        for (int i = 0; i < inputs.size(); i++) {
            Input input = inputs.get(i);
            byte[] bytes = input.readAtMost((int) (limit - size + 1), terminal);
            boolean cutShort = size + bytes.length > limit;
            if (!cutShort) {
                files.add(decoding.decode(input, bytes));
            }
            byte[] text = cutShort ? bytes : files.get(i).utf8();
            if (size == 0 && startsWithMark(text)) {
                // The parser drops a U+FEFF at the very start, and this input has lost its one already.
                parts.add(MARK);
                size += MARK.length;
            }
            starts[i] = (int) size;
            parts.add(text);
            size += text.length;
            // After a CR this completes a CRLF, which keeps an LF that starts the next file from doing so.
            if (i + 1 < inputs.size() && text.length > 0 && text[text.length - 1] != '\n') {
                parts.add(new byte[] {'\n'});
                size++;
            }
            if (size > limit) {
                throw new CommandException(input.name() + ": "
                        + (limit < maxBytes
                                ? "too large. No document can have more than 2 GiB."
                                : Failures.limit(Limit.INPUT, maxBytes)));
            }
        }
        return new JoinedFiles(files, starts, join(parts, (int) size));
    }

    private static boolean startsWithMark(byte[] text) {
        return text.length >= MARK.length && Arrays.equals(text, 0, MARK.length, MARK, 0, MARK.length);
    }

    private static byte[] join(List<byte[]> parts, int size) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        ByteBuffer whole = ByteBuffer.allocate(size);
        for (byte[] part : parts) {
            whole.put(part);
        }
        return whole.array();
    }

    public List<SourceFile> files() {
        return files;
    }

    String text() {
        return new String(utf8, StandardCharsets.UTF_8);
    }

    public byte[] utf8() {
        return utf8;
    }

    /** A line of the whole document as its file and the line in that. For line 0, the names of all the files. */
    public String place(int line) {
        if (line < 1) {
            return String.join(", ", files.stream().map(SourceFile::name).toList());
        }
        int file = 0;
        int lineInFile = 1;
        for (int at = 0, lines = 1; ; at++) {
            while (file + 1 < starts.length && starts[file + 1] <= at) {
                file++;
                lineInFile = 1;
            }
            if (lines == line || at == utf8.length) {
                return files.get(file).name() + ": line " + lineInFile;
            }
            if (endsLine(at)) {
                lines++;
                lineInFile++;
            }
        }
    }

    private boolean endsLine(int at) {
        return utf8[at] == '\n' || (utf8[at] == '\r' && (at + 1 == utf8.length || utf8[at + 1] != '\n'));
    }
}
