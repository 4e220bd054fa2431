package dev.twinmark.internal.html;

import static dev.twinmark.internal.lexical.Words.ONES;

import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.ByteList;
import dev.twinmark.internal.lexical.Words;

/** Writes markup, escaped text and encoded URLs as UTF-8. Sources must be padded, as every {@link ByteList} is. */
final class HtmlBytes {
    private static final Tag AMP = Tag.of("&amp;");
    private static final Tag LT = Tag.of("&lt;");
    private static final Tag GT = Tag.of("&gt;");
    private static final Tag QUOT = Tag.of("&quot;");
    private static final boolean[] KEPT_IN_URL = Ascii.alphanumericsAnd("-._~:/?#@!$'()*+,;=");
    private static final String HEX_DIGITS = "0123456789ABCDEF";

    private final ByteList bytes;

    HtmlBytes(ByteList bytes) {
        this.bytes = bytes;
    }

    void tag(Tag tag) {
        byte[] array = bytes.reserve(tag.length());
        int size = bytes.size();
        Words.write(array, size, tag.first());
        if (tag.length() > Long.BYTES) {
            Words.write(array, size + Long.BYTES, tag.second());
        }
        bytes.setSize(size + tag.length());
    }

    /** Markup that is too long or too rare to be a {@link Tag}. */
    void markup(String ascii) {
        bytes.addAscii(ascii);
    }

    void number(int value) {
        bytes.addAscii(Integer.toString(value));
    }

    void character(int ascii) {
        bytes.add(ascii);
    }

    void codePoint(int codePoint) {
        bytes.addCodePoint(codePoint);
    }

    void raw(byte[] text, int from, int to) {
        bytes.add(text, from, to);
    }

    /** Adds a line feed unless the output is empty or ends in one. */
    void startLine() {
        if (!atLineStart()) {
            bytes.add('\n');
        }
    }

    boolean atLineStart() {
        return bytes.size() == 0 || bytes.array()[bytes.size() - 1] == '\n';
    }

    void escaped(int b) {
        switch (b) {
            case '&' -> tag(AMP);
            case '<' -> tag(LT);
            case '>' -> tag(GT);
            case '"' -> tag(QUOT);
            default -> bytes.add(b);
        }
    }

    void escaped(ByteList text) {
        escaped(text.array(), 0, text.size());
    }

    void escaped(byte[] text, int from, int to) {
        for (int i = from; (i = copyPlain(text, i, to, '&')) < to; i++) {
            escaped(text[i]);
        }
    }

    /** As {@link #escaped}, with a space for each line feed. */
    void escapedOnOneLine(byte[] text, int from, int to) {
        for (int i = from; (i = copyPlain(text, i, to, '\n')) < to; i++) {
            escaped(text[i] == '\n' ? ' ' : text[i]);
        }
    }

    /** Copies up to the next byte that is to be escaped or is {@code alsoStop}, and returns its position or {@code to}. */
    private int copyPlain(byte[] text, int from, int to, int alsoStop) {
        byte[] array = bytes.reserve(to - from);
        int shift = bytes.size() - from;
        int i = from;
        while (i < to) {
            long word = Words.read(text, i);
            Words.write(array, i + shift, word);
            // Setting one bit makes " into &, and another makes < into >.
            long mask = Words.matches(word | (4 * ONES), '&')
                    | Words.matches(word | (2 * ONES), '>')
                    | Words.matches(word, alsoStop);
            if (mask != 0) {
                i += Words.first(mask);
                break;
            }
            i += Long.BYTES;
        }
        int stop = Math.min(i, to);
        bytes.setSize(stop + shift);
        return stop;
    }

    void url(ByteList decoded) {
        byte[] url = decoded.array();
        int size = decoded.size();
        url[size] = '\n';
        for (int i = 0; i < size; i++) {
            int kept = Ascii.skip(url, i, KEPT_IN_URL);
            bytes.add(url, i, kept);
            i = kept;
            if (i == size) {
                break;
            } else if (url[i] == '&'
                    || (url[i] == '%' && Ascii.isHexDigit(url[i + 1]) && Ascii.isHexDigit(url[i + 2]))) {
                escaped(url[i]);
            } else {
                bytes.add('%');
                bytes.add(HEX_DIGITS.charAt((url[i] >> 4) & 0xF));
                bytes.add(HEX_DIGITS.charAt(url[i] & 0xF));
            }
        }
    }
}
