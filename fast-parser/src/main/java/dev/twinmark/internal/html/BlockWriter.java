package dev.twinmark.internal.html;

import dev.twinmark.Alert;
import dev.twinmark.ListItem;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.ParsedBlocks;
import dev.twinmark.internal.block.Blocks;
import dev.twinmark.internal.block.ListMarkers;
import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.ByteList;
import dev.twinmark.internal.lexical.Escapes;
import dev.twinmark.internal.lexical.Escapes.Backslash;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes block records as HTML, a piece at a time, so that the buffer stays small however long the document is. */
public final class BlockWriter {
    static final Tag PARAGRAPH = Tag.of("<p>");
    static final Tag PARAGRAPH_END = Tag.of("</p>\n");

    private static final int PIECE_SIZE = ByteList.MAX_KEPT / 2;

    private static final Tag HEADING = Tag.of("<h");
    private static final Tag HEADING_END = Tag.of("</h");
    private static final Tag BREAK = Tag.of("<hr />\n");
    private static final Tag CODE = Tag.of("<pre><code>");
    private static final Tag CODE_WITH_CLASS = Tag.of("<pre><code class");
    private static final Tag LANGUAGE = Tag.of("=\"language-");
    private static final Tag LANGUAGE_END = Tag.of("\">");
    private static final Tag CODE_END = Tag.of("</code></pre>\n");
    private static final Tag QUOTE = Tag.of("<blockquote>\n");
    private static final Tag QUOTE_END = Tag.of("</blockquote>\n");
    private static final Tag BULLETS = Tag.of("<ul>\n");
    private static final Tag BULLETS_END = Tag.of("</ul>\n");
    private static final Tag NUMBERS = Tag.of("<ol>\n");
    private static final Tag NUMBERS_END = Tag.of("</ol>\n");
    private static final Tag ITEM = Tag.of("<li>");
    private static final Tag ITEM_END = Tag.of("</li>\n");

    private final Source source;
    private final Blocks blocks;
    private final ByteList buffer;
    private final ByteList decoded;
    private final HtmlBytes out;
    private final RawHtmlWriter rawHtml;
    private final InlineWriter inlines;
    private final TableWriter tables;
    private final @Nullable FootnoteWriter footnotes;

    private int nextRecord;

    /** The kind of the last record that wrote anything here. */
    private int previousKind = Blocks.CLOSE;

    public BlockWriter(ParsedBlocks parsed, Options options, ByteList buffer) {
        this.source = parsed.source();
        this.blocks = parsed.blocks();
        this.buffer = buffer;
        this.decoded = parsed.scratch();
        out = new HtmlBytes(buffer);
        rawHtml = new RawHtmlWriter(out, options);
        footnotes = parsed.definitions().hasFootnotes() ? new FootnoteWriter(parsed, out, buffer) : null;
        inlines = new InlineWriter(out, rawHtml, footnotes, options, parsed.inlines(), decoded);
        tables = new TableWriter(source, blocks, parsed.budget(), out, inlines);
    }

    /** Replaces the buffer's content by the next whole lines of HTML, and returns whether more will follow. */
    public boolean writePiece() {
        buffer.setSize(0);
        for (; nextRecord < blocks.limit(); nextRecord = blocks.next(nextRecord)) {
            if (isPieceFull()) {
                return true;
            }
            if (footnotes == null || !takeFootnoteBoundary(nextRecord, footnotes)) {
                write(nextRecord);
            }
        }
        while (footnotes != null && footnotes.hasUnwritten()) {
            if (isPieceFull()) {
                return true;
            }
            footnotes.writeNext();
        }
        return false;
    }

    private boolean isPieceFull() {
        return buffer.size() >= PIECE_SIZE && out.atLineStart() && (footnotes == null || !footnotes.inDefinition());
    }

    /** Passes on a record that opens or closes a footnote, and returns whether it was one. */
    private boolean takeFootnoteBoundary(int block, FootnoteWriter writer) {
        if (blocks.kind(block) == Blocks.FOOTNOTE) {
            writer.openDefinition(previousKind);
            previousKind = Blocks.FOOTNOTE;
            return true;
        } else if (blocks.kind(block) == Blocks.CLOSE && blocks.kind(blocks.detail(block)) == Blocks.FOOTNOTE) {
            previousKind = writer.closeDefinition(blocks.detail(block), previousKind == Blocks.PARAGRAPH);
            return true;
        }
        return false;
    }

    private void write(int block) {
        int kind = blocks.kind(block);
        if (kind == Blocks.DEFINITION || kind == Blocks.FRONT_MATTER) {
            return;
        }
        boolean bare = kind == Blocks.PARAGRAPH && blocks.isInTightList(block);
        if (kind != Blocks.CLOSE && !(bare && previousKind == Blocks.ITEM)) {
            out.startLine();
        }
        previousKind = kind;
        switch (kind) {
            case Blocks.PARAGRAPH -> writeParagraph(block, bare);
            case Blocks.ATX, Blocks.SETEXT -> writeHeading(block);
            case Blocks.BREAK -> out.tag(BREAK);
            case Blocks.INDENTED_CODE, Blocks.FENCED_CODE, Blocks.MATH -> writeCode(block, kind);
            case Blocks.HTML -> rawHtml.block(source.text(), blocks.from(block), blocks.to(block));
            case Blocks.QUOTE -> openQuote(block);
            case Blocks.LIST -> openList(block);
            case Blocks.ITEM -> openItem(block);
            case Blocks.TABLE -> tables.open(block);
            case Blocks.ROW -> tables.row(block);
            default -> close(blocks.detail(block));
        }
    }

    private void close(int container) {
        switch (blocks.kind(container)) {
            case Blocks.ITEM -> out.tag(ITEM_END);
            case Blocks.LIST ->
                out.tag(ListMarkers.isOrdered(source.text(), blocks.start(container)) ? NUMBERS_END : BULLETS_END);
            case Blocks.QUOTE -> closeQuote(container);
            default -> tables.close();
        }
    }

    private void writeParagraph(int paragraph, boolean bare) {
        if (!bare) {
            out.tag(PARAGRAPH);
        }
        inlines.write(
                source.text(), blocks.start(paragraph), blocks.end(paragraph), blocks.hasTrailingSpaces(paragraph));
        if (!bare) {
            out.tag(PARAGRAPH_END);
        }
    }

    private void writeHeading(int heading) {
        int digit = '0' + blocks.detail(heading);
        out.tag(HEADING);
        out.character(digit);
        out.character('>');
        inlines.write(source.text(), blocks.from(heading), blocks.to(heading), blocks.hasTrailingSpaces(heading));
        out.tag(HEADING_END);
        out.character(digit);
        out.character('>');
        out.character('\n');
    }

    private void writeCode(int block, int kind) {
        int languageLength = kind == Blocks.FENCED_CODE ? decodeLanguage(block) : 0;
        if (languageLength > 0) {
            out.tag(CODE_WITH_CLASS);
            out.tag(LANGUAGE);
            out.escaped(decoded.array(), 0, languageLength);
            out.tag(LANGUAGE_END);
        } else if (kind == Blocks.MATH) {
            out.markup("<pre><code class=\"language-math math-display\">");
        } else {
            out.tag(CODE);
        }
        out.escaped(source.text(), blocks.from(block), blocks.to(block));
        out.tag(CODE_END);
    }

    /** Decodes the info string, and returns the length of its first word. */
    private int decodeLanguage(int fence) {
        byte[] text = source.text();
        Escapes.decode(text, blocks.infoStart(text, fence), blocks.detail(fence), Backslash.ESCAPES, decoded);
        byte[] info = decoded.array();
        int length = 0;
        while (length < decoded.size() && info[length] != ' ' && (info[length] < '\t' || info[length] > '\r')) {
            length++;
        }
        return length;
    }

    private void openQuote(int quote) {
        Alert.Type alert = blocks.alert(quote);
        if (alert == null) {
            out.tag(QUOTE);
            return;
        }
        String name = alert.name().toLowerCase(Locale.ROOT);
        out.markup("<div class=\"markdown-alert markdown-alert-");
        out.markup(name);
        out.markup("\">\n<p class=\"markdown-alert-title\">");
        out.character(alert.name().charAt(0));
        out.markup(name.substring(1));
        out.tag(PARAGRAPH_END);
    }

    private void closeQuote(int quote) {
        if (blocks.alert(quote) == null) {
            out.tag(QUOTE_END);
        } else {
            out.markup("</div>\n");
        }
    }

    private void openList(int list) {
        int number = ListMarkers.number(source.text(), blocks.start(list));
        if (number == 1) {
            out.tag(ListMarkers.isOrdered(source.text(), blocks.start(list)) ? NUMBERS : BULLETS);
        } else {
            out.markup("<ol start=\"");
            out.number(number);
            out.markup("\">\n");
        }
    }

    private void openItem(int item) {
        out.tag(ITEM);
        ListItem.Task task = blocks.task(item);
        if (task != ListItem.Task.NONE) {
            out.markup(task == ListItem.Task.CHECKED ? "<input checked=\"\" " : "<input ");
            out.markup("disabled=\"\" type=\"checkbox\"> ");
        }
    }
}
