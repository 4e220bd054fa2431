package dev.twinmark.internal.html;

import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.ByteList;
import dev.twinmark.internal.lexical.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** HTML as UTF-8, for a source that is. The array is padded, so whole words are written past the end of the content. */
public final class HtmlUtf8 extends HtmlBuffer {
    private byte[] bytes = new byte[INITIAL_CAPACITY];
    private @Nullable OutputStream sink;

    public HtmlUtf8(Source source) {
        super(source);
    }

    public HtmlUtf8 to(OutputStream out) {
        sink = out;
        return this;
    }

    private byte[] reserve(int count) {
        if (count > bytes.length - ByteList.PADDING - size) {
            makeRoom(count);
        }
        return bytes;
    }

    private void makeRoom(int count) {
        int capacity = capacityFor(count, bytes.length, ByteList.MAX_KEPT);
        if (capacity > bytes.length) {
            bytes = Arrays.copyOf(bytes, capacity);
        }
    }

    @Override
    void tag(Tag tag) {
        byte[] array = reserve(tag.length());
        Words.write(array, size, tag.first());
        if (tag.length() > Long.BYTES) {
            Words.write(array, size + Long.BYTES, tag.second());
            for (int i = Tag.PACKED; i < tag.length(); i++) {
                array[size + i] = (byte) tag.chars()[i];
            }
        }
        size += tag.length();
    }

    @Override
    void character(int ascii) {
        reserve(1)[size++] = (byte) ascii;
    }

    @Override
    void raw(String html) {
        byte[] utf8 = html.getBytes(StandardCharsets.UTF_8);
        raw(utf8, 0, utf8.length);
    }

    @Override
    void raw(int from, int to) {
        raw(source.text(), from, to);
    }

    private void raw(byte[] text, int from, int to) {
        byte[] array = reserve(to - from);
        System.arraycopy(text, from, array, size, to - from);
        size += to - from;
    }

    @Override
    void escaped(String text) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        int copied = 0;
        for (int i = 0; i < utf8.length; i++) {
            if (isEscaped(utf8[i])) {
                raw(utf8, copied, i);
                escaped(utf8[i]);
                copied = i + 1;
            }
        }
        raw(utf8, copied, utf8.length);
    }

    @Override
    int copyPlain(byte[] text, int from, int to, int alsoStop) {
        byte[] array = reserve(to - from);
        int shift = size - from;
        int i = from;
        while (i < to) {
            long word = Words.read(text, i);
            Words.write(array, i + shift, word);
            long mask = stops(word, alsoStop);
            if (mask != 0) {
                i += Words.first(mask);
                break;
            }
            i += Long.BYTES;
        }
        int stop = Math.min(i, to);
        size = stop + shift;
        return stop;
    }

    @Override
    int unitAt(int index) {
        return bytes[index];
    }

    @Override
    void handOn() throws IOException {
        Objects.requireNonNull(sink).write(bytes, 0, size);
    }

    @Override
    public void release() {
        super.release();
        sink = null;
        if (bytes.length > ByteList.MAX_KEPT) {
            bytes = new byte[INITIAL_CAPACITY];
        }
    }
}
