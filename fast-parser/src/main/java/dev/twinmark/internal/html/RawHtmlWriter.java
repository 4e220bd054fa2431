package dev.twinmark.internal.html;

import dev.twinmark.RawHtml;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.Strings;

/**
 * Writes the document's own HTML: escaped, omitted, filtered or as it is. Each form takes a string, and has a short cut
 * for a range of the source.
 *
 * <p>Rules: tagfilter.
 */
final class RawHtmlWriter {
    private static final String OMITTED = "<!-- raw HTML omitted -->";
    private static final String[] FILTERED = {
        "title", "textarea", "style", "xmp", "iframe", "noembed", "noframes", "script", "plaintext"
    };

    private final HtmlBuffer out;
    private final RawHtml mode;
    private final boolean filters;

    RawHtmlWriter(HtmlBuffer out, Options options) {
        this.out = out;
        this.mode = options.rawHtml();
        this.filters = options.tagfilter();
    }

    void inline(int from, int to) {
        if (mode == RawHtml.ESCAPE) {
            out.escaped(from, to);
        } else if (mode == RawHtml.ALLOW && !filters) {
            out.raw(from, to);
        } else {
            inline(out.source.string(from, to));
        }
    }

    void inline(String html) {
        switch (mode) {
            case ESCAPE -> out.escaped(html);
            case OMIT -> out.raw(OMITTED);
            case ALLOW -> allowed(html, 1);
        }
    }

    void block(int from, int to) {
        if (mode == RawHtml.ALLOW && !filters) {
            out.startLine();
            out.raw(from, to);
        } else if (mode == RawHtml.ESCAPE) {
            openEscapedBlock();
            out.escaped(from, to - 1);
            out.tag(BlockMarkup.PARAGRAPH.end());
        } else {
            block(out.source.string(from, to));
        }
    }

    void block(String html) {
        if (mode == RawHtml.ESCAPE) {
            openEscapedBlock();
            out.escaped(html.substring(0, Math.max(0, html.length() - 1)));
            out.tag(BlockMarkup.PARAGRAPH.end());
        } else {
            out.startLine();
            allowed(mode == RawHtml.OMIT ? OMITTED + "\n" : html, html.length());
        }
    }

    private void openEscapedBlock() {
        out.startLine();
        out.tag(BlockMarkup.PARAGRAPH.start());
    }

    /** Writes HTML, escaping the {@code <} of each filtered tag that starts before a limit. */
    private void allowed(String html, int limit) {
        int copied = 0;
        for (int i = filters ? html.indexOf('<') : -1; i >= 0 && i < limit; i = html.indexOf('<', i + 1)) {
            if (isFiltered(html, html.startsWith("/", i + 1) ? i + 2 : i + 1)) {
                out.raw(html.substring(copied, i));
                out.escaped('<');
                copied = i + 1;
            }
        }
        out.raw(html.substring(copied));
    }

    private static boolean isFiltered(String html, int start) {
        for (String name : FILTERED) {
            if (isTagName(html, start, name)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a browser would read the name of a tag at an offset as this one. */
    static boolean isTagName(String html, int start, String name) {
        int end = start + name.length();
        return end < html.length()
                && Strings.hasWordAt(html, start, name)
                && " \t\n\f>/".indexOf(html.charAt(end)) >= 0;
    }
}
