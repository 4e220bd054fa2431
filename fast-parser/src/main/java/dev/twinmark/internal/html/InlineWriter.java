package dev.twinmark.internal.html;

import dev.twinmark.SoftBreakMode;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.inline.Addresses;
import dev.twinmark.internal.inline.InlineParser;
import dev.twinmark.internal.inline.Links;
import dev.twinmark.internal.inline.Marks;
import dev.twinmark.internal.lexical.ByteList;
import dev.twinmark.internal.lexical.Escapes;
import dev.twinmark.internal.lexical.Escapes.Backslash;
import dev.twinmark.internal.lexical.Utf8;
import dev.twinmark.internal.lexical.Words;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Parses the text of a block and writes it: each mark's markup, and the text between marks in bulk. */
final class InlineWriter {
    private static final Tag BREAK = Tag.of("<br />\n");
    private static final Tag CODE = Tag.of("<code>");
    private static final Tag CODE_END = Tag.of("</code>");
    private static final Tag LINK = Tag.of("<a href=\"");
    private static final Tag LINK_END = Tag.of("</a>");
    private static final Tag IMAGE = Tag.of("<img src=\"");
    private static final Tag ALT = Tag.of("\" alt=\"");
    private static final Tag TITLE = Tag.of("\" title=\"");
    private static final Tag LAST_ATTRIBUTE_END = Tag.of("\">");
    private static final Tag IMAGE_END = Tag.of("\" />");

    /** Indexed by kind, from {@link Marks#EMPHASIS}. */
    private static final Tag[] DELIMITED = {
        Tag.of("<em>"), Tag.of("</em>"), Tag.of("<strong>"), Tag.of("</strong>"), Tag.of("<del>"), Tag.of("</del>")
    };

    private final HtmlBytes out;
    private final RawHtmlWriter rawHtml;
    private final @Nullable FootnoteWriter footnotes;
    private final Options options;
    private final InlineParser parser;
    private final Marks marks;
    private final Links links;
    private final ByteList decoded;

    /** The number of images that the writer is in. In any, it is writing an {@code alt} attribute. */
    private int imageDepth;

    InlineWriter(
            HtmlBytes out,
            RawHtmlWriter rawHtml,
            @Nullable FootnoteWriter footnotes,
            Options options,
            InlineParser parser,
            ByteList scratch) {
        this.out = out;
        this.rawHtml = rawHtml;
        this.footnotes = footnotes;
        this.options = options;
        this.parser = parser;
        this.marks = parser.marks();
        this.links = parser.links();
        this.decoded = scratch;
    }

    void write(byte[] text, int from, int to, boolean hasTrailingSpaces) {
        parser.parse(text, from, to, hasTrailingSpaces || options.softBreak() != SoftBreakMode.NEWLINE);
        int written = from;
        for (int mark = 0; mark < marks.limit(); mark += Marks.STRIDE) {
            int kind = marks.kind(mark);
            if (kind != Marks.UNUSED) {
                int start = marks.start(mark);
                out.raw(text, written, start);
                written = marks.end(mark);
                if (imageDepth == 0) {
                    writeMarkup(text, mark, kind, start, written);
                } else {
                    writePlain(text, mark, kind, start, written);
                }
            }
        }
        out.raw(text, written, to);
    }

    private void writeMarkup(byte[] text, int mark, int kind, int start, int end) {
        switch (kind) {
            case Marks.CODE -> {
                out.tag(CODE);
                out.escapedOnOneLine(text, start + marks.detail(mark), end - marks.detail(mark));
                out.tag(CODE_END);
            }
            case Marks.SPECIAL -> out.escaped(text[start]);
            case Marks.EMPHASIS, Marks.EMPHASIS_END, Marks.STRONG, Marks.STRONG_END, Marks.STRIKE, Marks.STRIKE_END ->
                out.tag(DELIMITED[kind - Marks.EMPHASIS]);
            case Marks.LINK -> openLink(text, marks.detail(mark));
            case Marks.LINK_END -> out.tag(LINK_END);
            case Marks.IMAGE -> openImage(text, marks.detail(mark));
            case Marks.ADDRESS -> writeAddress(text, mark);
            case Marks.FOOTNOTE -> Objects.requireNonNull(footnotes).writeReference(marks.detail(mark));
            case Marks.HTML -> rawHtml.inline(text, start, end);
            case Marks.HARD_BREAK -> out.tag(BREAK);
            case Marks.SOFT_BREAK -> writeSoftBreak();
            case Marks.MATH, Marks.DISPLAY_MATH -> {
                out.markup("<code class=\"language-math math-");
                out.markup(kind == Marks.MATH ? "inline\">" : "display\">");
                writePlain(text, mark, kind, start, end);
                out.tag(CODE_END);
            }
            default -> writePlain(text, mark, kind, start, end);
        }
    }

    /** Writes what a mark adds to plain text. Custom syntax is only ever written from the tree. */
    private void writePlain(byte[] text, int mark, int kind, int start, int end) {
        int detail = marks.detail(mark);
        switch (kind) {
            case Marks.SPECIAL, Marks.ESCAPE -> out.escaped(text[end - 1]);
            case Marks.REFERENCE -> {
                Escapes.decode(text, start, end, Backslash.LITERAL, decoded);
                out.escaped(decoded);
            }
            case Marks.SMART -> out.codePoint(detail);
            case Marks.SOFT_BREAK, Marks.HARD_BREAK -> out.character('\n');
            case Marks.CODE -> out.escapedOnOneLine(text, start + detail, end - detail);
            case Marks.MATH, Marks.DISPLAY_MATH, Marks.HTML -> out.escaped(text, start + detail, end - detail);
            case Marks.ADDRESS -> {
                Addresses.destination(text, marks, mark, decoded);
                writeAddressText(detail);
            }
            case Marks.FOOTNOTE -> {
                Objects.requireNonNull(footnotes).count(detail);
                out.escaped(text, start, end);
            }
            case Marks.IMAGE -> imageDepth++;
            case Marks.IMAGE_END -> closeImage(text, detail);
            default -> {}
        }
    }

    private void writeSoftBreak() {
        if (options.softBreak() == SoftBreakMode.HARD_BREAK) {
            out.tag(BREAK);
        } else {
            out.character(options.softBreak() == SoftBreakMode.SPACE ? ' ' : '\n');
        }
    }

    private void openLink(byte[] text, int link) {
        out.tag(LINK);
        writeDestination(text, link, false);
        writeTitle(text, link);
        out.tag(LAST_ATTRIBUTE_END);
    }

    private void openImage(byte[] text, int link) {
        out.tag(IMAGE);
        writeDestination(text, link, true);
        out.tag(ALT);
        imageDepth++;
    }

    private void closeImage(byte[] text, int link) {
        if (--imageDepth == 0) {
            writeTitle(text, link);
            out.tag(IMAGE_END);
        }
    }

    private void writeAddress(byte[] text, int mark) {
        Addresses.destination(text, marks, mark, decoded);
        out.tag(LINK);
        writeDecodedUrl(false);
        out.tag(LAST_ATTRIBUTE_END);
        writeAddressText(marks.detail(mark));
        out.tag(LINK_END);
    }

    private void writeAddressText(int form) {
        out.escaped(decoded.array(), Addresses.prefix(form).length(), decoded.size());
    }

    private void writeDestination(byte[] text, int link, boolean image) {
        Escapes.decode(text, links.destinationFrom(link), links.destinationTo(link), Backslash.ESCAPES, decoded);
        writeDecodedUrl(image);
    }

    private void writeDecodedUrl(boolean image) {
        if (!options.urls().checks() || isAllowed(image)) {
            out.url(decoded);
        }
    }

    /** A URL without a colon has no scheme, and only an image is judged by anything after it. */
    private boolean isAllowed(boolean image) {
        int colon = Words.indexOf(decoded.array(), 0, decoded.size(), ':');
        return colon == decoded.size()
                || options.urls().allows(Utf8.string(decoded.array(), 0, image ? decoded.size() : colon + 1), image);
    }

    private void writeTitle(byte[] text, int link) {
        if (links.titleFrom(link) < links.titleTo(link)) {
            Escapes.decode(text, links.titleFrom(link), links.titleTo(link), Backslash.inTitles(options), decoded);
            out.tag(TITLE);
            out.escaped(decoded);
        }
    }
}
