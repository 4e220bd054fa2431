package dev.twinmark.internal.inline;

import dev.twinmark.internal.lexical.Utf8;

/** The range that is being parsed. The byte after it is a space, a tab, a line feed or a table's pipe. */
final class InlineText {
    byte[] bytes;
    int from;
    int to;

    InlineText(byte[] bytes) {
        this.bytes = bytes;
    }

    /** The byte at a position; outside the range, a line feed. */
    int at(int position) {
        return position >= from && position < to ? bytes[position] : '\n';
    }

    int codePointAt(int position) {
        return position < to ? Utf8.codePointAt(bytes, position) : '\n';
    }

    int codePointBefore(int position) {
        return position > from ? Utf8.codePointBefore(bytes, position) : '\n';
    }
}
