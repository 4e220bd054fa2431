package dev.twinmark.internal.html;

import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.ByteList;
import dev.twinmark.internal.lexical.Words;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * Where HTML is written, in the caller's own encoding, so that a range of the source is copied and never converted. The
 * buffer is handed on whenever it is full. A failure to do so is thrown as {@link Unwritable}.
 */
public abstract sealed class HtmlBuffer permits HtmlChars, HtmlUtf8 {
    /** Carries a failure of the caller's stream past code, hooks included, that knows nothing of streams. */
    public static final class Unwritable extends UncheckedIOException {
        private static final long serialVersionUID = 1L;

        Unwritable(IOException cause) {
            super(cause);
        }
    }

    static final int INITIAL_CAPACITY = 1024;

    private static final Tag AMP = Tag.of("&amp;");
    private static final Tag LT = Tag.of("&lt;");
    private static final Tag GT = Tag.of("&gt;");
    private static final Tag QUOT = Tag.of("&quot;");

    final Source source;
    final EscapeFinder escapes = new EscapeFinder();
    int size;

    private long flushed;
    private boolean flushedWholeLines = true;

    HtmlBuffer(Source source) {
        this.source = source;
    }

    abstract void tag(Tag tag);

    abstract void character(int ascii);

    abstract void raw(String html);

    /** Copies a range of the source. */
    abstract void raw(int from, int to);

    abstract void escaped(String text);

    /** Copies up to the next byte that is to be escaped or is {@code alsoStop}, and returns its position or {@code to}. */
    abstract int copyPlain(byte[] text, int from, int to, int alsoStop);

    abstract int unitAt(int index);

    abstract void handOn() throws IOException;

    /** Marks the bytes of a word that are to be escaped or are {@code alsoStop}. */
    static long stops(long word, int alsoStop) {
        // Setting one bit makes " into &, and another makes < into >.
        return Words.matches(word | (4 * Words.ONES), '&')
                | Words.matches(word | (2 * Words.ONES), '>')
                | Words.matches(word, alsoStop);
    }

    /** The position of the next such byte, or {@code to}. */
    static int nextStop(byte[] text, int from, int to, int alsoStop) {
        for (int i = from; i < to; i += Long.BYTES) {
            long mask = stops(Words.read(text, i), alsoStop);
            if (mask != 0) {
                return Math.min(i + Words.first(mask), to);
            }
        }
        return to;
    }

    static boolean isEscaped(int c) {
        return (c | 4) == '&' || (c | 2) == '>';
    }

    /** The reference for a character that {@link #isEscaped}. */
    static Tag reference(int c) {
        return c == '&' ? AMP : c == '<' ? LT : c == '>' ? GT : QUOT;
    }

    /** Each case has a call of its own, so that its tag is a constant. */
    final void escaped(int ascii) {
        switch (ascii) {
            case '&' -> tag(AMP);
            case '<' -> tag(LT);
            case '>' -> tag(GT);
            case '"' -> tag(QUOT);
            default -> character(ascii);
        }
    }

    /** Escapes a range of the source. */
    final void escaped(int from, int to) {
        byte[] text = source.text();
        for (int i = from; (i = copyPlain(text, i, to, '&')) < to; i++) {
            escaped(text[i]);
        }
    }

    /** As {@link #escaped(int, int)}, with a space for each line feed. */
    final void escapedOnOneLine(int from, int to) {
        byte[] text = source.text();
        for (int i = from; (i = copyPlain(text, i, to, '\n')) < to; i++) {
            escaped(text[i] == '\n' ? ' ' : text[i]);
        }
    }

    /** Writes a number that is not negative. */
    final void number(int value) {
        if (value >= 1000) {
            number(value / 1000);
        }
        if (value >= 100) {
            character('0' + value / 100 % 10);
        }
        if (value >= 10) {
            character('0' + value / 10 % 10);
        }
        character('0' + value % 10);
    }

    /** Adds a line feed unless the output is empty or ends in one. */
    final void startLine() {
        if (!atLineStart()) {
            character('\n');
        }
    }

    private boolean atLineStart() {
        return size == 0 ? flushedWholeLines : unitAt(size - 1) == '\n';
    }

    /** The length of all that has been written. */
    final long position() {
        return flushed + size;
    }

    final void flush() {
        if (size == 0) {
            return;
        }
        try {
            handOn();
        } catch (IOException e) {
            throw new Unwritable(e);
        }
        flushedWholeLines = atLineStart();
        flushed += size;
        size = 0;
    }

    /**
     * Makes room in an array that is too short for {@code count} more units: by a flush if it has reached the length
     * that is kept between calls. Returns the length that the array must then have.
     */
    final int capacityFor(int count, int capacity, int maxKept) {
        if ((long) size + count + ByteList.PADDING > maxKept) {
            flush();
        }
        long needed = (long) size + count + ByteList.PADDING;
        return needed <= capacity
                ? capacity
                : needed <= maxKept ? (int) Math.min(2 * needed, maxKept) : ByteList.grownCapacity(needed);
    }

    /** Forgets the call, and lets go of an array that is large. */
    public void release() {
        size = 0;
        flushed = 0;
        flushedWholeLines = true;
    }
}
