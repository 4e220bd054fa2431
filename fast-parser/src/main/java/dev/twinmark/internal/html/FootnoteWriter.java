package dev.twinmark.internal.html;

import dev.twinmark.internal.ParsedBlocks;
import dev.twinmark.internal.lexical.ByteList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes references and the section of footnotes. A definition is written where it stands, so that references are met in
 * source order, and is then cut out of the buffer and kept until the end.
 */
final class FootnoteWriter {
    private static final class Note {
        /** The block record of its definition. */
        final int record;

        int number;
        int references;
        byte[] html = {};
        boolean endsInParagraph;

        Note(int record) {
            this.record = record;
        }
    }

    /** A definition that is being written: where its HTML starts, and the kind of block written before it. */
    private record Open(int htmlStart, int previousKind) {}

    private final ParsedBlocks parsed;
    private final HtmlBytes out;
    private final ByteList buffer;
    private final Map<Integer, Note> byRecord = new HashMap<>();
    private final List<Note> numbered = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private int written;

    FootnoteWriter(ParsedBlocks parsed, HtmlBytes out, ByteList buffer) {
        this.parsed = parsed;
        this.out = out;
        this.buffer = buffer;
    }

    boolean inDefinition() {
        return !open.isEmpty();
    }

    void openDefinition(int previousKind) {
        out.character('\n');
        open.push(new Open(buffer.size(), previousKind));
    }

    /** Returns what {@link #openDefinition} was given. */
    int closeDefinition(int record, boolean endsInParagraph) {
        Open definition = open.pop();
        Note note = noteOf(record);
        note.endsInParagraph = endsInParagraph;
        int end = buffer.size() - (endsInParagraph ? BlockWriter.PARAGRAPH_END.length() : 0);
        note.html = Arrays.copyOfRange(buffer.array(), definition.htmlStart(), end);
        buffer.setSize(definition.htmlStart() - 1);
        return definition.previousKind();
    }

    /** Counts a reference without writing it. */
    void count(int record) {
        Note note = noteOf(record);
        if (note.references++ == 0) {
            numbered.add(note);
            note.number = numbered.size();
        }
    }

    void writeReference(int record) {
        count(record);
        Note note = noteOf(record);
        out.markup("<sup class=\"footnote-ref\"><a href=\"#fn-");
        writeId(note, 1);
        out.markup("\" id=\"fnref-");
        writeId(note, note.references);
        out.markup("\" data-footnote-ref>");
        out.number(note.number);
        out.markup("</a></sup>");
    }

    boolean hasUnwritten() {
        return written < numbered.size();
    }

    /** Writes the next footnote of the closing section. */
    void writeNext() {
        if (written == 0) {
            out.markup("<section class=\"footnotes\" data-footnotes>\n<ol>\n");
        }
        Note note = numbered.get(written++);
        out.markup("<li id=\"fn-");
        writeId(note, 1);
        out.markup("\">\n");
        out.raw(note.html, 0, note.html.length);
        for (int ordinal = 1; ordinal <= note.references; ordinal++) {
            out.markup(ordinal > 1 || note.endsInParagraph ? " " : "");
            writeLinkBack(note, ordinal);
        }
        out.markup(note.endsInParagraph ? "</p>\n</li>\n" : "\n</li>\n");
        if (!hasUnwritten()) {
            out.markup("</ol>\n</section>\n");
        }
    }

    private void writeLinkBack(Note note, int ordinal) {
        out.markup("<a href=\"#fnref-");
        writeId(note, ordinal);
        out.markup("\" class=\"footnote-backref\" data-footnote-backref aria-label=\"Back to content\">");
        out.codePoint('↩');
        if (ordinal > 1) {
            out.markup("<sup class=\"footnote-ref\">");
            out.number(ordinal);
            out.markup("</sup>");
        }
        out.markup("</a>");
    }

    private void writeId(Note note, int ordinal) {
        ByteList label = parsed.scratch();
        label.setSize(0);
        label.add(
                parsed.source().text(),
                parsed.blocks().from(note.record),
                parsed.blocks().to(note.record));
        out.url(label);
        if (ordinal > 1) {
            out.character('-');
            out.number(ordinal);
        }
    }

    private Note noteOf(int record) {
        return byRecord.computeIfAbsent(record, Note::new);
    }
}
