package dev.twinmark.internal.html;

import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.ByteList;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** HTML as characters, for a source that is a shadow and for trees. */
public final class HtmlChars extends HtmlBuffer {
    private static final int MAX_KEPT = ByteList.MAX_KEPT / Character.BYTES;

    private char[] chars = new char[INITIAL_CAPACITY];
    private @Nullable Appendable sink;

    public HtmlChars(Source source) {
        super(source);
    }

    public HtmlChars to(Appendable out) {
        sink = out;
        return this;
    }

    private char[] reserve(int count) {
        if (count > chars.length - size) {
            makeRoom(count);
        }
        return chars;
    }

    private void makeRoom(int count) {
        int capacity = capacityFor(count, chars.length, MAX_KEPT);
        if (capacity > chars.length) {
            chars = Arrays.copyOf(chars, capacity);
        }
    }

    @Override
    void tag(Tag tag) {
        char[] array = reserve(tag.length());
        System.arraycopy(tag.chars(), 0, array, size, tag.length());
        size += tag.length();
    }

    @Override
    void character(int ascii) {
        reserve(1)[size++] = (char) ascii;
    }

    @Override
    void raw(String html) {
        raw(html, 0, html.length());
    }

    private void raw(String text, int from, int to) {
        char[] array = reserve(to - from);
        text.getChars(from, to, array, size);
        size += to - from;
    }

    @Override
    void raw(int from, int to) {
        char[] array = reserve(to - from);
        source.copy(from, to, array, size);
        size += to - from;
    }

    @Override
    void escaped(String text) {
        int copied = 0;
        for (int i = escapes.first(text); i < text.length(); i = escapes.next(text, copied)) {
            raw(text, copied, i);
            escaped(text.charAt(i));
            copied = i + 1;
        }
        raw(text, copied, text.length());
    }

    @Override
    int copyPlain(byte[] text, int from, int to, int alsoStop) {
        int stop = nextStop(text, from, to, alsoStop);
        raw(from, stop);
        return stop;
    }

    @Override
    int unitAt(int index) {
        return chars[index];
    }

    @Override
    void handOn() throws IOException {
        Objects.requireNonNull(sink).append(new String(chars, 0, size));
    }

    @Override
    public void release() {
        super.release();
        sink = null;
        if (chars.length > MAX_KEPT) {
            chars = new char[INITIAL_CAPACITY];
        }
    }
}
