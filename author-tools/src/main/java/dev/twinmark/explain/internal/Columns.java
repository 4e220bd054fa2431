package dev.twinmark.explain.internal;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterCategory;
import com.ibm.icu.lang.UProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text measured in a terminal's columns, where a Chinese character takes two and an accent none. */
public final class Columns {
    private static final int TAB_STOP = 4;
    private static final Pattern WORD = Pattern.compile("`[^`\\r\\n]{1,60}`\\S*|\\S+");

    private Columns() {}

    public static int width(String text) {
        return text.codePoints().map(Columns::width).sum();
    }

    private static int width(int character) {
        if (character < 0x80) {
            return 1;
        }
        int category = UCharacter.getType(character);
        if (category == UCharacterCategory.NON_SPACING_MARK
                || category == UCharacterCategory.ENCLOSING_MARK
                || category == UCharacterCategory.FORMAT) {
            return 0;
        }
        int width = UCharacter.getIntPropertyValue(character, UProperty.EAST_ASIAN_WIDTH);
        return width == UCharacter.EastAsianWidth.WIDE || width == UCharacter.EastAsianWidth.FULLWIDTH ? 2 : 1;
    }

    /** Shows each tab as an arrow, with spaces up to Markdown's next tab stop, and shows what is {@link Invisible}. */
    public static String expandTabs(String line) {
        StringBuilder shown = new StringBuilder();
        int column = 0;
        for (int character : Invisible.shown(line).codePoints().toArray()) {
            String cells =
                    character == '\t' ? padEnd("→", TAB_STOP - column % TAB_STOP) : Character.toString(character);
            shown.append(cells);
            column += width(cells);
        }
        return shown.toString();
    }

    public static String padEnd(String text, int width) {
        return text + " ".repeat(Math.max(0, width - width(text)));
    }

    public static String padStart(String text, int width) {
        return " ".repeat(Math.max(0, width - width(text))) + text;
    }

    /** The text in one or more pieces, none wider than the width unless it is a single character. */
    public static List<String> cut(String text, int width) {
        List<String> pieces = new ArrayList<>();
        StringBuilder piece = new StringBuilder();
        int used = 0;
        for (int character : text.codePoints().toArray()) {
            if (used > 0 && used + width(character) > width) {
                pieces.add(piece.toString());
                piece.setLength(0);
                used = 0;
            }
            piece.appendCodePoint(character);
            used += width(character);
        }
        pieces.add(piece.toString());
        return pieces;
    }

    /** The words in lines of at most the width. Text between backticks stays on one line, so that it can be copied. */
    public static String wrap(String text, int width, String firstIndent, String laterIndent) {
        StringBuilder lines = new StringBuilder(firstIndent);
        int used = width(firstIndent);
        String gap = "";
        for (Matcher word = WORD.matcher(text); word.find(); gap = " ") {
            if (!gap.isEmpty() && used + 1 + width(word.group()) > width) {
                gap = "\n" + laterIndent;
                used = width(laterIndent);
            } else {
                used += gap.length();
            }
            lines.append(gap).append(word.group());
            used += width(word.group());
        }
        return lines.append('\n').toString();
    }
}
