package dev.twinmark.internal.tree;

import dev.twinmark.internal.Options;
import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.text.ByteList;
import dev.twinmark.internal.text.Escapes;
import dev.twinmark.internal.text.Escapes.Backslash;
import dev.twinmark.internal.text.Utf8;

/** Makes the tree's strings from ranges of the source. */
final class Literals {
    private final Source source;
    private final ByteList scratch;
    private final Backslash inTitles;

    Literals(Source source, ByteList scratch, Options options) {
        this.source = source;
        this.scratch = scratch;
        this.inTitles = Backslash.inTitles(options);
    }

    String raw(int from, int to) {
        return from == to ? "" : Utf8.string(source.text(), from, to);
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
