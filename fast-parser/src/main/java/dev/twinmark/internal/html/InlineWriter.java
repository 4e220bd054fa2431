package dev.twinmark.internal.html;

import dev.twinmark.Link;
import dev.twinmark.Node;
import dev.twinmark.SoftBreakMode;
import dev.twinmark.internal.ParsedBlocks;
import dev.twinmark.internal.inline.Addresses;
import dev.twinmark.internal.inline.InlineParser;
import dev.twinmark.internal.inline.Links;
import dev.twinmark.internal.inline.Marks;
import dev.twinmark.internal.input.Source;

/**
 * Parses the text of a block and writes it: each mark's markup, and the text between marks in bulk. A mark that a hook is
 * to see, or of a kind that has no case here, is written through its node.
 */
final class InlineWriter {
    private final Source source;
    private final InlineParser parser;
    private final Marks marks;
    private final Links links;
    private final Markup markup;
    private final HtmlBuffer out;
    private final InlineMarkup inlines;
    private final Detour detour;
    private final Hooked hooked;
    private final boolean rewritesUrls;
    private final boolean marksLineEndings;

    InlineWriter(ParsedBlocks parsed, Markup markup, Detour detour) {
        this.source = parsed.source();
        this.parser = parsed.inlines();
        this.marks = parser.marks();
        this.links = parser.links();
        this.markup = markup;
        this.out = markup.out;
        this.inlines = markup.inlines;
        this.detour = detour;
        this.hooked = markup.rendering.hooked();
        this.rewritesUrls = !markup.rendering.urlRewriters().isEmpty();
        this.marksLineEndings =
                markup.options.softBreak() != SoftBreakMode.NEWLINE || hooked.allInlines() || hooked.marks() != 0;
    }

    void parse(int from, int to, boolean hasTrailingSpaces) {
        parser.parse(from, to, hasTrailingSpaces || marksLineEndings);
    }

    /** The words of the text that was parsed last, for the id of its heading. */
    String title(int from, int to) {
        return marks.limit() == 0
                ? source.string(from, to)
                : Headings.title(detour.builder().inlines(from, to));
    }

    /** Writes the text that was parsed last. */
    void write(int from, int to) {
        if (hooked.allInlines()) {
            detour.writeInlines(detour.builder().inlines(from, to));
            return;
        }
        int written = from;
        for (int mark = 0; mark < marks.limit(); mark += Marks.STRIDE) {
            int kind = marks.kind(mark);
            if (kind != Marks.UNUSED) {
                int start = marks.start(mark);
                out.raw(written, start);
                if (hooked.mark(kind) || !writeMark(mark, kind, start, marks.end(mark))) {
                    mark = writeNode(mark);
                }
                written = marks.end(mark);
            }
        }
        out.raw(written, to);
    }

    /** Returns the last mark of the node. */
    private int writeNode(int mark) {
        int closing = marks.closing(mark);
        detour.writeInlines(detour.builder().inline(mark, closing));
        return closing;
    }

    /** Returns false if the mark has to become a node. */
    private boolean writeMark(int mark, int kind, int start, int end) {
        switch (kind) {
            case Marks.CODE -> {
                inlines.open(InlineMarkup.CODE);
                out.escapedOnOneLine(start + marks.detail(mark), end - marks.detail(mark));
                inlines.close(InlineMarkup.CODE);
            }
            case Marks.SPECIAL, Marks.ESCAPE -> out.escaped(source.text()[end - 1]);
            case Marks.EMPHASIS -> inlines.open(InlineMarkup.EMPHASIS);
            case Marks.EMPHASIS_END -> inlines.close(InlineMarkup.EMPHASIS);
            case Marks.STRONG -> inlines.open(InlineMarkup.STRONG);
            case Marks.STRONG_END -> inlines.close(InlineMarkup.STRONG);
            case Marks.STRIKE -> inlines.open(InlineMarkup.STRIKETHROUGH);
            case Marks.STRIKE_END -> inlines.close(InlineMarkup.STRIKETHROUGH);
            case Marks.LINK -> openLink(mark);
            case Marks.LINK_END -> inlines.closeLink();
            case Marks.ADDRESS -> writeAddress(mark);
            case Marks.HTML -> markup.rawHtml.inline(start, end);
            case Marks.HARD_BREAK -> inlines.hardBreak();
            case Marks.SOFT_BREAK -> inlines.softBreak();
            case Marks.REFERENCE -> out.escaped(parser.reference(mark));
            case Marks.SMART -> out.raw(String.valueOf((char) marks.detail(mark)));
            default -> {
                return false;
            }
        }
        return true;
    }

    private void openLink(int mark) {
        int link = marks.detail(mark);
        int from = links.destinationFrom(link);
        int to = links.destinationTo(link);
        if (rewritesUrls) {
            Node node = detour.builder().inline(mark, marks.closing(mark))[0];
            String destination = ((Link) node).destination();
            String url = markup.destinations.rewrite(node, destination);
            if (!url.equals(destination)) {
                inlines.openLink(markup.destinations.finish(node, url), links.title(link), false);
                return;
            }
        }
        if (links.isPlain(link) && markup.destinations.keeps(source.text(), from, to)) {
            inlines.openPlainLink(from, to);
        } else {
            inlines.openLink(markup.destinations.ofLink(links.destination(link)), links.title(link), false);
        }
    }

    private void writeAddress(int mark) {
        if (rewritesUrls) {
            writeNode(mark);
            return;
        }
        String text = Addresses.text(source, marks, mark);
        inlines.openLink(
                markup.destinations.ofLink(Addresses.prefix(marks.detail(mark)).concat(text)), "", true);
        out.escaped(text);
        inlines.closeLink();
    }
}
