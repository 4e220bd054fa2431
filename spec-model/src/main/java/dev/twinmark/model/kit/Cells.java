package dev.twinmark.model.kit;

import java.util.ArrayList;
import java.util.List;

/**
 * Characters laid out for the flow layer. The last line ends in LF like the others, and each tab is followed by filler
 * up to its tab stop, so that one cell of indentation is one column.
 */
public final class Cells {
    private Cells() {}

    /** No input can hold it, since the specification replaces U+0000. */
    public static final char FILLER = '\0';

    private static final int TAB_STOP = 4;

    public static Excerpt of(Excerpt characters) {
        List<Excerpt> parts = new ArrayList<>();
        int start = 0;
        int column = 0;
        for (int at = 0; at < characters.length(); at++) {
            column = characters.charAt(at) == '\n' ? 0 : column + 1;
            if (characters.charAt(at) == '\t') {
                int width = Math.floorMod(-column, TAB_STOP);
                Excerpt throughTab = characters.subSequence(start, at + 1);
                parts.add(throughTab);
                parts.add(throughTab.last(1).replacedBy(String.valueOf(FILLER).repeat(width)));
                column += width;
                start = at + 1;
            }
        }
        parts.add(characters.withoutFirst(start));
        if (column > 0) {
            parts.add(Excerpt.standingFor(characters.span().atEnd(), "\n"));
        }
        return Excerpt.join(parts);
    }
}
