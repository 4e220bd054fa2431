package dev.twinmark.internal.inline;

import static dev.twinmark.internal.lexical.Words.LOW_BITS;
import static dev.twinmark.internal.lexical.Words.ONES;
import static dev.twinmark.internal.lexical.Words.TOP_BITS;
import static dev.twinmark.internal.lexical.Words.atLeast;
import static dev.twinmark.internal.lexical.Words.differs;

import dev.twinmark.internal.Options;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.Words;
import org.jspecify.annotations.Nullable;

/**
 * Finds the next byte that may start inline syntax or need escaping. It may stop at others too. An {@code !} is found by
 * looking back from its bracket.
 */
final class Specials {
    private final boolean extended;

    /** For options whose triggers are too common or too many to find by arithmetic. */
    private final boolean @Nullable [] table;

    Specials(Options options) {
        extended = options.strikethrough() || options.autolink() || options.math();
        table = options.smart() || !options.inlineSyntaxes().isEmpty() ? tableFor(options) : null;
    }

    private static boolean[] tableFor(Options options) {
        boolean[] table =
                Ascii.setOf("\n\"&*<>[\\]_`~$" + (options.autolink() ? ":@w" : "") + (options.smart() ? "'-." : ""));
        for (Options.Trigger trigger : options.inlineSyntaxes()) {
            table[trigger.character()] = true;
        }
        return table;
    }

    /** The position of the next such byte; {@code to} or more if there is none. */
    int next(byte[] text, int from, int to, boolean lineEndings) {
        if (table != null) {
            return nextInTable(table, text, from, to);
        }
        long optional = (lineEndings ? '\n' : '*') * ONES;
        for (int i = from; i < to; i += Long.BYTES) {
            long word = Words.read(text, i);
            long ascii = word & LOW_BITS;
            long plain = differs(ascii | (4 * ONES), '&') // and "
                    & differs(ascii | (2 * ONES), '>') // and <
                    & differs(ascii, '*')
                    & ((ascii ^ optional) + LOW_BITS)
                    & (~atLeast(ascii, '[') | atLeast(ascii, '`' + 1)); // [ \ ] ^ _ `
            if (extended) {
                plain &= plainInExtensions(ascii);
            }
            long mask = ~(plain | word) & TOP_BITS;
            if (mask != 0) {
                return i + Words.first(mask);
            }
        }
        return to;
    }

    /** A {@code w} is common, so it counts only before another or at the end of the word. */
    private static long plainInExtensions(long ascii) {
        long notW = differs(ascii, 'w');
        return differs(ascii, '~')
                & differs(ascii, ':')
                & differs(ascii, '@')
                & differs(ascii, '$')
                & (notW | (notW >>> Byte.SIZE));
    }

    private static int nextInTable(boolean[] table, byte[] text, int from, int to) {
        int i = from;
        while (i < to && !table[text[i] & 0xFF]) {
            i++;
        }
        return i;
    }
}
