package dev.twinmark.cli.grammar;

import java.util.List;

/**
 * A piece of a railroad diagram, as SVG. It is entered at (0, 0) and left at (width, 0), and reaches {@code up} above and
 * {@code down} below that line.
 */
record Track(int width, int up, int down, String svg) {
    static final Track EMPTY = new Track(0, 0, 0, "");

    /** The radius of a bend, and the room between two things. */
    private static final int R = 8;

    private static final int HALF_BOX = 11;
    private static final int LABEL = 14;

    /** The class lets a page give each shape its own colours. */
    enum Shape {
        CHARACTERS("class=\"characters\" rx=\"11\" fill=\"#e3f4e1\""),
        RULE("class=\"call\" fill=\"#e2ecfb\""),
        CONDITION("class=\"condition\" fill=\"#fff\" stroke-dasharray=\"4 3\"");

        private final String attributes;

        Shape(String attributes) {
            this.attributes = attributes;
        }
    }

    static Track box(Shape shape, String text) {
        int width = widthOf(text) + 2 * R;
        return new Track(
                width,
                HALF_BOX,
                HALF_BOX,
                "<rect y=\"" + -HALF_BOX + "\" width=\"" + width + "\" height=\"" + 2 * HALF_BOX + "\" "
                        + shape.attributes + "/>" + text(R, 4, text));
    }

    Track then(Track next) {
        return new Track(
                width + R + next.width,
                Math.max(up, next.up),
                Math.max(down, next.down),
                svg + path(width, 0, "h" + R) + next.at(width + R, 0));
    }

    /** Each row goes on at the start of the next. */
    static Track rows(List<Track> rows) {
        int inner = widest(rows);
        StringBuilder svg = new StringBuilder(path(0, 0, "h" + 2 * R));
        int y = 0;
        for (int index = 0; index < rows.size() - 1; index++) {
            Track row = rows.get(index);
            int back = y + row.down + R;
            int next = back + R + rows.get(index + 1).up;
            svg.append(row.at(2 * R, y))
                    .append(path(
                            2 * R + row.width,
                            y,
                            bend(1, 1, true) + "V" + (back - R) + bend(-1, 1, false) + "H" + 2 * R + bend(-1, 1, true)
                                    + "V" + (next - R) + bend(1, 1, false)));
            y = next;
        }
        Track last = rows.get(rows.size() - 1);
        svg.append(last.at(2 * R, y)).append(path(2 * R + last.width, y, "H" + (inner + 3 * R) + rise()));
        return new Track(inner + 5 * R, rows.get(0).up, y + last.down, svg.toString());
    }

    /** The first is on the line, and the others below it in order. */
    static Track branches(List<Track> branches) {
        int inner = widest(branches);
        Track first = branches.get(0);
        StringBuilder svg = new StringBuilder(
                path(0, 0, "h" + 2 * R) + first.at(2 * R, 0) + path(2 * R + first.width, 0, "H" + (inner + 4 * R)));
        int bottom = Math.max(first.down, R);
        for (Track branch : branches.subList(1, branches.size())) {
            int y = bottom + R + branch.up;
            svg.append(path(0, 0, bend(1, 1, true) + "V" + (y - R) + bend(1, 1, false)))
                    .append(branch.at(2 * R, y))
                    .append(path(2 * R + branch.width, y, "H" + (inner + 2 * R) + rise()));
            bottom = y + branch.down;
        }
        return new Track(inner + 4 * R, first.up, bottom, svg.toString());
    }

    /** With a way back above it, and on that the label, if it is not empty. */
    Track looped(String label) {
        int inner = Math.max(width, widthOf(label));
        int y = -Math.max(up, R) - R;
        String back = bend(1, -1, true) + "V" + (y + R) + bend(-1, -1, false) + "H" + R + bend(-1, 1, true) + "V" + -R
                + bend(1, 1, false);
        return new Track(
                inner + 2 * R,
                (label.isEmpty() ? 4 : LABEL) - y,
                down,
                path(0, 0, "h" + R)
                        + at(R, 0)
                        + path(R + width, 0, "H" + (inner + 2 * R))
                        + path(R + inner, 0, back)
                        + path(R + inner - 3, y - 3, "l-5 3l5 3")
                        + (label.isEmpty() ? "" : text(R, y - 5, label)));
    }

    Track framed(String label) {
        int outer = Math.max(width, widthOf(label)) + 2 * R;
        int top = up + LABEL + 4;
        return new Track(
                outer,
                top,
                down + 6,
                "<rect class=\"frame\" y=\"" + -top + "\" width=\"" + outer + "\" height=\"" + (top + down + 6)
                        + "\" rx=\"4\" stroke=\"#bbb\"/>" + text(5, LABEL - 2 - top, label) + path(0, 0, "h" + R)
                        + at(R, 0) + path(R + width, 0, "H" + outer));
    }

    /** A whole image, on a background of its own so that it shows on a dark page too. */
    String image() {
        int right = width + 4 * R;
        int height = up + down + 2 * R;
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + right + "\" height=\"" + height
                + "\" viewBox=\"0 "
                + -(up + R) + " " + right + " " + height
                + "\" fill=\"none\" stroke=\"#444\" font-family=\"monospace\" font-size=\"12\">\n"
                + "<rect class=\"paper\" y=\"" + -(up + R)
                + "\" width=\"100%\" height=\"100%\" fill=\"#fff\" stroke=\"none\"/>\n"
                + path(R, -6, "v12m0 -6h" + R) + at(2 * R, 0) + path(2 * R + width, 0, "h" + R + "m0 -6v12")
                + "\n</svg>\n";
    }

    private String at(int x, int y) {
        return svg.isEmpty() ? "" : "<g transform=\"translate(" + x + " " + y + ")\">" + svg + "</g>";
    }

    /** From a lower line up to the main one. */
    private static String rise() {
        return bend(1, -1, true) + "V" + R + bend(1, -1, false);
    }

    /** A quarter turn that moves right or left, and down or up. It starts level, or else upright. */
    private static String bend(int right, int down, boolean level) {
        return "q" + (level ? right * R + " 0" : "0 " + down * R) + " " + right * R + " " + down * R;
    }

    private static String path(int x, int y, String moves) {
        return "<path d=\"M" + x + " " + y + moves + "\"/>";
    }

    /** The length is given, so that the text fits its box in any font. */
    private static String text(int x, int y, String text) {
        return "<text x=\"" + x + "\" y=\"" + y + "\" textLength=\"" + widthOf(text)
                + "\" fill=\"#111\" stroke=\"none\">"
                + text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + "</text>";
    }

    private static int widthOf(String text) {
        return text.codePointCount(0, text.length()) * 36 / 5;
    }

    private static int widest(List<Track> tracks) {
        return tracks.stream().mapToInt(Track::width).max().orElse(0);
    }
}
