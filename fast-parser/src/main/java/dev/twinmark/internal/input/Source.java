package dev.twinmark.internal.input;

import dev.twinmark.internal.Strings;
import dev.twinmark.internal.lexical.ByteList;
import dev.twinmark.internal.lexical.Escapes;
import dev.twinmark.internal.lexical.Escapes.Backslash;
import dev.twinmark.internal.lexical.IntList;
import dev.twinmark.internal.lexical.Utf8;
import dev.twinmark.internal.lexical.Words;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The one array that every record points into. A <em>position</em> is an index in it.
 *
 * <pre>
 * | the document                                | the spill area                       | padding |
 * 0                                             length()                               size()
 * </pre>
 *
 * The document is well-formed UTF-8 if it came as bytes, and the {@link Shadow} of its characters if it came as a
 * string. Syntax is read from the array, and text through the methods here, which serve both.
 *
 * <p>The document has no NUL or CR, and every line of it ends in LF. The spill area holds copies of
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
    private final Landmarks landmarks = new Landmarks();
    private final Shadow shadow = new Shadow();
    private final Characters characters = new Characters();

    /** The caller's string, or null if the document came as bytes. */
    private @Nullable String original;

    private int inputLength;
    private int length;
    private int start;
    /** The segment that was found last. The next to be asked for is usually the same, or the one after it. */
    private int segment;

    public void load(String markdown) {
        String text = markdown.indexOf('\r') < 0 ? markdown : unifyLineEndings(markdown);
        text = text.indexOf(0) < 0 ? text : Strings.wellFormed(text);
        characters.load(shadow.cast(text, bytes) ? Strings.wellFormed(text) : text);
        original = markdown;
        finish(markdown.length(), text.startsWith("\uFEFF") ? 1 : 0);
    }

    /** Loads UTF-8, which may be malformed. */
    public void load(byte[] markdown) {
        bytes.add(markdown, 0, markdown.length);
        Utf8Check.Result result = Utf8Check.check(bytes.array(), markdown.length);
        if (result == Utf8Check.Result.NEEDS_REPLACEMENTS) {
            byte[] repaired = new String(markdown, StandardCharsets.UTF_8)
                    .replace('\0', '\uFFFD')
                    .getBytes(StandardCharsets.UTF_8);
            bytes.setSize(0);
            bytes.add(repaired, 0, repaired.length);
        }
        if (result != Utf8Check.Result.CLEAN) {
            unifyLineEndings();
        }
        boolean byteOrderMark = bytes.size() >= 3 && (Words.read(text(), 0) & 0xFFFFFF) == 0xBFBBEF;
        finish(markdown.length, byteOrderMark ? 3 : 0);
    }

    private void finish(int loadedLength, int firstLine) {
        inputLength = loadedLength;
        start = firstLine;
        if (bytes.size() > start && text()[bytes.size() - 1] != '\n') {
            spillByte('\n');
        }
        length = bytes.size();
    }

    private String unifyLineEndings(String text) {
        char[] unified = new char[text.length()];
        int written = 0;
        int read = 0;
        for (int carriageReturn; (carriageReturn = text.indexOf('\r', read)) >= 0; ) {
            text.getChars(read, carriageReturn, unified, written);
            written += carriageReturn - read;
            read = carriageReturn + 1;
            if (read < text.length() && text.charAt(read) == '\n') {
                crlfPositions.add(written);
            } else {
                unified[written++] = '\n';
            }
        }
        text.getChars(read, text.length(), unified, written);
        return new String(unified, 0, written + text.length() - read);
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

    /** Indexes the document, for {@link #lineEnd} and {@link #landmarks}. */
    public void index(Landmarks.Triggers triggers) {
        landmarks.start(triggers);
        landmarks.cover(length, text(), length);
    }

    /** The position of the line feed that ends a line of the document. */
    public int lineEnd(int from) {
        return landmarks.nextLineFeed(from);
    }

    /** The index, which then reaches a position even if that is in the spill area. */
    public Landmarks landmarks(int upTo) {
        landmarks.cover(upTo, text(), size());
        return landmarks;
    }

    /** Where the first line starts: after any byte order mark. */
    public int start() {
        return start;
    }

    public int length() {
        return length;
    }

    /** Whether the array is a shadow, and not UTF-8. */
    public boolean isShadow() {
        return original != null;
    }

    public String string(int from, int to) {
        return from == to ? "" : isShadow() ? characters.string(from, to) : Utf8.string(text(), from, to);
    }

    /** A range with its escapes and references decoded. */
    public String decoded(int from, int to, Backslash backslash) {
        String written = string(from, to);
        return Escapes.isPlain(text(), from, to) ? written : Escapes.decode(written, backslash);
    }

    /** Copies the characters of a range of a shadow. */
    public void copy(int from, int to, char[] target, int at) {
        characters.copy(from, to, target, at);
    }

    public int codePointAt(int position) {
        if (!isShadow()) {
            return Utf8.codePointAt(text(), position);
        }
        char c = characters.at(position);
        return Character.isHighSurrogate(c) ? Character.toCodePoint(c, characters.at(position + 1)) : c;
    }

    public int codePointBefore(int position) {
        int first = position - 1;
        while (Utf8.isContinuation(text()[first])) {
            first--;
        }
        return codePointAt(first);
    }

    /** How many positions a code point takes. */
    public int width(int codePoint) {
        return isShadow() ? Character.charCount(codePoint) : Utf8.length(codePoint);
    }

    /** Where the next spill will go. */
    public int size() {
        return bytes.size();
    }

    /** The size of the input in bytes of UTF-8. For a string this takes linear time. */
    long inputSize() {
        return original == null ? inputLength : Utf8.length(original);
    }

    /** Copies a range of the document to the spill area. */
    public void spill(int from, int to) {
        if (isShadow()) {
            characters.add(bytes.size(), from, to);
        }
        bytes.add(bytes.array(), from, to);
    }

    public void spillByte(int b) {
        if (isShadow()) {
            characters.add(bytes.size(), (char) b);
        }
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
        if (!holds(segment, position)) {
            segment = holds(segment + SEGMENT_STRIDE, position)
                    ? segment + SEGMENT_STRIDE
                    : (segments.countBelow(position + 1, SEGMENT_STRIDE) - 1) * SEGMENT_STRIDE;
        }
        return segments.get(segment + 1) + position - segments.get(segment);
    }

    private boolean holds(int record, int position) {
        int next = record + SEGMENT_STRIDE;
        return next < segments.size() && segments.get(record) <= position && position < segments.get(next);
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
    static int lineOf(byte[] text, int offset) {
        int line = 1;
        for (int i = 0; i < offset; i++) {
            if (text[i] == '\n' || (text[i] == '\r' && text[i + 1] != '\n')) {
                line++;
            }
        }
        return line;
    }

    public void release() {
        original = null;
        segment = 0;
        characters.release();
        bytes.release();
        landmarks.release();
        segments.release();
        crlfPositions.release();
    }
}
