package dev.twinmark.internal.html;

import dev.twinmark.RawHtml;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.HtmlTags;
import dev.twinmark.internal.lexical.NameSet;
import dev.twinmark.internal.lexical.Words;

/**
 * Writes the document's own HTML: escaped, omitted, filtered or as it is.
 *
 * <p>Rules: tagfilter.
 */
final class RawHtmlWriter {
    private static final String OMITTED = "<!-- raw HTML omitted -->";
    private static final NameSet FILTERED =
            new NameSet("title textarea style xmp iframe noembed noframes script plaintext");
    private static final boolean[] ENDS_NAME = Ascii.setOf(" \t\n\f>/");

    private final HtmlBytes out;
    private final RawHtml mode;
    private final boolean filters;

    RawHtmlWriter(HtmlBytes out, Options options) {
        this.out = out;
        this.mode = options.rawHtml();
        this.filters = options.tagfilter();
    }

    void inline(byte[] text, int from, int to) {
        if (mode == RawHtml.ESCAPE) {
            out.escaped(text, from, to);
        } else if (mode == RawHtml.OMIT) {
            out.markup(OMITTED);
        } else {
            allowed(text, from, from + 1, to);
        }
    }

    void block(byte[] text, int from, int to) {
        if (mode == RawHtml.ESCAPE) {
            out.tag(BlockWriter.PARAGRAPH);
            out.escaped(text, from, to - 1);
            out.tag(BlockWriter.PARAGRAPH_END);
        } else if (mode == RawHtml.OMIT) {
            out.markup(OMITTED + "\n");
        } else {
            allowed(text, from, to, to);
        }
    }

    /** Writes a range, filtering the tags that start before {@code filterTo}. */
    private void allowed(byte[] text, int from, int filterTo, int to) {
        int copied = from;
        for (int i = from; filters && (i = Words.indexOf(text, i, filterTo, '<')) < filterTo; i++) {
            int name = text[i + 1] == '/' ? i + 2 : i + 1;
            int nameEnd = HtmlTags.nameEnd(text, name);
            if (ENDS_NAME[text[nameEnd] & 0xFF] && FILTERED.contains(text, name, nameEnd)) {
                out.raw(text, copied, i);
                out.escaped('<');
                copied = i + 1;
            }
        }
        out.raw(text, copied, to);
    }
}
