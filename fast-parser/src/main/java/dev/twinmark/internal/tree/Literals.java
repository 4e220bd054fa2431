package dev.twinmark.internal.tree;

import dev.twinmark.internal.Options;
import dev.twinmark.internal.input.Offsets;
import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.ByteList;
import dev.twinmark.internal.lexical.Escapes;
import dev.twinmark.internal.lexical.Escapes.Backslash;
import dev.twinmark.internal.lexical.Utf8;

/** Makes the tree's strings from ranges of the source. */
final class Literals {
    private final String markdown;
    private final Source source;
    private final Offsets offsets;
    private final ByteList scratch;
    private final Backslash inTitles;

    Literals(String markdown, Source source, Offsets offsets, ByteList scratch, Options options) {
        this.markdown = markdown;
        this.offsets = offsets;
        this.source = source;
        this.scratch = scratch;
        this.inTitles = Backslash.inTitles(options);
    }

    String raw(int from, int to) {
        if (from == to) {
            return "";
        }
        // Cutting the caller's string is quicker than decoding.
        return source.isOriginalUpTo(to)
                ? markdown.substring(offsets.of(from), offsets.of(to))
                : Utf8.string(source.text(), from, to);
    }

    /** For a range whose offsets are known. */
    String raw(int from, int to, int start, int end) {
        return source.isOriginalUpTo(to) ? markdown.substring(start, end) : Utf8.string(source.text(), from, to);
    }

    String decoded(int from, int to) {
        return decode(from, to, Backslash.ESCAPES);
    }

    String title(int from, int to) {
        return decode(from, to, inTitles);
    }

    private String decode(int from, int to, Backslash backslash) {
        if (from == to) {
            return "";
        }
        Escapes.decode(source.text(), from, to, backslash, scratch);
        return scratch.toString();
    }
}
