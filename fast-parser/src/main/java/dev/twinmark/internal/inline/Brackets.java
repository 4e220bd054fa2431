package dev.twinmark.internal.inline;

import dev.twinmark.Construct;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.block.Definitions;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.IntList;
import dev.twinmark.internal.lexical.Labels;

/**
 * The stack of unclosed {@code [} and {@code ![}. An entry is its mark, and the place of the first delimiter run after it.
 *
 * <p>Rules: link, link.brackets, link.no-links-inside, image, footnote.reference.
 */
final class Brackets {
    private static final int MARK = 0;
    private static final int FIRST_RUN = 1;
    private static final int STRIDE = 2;

    private final InlineText text;
    private final Marks marks;
    private final Delimiters delimiters;
    private final Links links;
    private final Definitions definitions;
    private final IntList stack;
    private final boolean makesLinks;
    private final boolean makesImages;

    /** No links in links: the entries below this have a link after them. One number spares a walk down the stack. */
    private int inactiveBelow;

    Brackets(
            InlineText text,
            Marks marks,
            Delimiters delimiters,
            Links links,
            Definitions definitions,
            Options options,
            IntList storage) {
        this.text = text;
        this.marks = marks;
        this.delimiters = delimiters;
        this.links = links;
        this.definitions = definitions;
        this.stack = storage;
        this.makesLinks = options.isOn(Construct.LINK);
        this.makesImages = options.isOn(Construct.IMAGE);
    }

    void clear() {
        stack.truncate(0);
        inactiveBelow = 0;
    }

    boolean anyOpen() {
        return stack.size() > 0;
    }

    /** Notes a link that was made elsewhere, after which no open bracket makes one. */
    void deactivate() {
        inactiveBelow = stack.size();
    }

    int open(int at) {
        boolean image = at > marks.textStart(text.from) && text.bytes[at - 1] == '!' && makesImages;
        stack.add(marks.limit());
        stack.add(delimiters.limit());
        return marks.add(Marks.UNUSED, image ? at - 1 : at, at + 1, 0);
    }

    int close(int at) {
        if (!anyOpen()) {
            return at + 1;
        }
        int entry = stack.size() - STRIDE;
        int mark = stack.get(entry + MARK);
        int firstRun = stack.get(entry + FIRST_RUN);
        stack.truncate(entry);
        int open = marks.end(mark) - 1;
        boolean image = marks.start(mark) < open;
        boolean active = image || (entry >= inactiveBelow && makesLinks);
        inactiveBelow = Math.min(inactiveBelow, entry);
        int end = active ? links.match(open, at) : -1;
        if (end >= 0) {
            inactiveBelow = image ? inactiveBelow : entry;
            delimiters.pairFrom(firstRun);
            marks.setKind(mark, image ? Marks.IMAGE : Marks.LINK);
            marks.setDetail(mark, links.last());
            return marks.add(image ? Marks.IMAGE_END : Marks.LINK_END, at, end, links.last());
        }
        int footnote = footnoteOf(open, at);
        if (footnote == Definitions.UNDEFINED) {
            return at + 1;
        }
        delimiters.dropFrom(firstRun);
        marks.truncate(mark);
        return marks.add(Marks.FOOTNOTE, open, at + 1, footnote);
    }

    private int footnoteOf(int open, int close) {
        if (!definitions.hasFootnotes() || text.bytes[open + 1] != '^') {
            return Definitions.UNDEFINED;
        }
        int label = Ascii.skipSpaces(text.bytes, open + "[^".length());
        int labelEnd = Labels.footnoteLabelEnd(text.bytes, label, text.to);
        return labelEnd >= 0 && Ascii.skipSpaces(text.bytes, labelEnd) == close
                ? definitions.findFootnote(text.source.string(label, labelEnd))
                : Definitions.UNDEFINED;
    }
}
