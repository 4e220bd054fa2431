package dev.twinmark.internal.input;

import dev.twinmark.internal.lexical.ByteList;
import dev.twinmark.internal.lexical.IntList;
import dev.twinmark.internal.lexical.Words;
import java.nio.charset.StandardCharsets;

/**
 * The one array that every record points into. A <em>position</em> is an index in it.
 *
 * <pre>
 * | the document                                | the spill area                       | padding |
 * 0                                             length()                               size()
 * </pre>
 *
 * The document is well-formed UTF-8 without NUL or CR, and every line of it ends in LF. The spill area holds copies of
 * text that is not contiguous in the document, such as the lines of a paragraph in a block quote, so that the text of
 * every block is one range. Each copy of inline text has a segment record, {@code (position, origin)}, that leads back
 * to the document.
 *
 * <p>Rules: input.bom, input.line-ending, input.nul.
 */
public final class Source {
    private static final int SEGMENT_STRIDE = 2;

    private final ByteList bytes = new ByteList();
    private final IntList segments = new IntList();
    private final IntList crlfPositions = new IntList();
    private final Utf8Encoder encoder = new Utf8Encoder();

    private int length;
    private int inputSize;
    private int start;
    private boolean unchanged;

    /** Loads a string. Loading stops a little past {@code maxSize} bytes; {@link #inputSize} tells. */
    public void load(String markdown, long maxSize) {
        boolean hasNul = markdown.indexOf(0) >= 0;
        boolean hasCarriageReturns = markdown.indexOf('\r') >= 0;
        boolean hasLoneSurrogate = encoder.encode(hasNul ? markdown.replace('\0', '\uFFFD') : markdown, maxSize, bytes);
        unchanged = !hasNul && !hasCarriageReturns && !hasLoneSurrogate;
        inputSize = bytes.size();
        finish(hasCarriageReturns && inputSize <= maxSize);
    }

    /** Loads UTF-8, which may be malformed. */
    public void load(byte[] markdown) {
        bytes.add(markdown, 0, markdown.length);
        Utf8Check.Result result = Utf8Check.check(bytes.array(), markdown.length);
        if (result == Utf8Check.Result.NEEDS_REPLACEMENTS) {
            bytes.setSize(0);
            load(new String(markdown, StandardCharsets.UTF_8), Long.MAX_VALUE);
        } else {
            unchanged = result == Utf8Check.Result.CLEAN;
            finish(result == Utf8Check.Result.HAS_CARRIAGE_RETURNS);
        }
        inputSize = markdown.length;
    }

    private void finish(boolean hasCarriageReturns) {
        if (hasCarriageReturns) {
            unifyLineEndings();
        }
        byte[] text = bytes.array();
        boolean byteOrderMark = bytes.size() >= 3 && (Words.read(text, 0) & 0xFFFFFF) == 0xBFBBEF;
        start = byteOrderMark ? 3 : 0;
        if (bytes.size() > start && text[bytes.size() - 1] != '\n') {
            bytes.add('\n');
        }
        length = bytes.size();
    }

    private void unifyLineEndings() {
        byte[] text = bytes.array();
        int size = bytes.size();
        int written = 0;
        for (int read = 0; read < size; ) {
            int carriageReturn = Words.indexOf(text, read, size, '\r');
            System.arraycopy(text, read, text, written, carriageReturn - read);
            written += carriageReturn - read;
            read = carriageReturn + 1;
            if (read < size && text[read] == '\n') {
                crlfPositions.add(written);
                read++;
            }
            if (carriageReturn < size) {
                text[written++] = '\n';
            }
        }
        bytes.setSize(written);
    }

    /** The array, until the next spill. */
    public byte[] text() {
        return bytes.array();
    }

    /** Where the first line starts: after any byte order mark. */
    public int start() {
        return start;
    }

    public int length() {
        return length;
    }

    /** Whether the text before a position is the caller's own, character for character. */
    public boolean isOriginalUpTo(int position) {
        return unchanged && position < length;
    }

    /** Where the next spill will go. */
    public int size() {
        return bytes.size();
    }

    /** The size of the input in bytes of UTF-8. */
    public int inputSize() {
        return inputSize;
    }

    /** Copies a range of the document to the spill area. */
    public void spill(int from, int to) {
        bytes.add(bytes.array(), from, to);
    }

    public void spillByte(int b) {
        bytes.add(b);
    }

    /** Records that what is spilled next comes from {@code origin}. */
    public void startSegment(int origin) {
        segments.add(bytes.size());
        segments.add(origin);
    }

    /** The position in the document that a position stands for. */
    public int origin(int position) {
        if (position < length) {
            return position;
        }
        int segment = (segments.countBelow(position + 1, SEGMENT_STRIDE) - 1) * SEGMENT_STRIDE;
        return segments.get(segment + 1) + position - segments.get(segment);
    }

    /** How many of the line feeds before a position of the document were CRLF. */
    int crlfsBefore(int position) {
        return crlfPositions.size() == 0 ? 0 : crlfPositions.countBelow(position, 1);
    }

    /** The line of a position, from 1. This takes linear time, and is for error messages. */
    public int lineOf(int position) {
        return lineOf(text(), origin(position));
    }

    /** The line of an offset in UTF-8 with line endings of any kind. */
    public static int lineOf(byte[] text, int offset) {
        int line = 1;
        for (int i = 0; i < offset; i++) {
            if (text[i] == '\n' || (text[i] == '\r' && text[i + 1] != '\n')) {
                line++;
            }
        }
        return line;
    }

    public void release() {
        bytes.release();
        segments.release();
        crlfPositions.release();
    }
}
