package dev.twinmark.internal.inline;

import dev.twinmark.internal.input.Source;

/** The range that is being parsed. The byte after it is a space, a tab, a line feed or a table's pipe. */
final class InlineText {
    final Source source;
    byte[] bytes;
    int from;
    int to;

    InlineText(Source source) {
        this.source = source;
        this.bytes = source.text();
    }

    /** The byte at a position; outside the range, a line feed. */
    int at(int position) {
        return position >= from && position < to ? bytes[position] : '\n';
    }

    int codePointAt(int position) {
        return position >= to ? '\n' : bytes[position] >= 0 ? bytes[position] : source.codePointAt(position);
    }

    int codePointBefore(int position) {
        return position <= from
                ? '\n'
                : bytes[position - 1] >= 0 ? bytes[position - 1] : source.codePointBefore(position);
    }
}
