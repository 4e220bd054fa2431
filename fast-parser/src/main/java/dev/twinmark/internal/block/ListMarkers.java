package dev.twinmark.internal.block;

import dev.twinmark.internal.lexical.Ascii;

/**
 * The markers of list items.
 *
 * <p>Rules: item.bullet, item.number, item.padding, paragraph.interruption.item.
 */
public final class ListMarkers {
    private static final int MAX_DIGITS = 9;

    private ListMarkers() {}

    /** The end of the marker that the line starts with, or -1. */
    static int end(Line line) {
        byte[] text = line.text;
        int i = line.first;
        while (Ascii.isDigit(text[i]) && i - line.first < MAX_DIGITS) {
            i++;
        }
        int b = text[i];
        boolean marks = i == line.first ? b == '-' || b == '+' || b == '*' : b == '.' || b == ')';
        return marks && Ascii.isSpaceOrLineEnd(text[i + 1]) ? i + 1 : -1;
    }

    public static boolean isOrdered(byte[] text, int marker) {
        return Ascii.isDigit(text[marker]);
    }

    /** The number of an ordered marker, and 1 for a bullet. */
    public static int number(byte[] text, int marker) {
        int number = isOrdered(text, marker) ? 0 : 1;
        for (int i = marker; Ascii.isDigit(text[i]); i++) {
            number = number * 10 + text[i] - '0';
        }
        return number;
    }

    static boolean mayInterruptParagraph(Line line, int markerEnd) {
        return number(line.text, line.first) == 1 && !line.isBlankFrom(markerEnd);
    }

    /** The columns between the marker and the content. There is one if the item starts empty or with indented code. */
    static int padding(Line line, int markerEnd) {
        int spaces = line.indentAfter(markerEnd);
        return spaces > Line.CODE_INDENT || line.isBlankFrom(markerEnd) ? 1 : spaces;
    }

    /** The indentation that keeps a later line inside the item. */
    static int width(Line line, int markerEnd, int padding) {
        return line.indent() + markerEnd - line.first + padding;
    }
}
