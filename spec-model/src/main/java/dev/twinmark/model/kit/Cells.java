package dev.twinmark.model.kit;

import static dev.twinmark.model.kit.Characters.secure;

import org.apache.commons.lang3.StringUtils;

/**
 * The source as the flow layer reads it. A byte order mark is gone, every line ends in LF, U+0000 and lone surrogates
 * are U+FFFD, and each tab is followed by filler up to its tab stop, so that one cell of indentation is one column.
 */
public final class Cells {
    /** No input can hold it, since the specification replaces U+0000. */
    public static final char FILLER = '\0';

    private static final int TAB_STOP = 4;

    private final StringBuilder cells = new StringBuilder();
    private final int[] starts;
    private final int[] ends;
    private int column;

    private Cells(int capacity) {
        starts = new int[capacity + 1];
        ends = new int[capacity];
    }

    public static Excerpt of(String source) {
        Cells cells = new Cells(source.length() + (TAB_STOP - 1) * StringUtils.countMatches(source, '\t') + 1);
        int at = source.startsWith("\uFEFF") ? 1 : 0;
        while (at < source.length()) {
            int character = source.codePointAt(at);
            int end = at + (character == '\r' && source.startsWith("\n", at + 1) ? 2 : Character.charCount(character));
            cells.addCharacter(character, at, end);
            at = end;
        }
        if (cells.column > 0) {
            cells.add('\n', at, at);
        }
        cells.starts[cells.cells.length()] = at;
        return new Excerpt(cells.cells.toString(), cells.starts, cells.ends, 0, cells.cells.length());
    }

    private void addCharacter(int character, int start, int end) {
        if (character == '\t') {
            add('\t', start, end);
            while (column % TAB_STOP != 0) {
                add(FILLER, start, end);
            }
        } else if (character == '\r') {
            add('\n', start, end);
        } else if (Character.isSupplementaryCodePoint(character)) {
            add(Character.highSurrogate(character), start, end);
            add(Character.lowSurrogate(character), start, end);
        } else {
            add((char) secure(character), start, end);
        }
    }

    private void add(char cell, int start, int end) {
        starts[cells.length()] = start;
        ends[cells.length()] = end;
        cells.append(cell);
        column = cell == '\n' ? 0 : column + 1;
    }
}
