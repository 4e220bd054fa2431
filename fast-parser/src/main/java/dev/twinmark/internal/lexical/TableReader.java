package dev.twinmark.internal.lexical;

/** Reads the words of the generated tables. */
final class TableReader {
    private final String table;
    private int position;

    TableReader(String table) {
        this.table = table;
    }

    boolean hasNext() {
        return position < table.length();
    }

    /** A hexadecimal number, and the separator after it. */
    int number() {
        int value = 0;
        for (char c = table.charAt(position++); Ascii.isHexDigit(c); c = table.charAt(position++)) {
            value = value * 16 + Ascii.hexValue(c);
        }
        return value;
    }

    /** Code points with commas between them. */
    String codePoints() {
        StringBuilder text = new StringBuilder(2);
        do {
            text.appendCodePoint(number());
        } while (table.charAt(position - 1) == ',');
        return text.toString();
    }

    /** The text before the next equals sign. */
    String name() {
        int start = position;
        position = table.indexOf('=', start) + 1;
        return table.substring(start, position - 1);
    }
}
