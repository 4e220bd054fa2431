package dev.twinmark.cli.render;

import dev.twinmark.Extension;
import dev.twinmark.LimitExceededException;
import dev.twinmark.Markdown;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Supplier;

/**
 * What writing a document as Markdown would do to it. Nothing here knows an extension's syntax: a document uses an
 * extension if that changes its tree, and loses it if with the extension the written text has another tree.
 */
final class Damage {
    /** All but the one that only takes syntax away. */
    private static final Extension[] ADDITIONS =
            EnumSet.complementOf(EnumSet.of(Extension.DOUBLE_TILDE)).toArray(new Extension[0]);

    private final Supplier<Markdown.Builder> language;

    /** Each builder has the language and the limits, and no option of the output. */
    Damage(Supplier<Markdown.Builder> language) {
        this.language = language;
    }

    /** The extensions that are switched off, and whose syntax in this document would not survive. */
    List<Extension> lostExtensions(String source) {
        Markdown plain = language.get().build();
        long withNone = fingerprintOrZero(plain, source);
        List<Extension> lost = new ArrayList<>();
        if (withNone == fingerprintOrZero(with(ADDITIONS), source)) {
            return lost;
        }
        String written = plain.toCommonMark(plain.parse(source));
        for (Extension extension : ADDITIONS) {
            Markdown extended = with(extension);
            long before = fingerprintOrZero(extended, source);
            if (before != withNone && before != fingerprintOrZero(extended, written)) {
                lost.add(extension);
            }
        }
        return lost;
    }

    /** Whether the two texts have the same tree, but for spans and the spelling of markers. */
    boolean readAlike(String one, String other) {
        Markdown plain = language.get().build();
        return fingerprint(plain, one) == fingerprint(plain, other);
    }

    private Markdown with(Extension... extensions) {
        return language.get().extensions(extensions).build();
    }

    /** An extension can take a text past a limit, as a table does with its padding. All such texts have 0. */
    private static long fingerprintOrZero(Markdown markdown, String text) {
        try {
            return fingerprint(markdown, text);
        } catch (LimitExceededException e) {
            return 0;
        }
    }

    /** A hash of the tree's XML, which can be a hundred times the size of the text. */
    private static long fingerprint(Markdown markdown, String text) {
        var hash = new Sink() {
            long value = 0xCBF29CE484222325L;

            @Override
            public void write(char[] chars, int offset, int length) {
                for (int i = offset; i < offset + length; i++) {
                    value = (value ^ chars[i]) * 0x100000001B3L;
                }
            }
        };
        try {
            markdown.toXml(markdown.parse(text), hash);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return hash.value;
    }
}
