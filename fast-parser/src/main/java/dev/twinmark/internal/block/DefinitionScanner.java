package dev.twinmark.internal.block;

import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.Labels;
import dev.twinmark.internal.lexical.LinkParts;

/**
 * Reads link reference definitions from gathered paragraph lines, which have no indentation and end in a line feed.
 *
 * <p>Rules: definition, definition.title.
 */
final class DefinitionScanner {
    private final Blocks blocks;
    private final Definitions definitions;

    // The parts of the definition that was read last.
    private int labelEnd;
    private int destination;
    private int destinationEnd;
    private int title;
    private int titleEnd;

    /** The delimiter of a title that was still open where the text ended, or 0. */
    private int unclosedTitle;

    DefinitionScanner(Blocks blocks, Definitions definitions) {
        this.blocks = blocks;
        this.definitions = definitions;
    }

    /** Records the definitions at the front of the text, and returns the position after them. */
    int cut(byte[] text, int from, int to) {
        int start = from;
        for (int next; (next = read(text, start, to)) >= 0; start = next) {
            int bracket = LinkParts.bracketWidth(text, destination);
            boolean titled = titleEnd >= 0;
            int record = definitions.add(
                    start + 1,
                    labelEnd - 1,
                    destination + bracket,
                    destinationEnd - bracket,
                    titled ? title + 1 : 0,
                    titled ? titleEnd - 1 : 0);
            blocks.add(Blocks.DEFINITION, start, titled ? titleEnd : destinationEnd, start + 1, labelEnd - 1, record);
        }
        return start;
    }

    /** The position after the definitions at the front of the text, which are not recorded. */
    int skip(byte[] text, int from, int to) {
        int start = from;
        for (int next; (next = read(text, start, to)) >= 0; ) {
            start = next;
        }
        return start;
    }

    /** If the text is definitions of which the last ends inside its title, the title's opening delimiter; else 0. */
    int openTitle(byte[] text, int from, int to) {
        unclosedTitle = 0;
        skip(text, from, to);
        return unclosedTitle;
    }

    /** Reads one definition, and returns the start of the line after it or -1. */
    private int read(byte[] text, int from, int to) {
        labelEnd = from < to && text[from] == '[' ? Labels.linkLabelEnd(text, from, to) : -1;
        if (labelEnd < 0 || text[labelEnd] != ':') {
            return -1;
        }
        destination = Ascii.skipSpacesAndLineEnd(text, labelEnd + 1, to);
        destinationEnd = LinkParts.destinationEnd(text, destination, to);
        if (destinationEnd <= destination) {
            return -1;
        }
        title = Ascii.skipSpacesAndLineEnd(text, destinationEnd, to);
        titleEnd = title > destinationEnd ? LinkParts.titleEnd(text, title, to) : LinkParts.NONE;
        if (titleEnd == LinkParts.UNCLOSED) {
            unclosedTitle = text[title];
        }
        int next = titleEnd >= 0 ? nextLine(text, titleEnd) : -1;
        if (next >= 0) {
            return next;
        }
        titleEnd = LinkParts.NONE;
        return nextLine(text, destinationEnd);
    }

    /** The start of the next line if this one is blank from a position on, else -1. */
    private static int nextLine(byte[] text, int from) {
        int end = Ascii.skipSpaces(text, from);
        return text[end] == '\n' ? end + 1 : -1;
    }
}
