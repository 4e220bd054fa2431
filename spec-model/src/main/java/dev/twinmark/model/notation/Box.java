package dev.twinmark.model.notation;

import java.util.List;
import java.util.stream.Collectors;

/** Text that may be broken between its parts: before every {@link #OR}, or wherever a line is full. */
record Box(String open, List<Box> parts, String separator, String close) {
    static final int WIDTH = 120;
    static final String OR = " / ";

    /** Stands on each side of the name of a rule or a table, and takes no room. Literals have it escaped. */
    static final String MARK = "\1";

    static Box of(String text) {
        return new Box(text, List.of(), "", "");
    }

    static Box joined(String separator, List<Box> parts) {
        return new Box("", parts, separator, "");
    }

    Box between(String before, String after) {
        return new Box(before + open, parts, separator, close + after);
    }

    String flat() {
        return parts.stream().map(Box::flat).collect(Collectors.joining(separator, open, close));
    }

    /** Whether it fits on the last line of the text, with room for so many more characters. */
    boolean fits(StringBuilder text, int after) {
        return column(text) + width(flat()) + after <= WIDTH;
    }

    void write(StringBuilder text, int after) {
        if (fits(text, after)) {
            text.append(flat());
            return;
        }
        int indent = column(text.append(open));
        for (int i = 0; i < parts.size(); i++) {
            int following = i == parts.size() - 1 ? after + width(close) : separator.length();
            if (i > 0 && separator.equals(OR)) {
                text.append('\n').append(" ".repeat(indent - 2)).append("/ ");
            } else if (i > 0 && !parts.get(i).fits(text.append(separator), following)) {
                text.setLength(text.length() - 1);
                text.append('\n').append(" ".repeat(indent));
            }
            parts.get(i).write(text, following);
        }
        text.append(close);
    }

    private static int column(StringBuilder text) {
        return width(text.substring(text.lastIndexOf("\n") + 1));
    }

    private static int width(String text) {
        return text.replace(MARK, "").length();
    }
}
