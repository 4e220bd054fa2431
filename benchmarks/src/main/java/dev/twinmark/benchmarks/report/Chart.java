package dev.twinmark.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The rows that measure throughput, as pairs of bars in SVG. */
public final class Chart {
    private static final int WIDTH = 900;
    private static final int TOP = 48;
    private static final int ROW_HEIGHT = 46;
    private static final int BAR_HEIGHT = 16;
    private static final int BARS_LEFT = 310;
    private static final int LONGEST_BAR = 440;
    private static final String OURS = "#1f6feb";
    private static final String THEIRS = "#9aa4af";

    private final StringBuilder svg = new StringBuilder();
    private final double scale;

    private Chart(double scale) {
        this.scale = scale;
    }

    public static String svg(List<Row> rows) {
        List<Row.Measured> shown = new ArrayList<>();
        double fastest = 1;
        for (Row row : rows) {
            if (row instanceof Row.Measured measured && measured.unit() == Row.Unit.MEGABYTES_PER_SECOND) {
                shown.add(measured);
                fastest = Math.max(
                        fastest,
                        Math.max(measured.ours().mean(), measured.theirs().mean()));
            }
        }
        return new Chart(LONGEST_BAR / fastest).draw(shown);
    }

    private String draw(List<Row.Measured> rows) {
        svg.append(String.format(
                Locale.ROOT,
                """
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" role="img"
                     font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">
                <title>%3$s</title>
                <rect width="%1$d" height="%2$d" fill="#fff"/>
                <text x="16" y="28" font-size="15" font-weight="600">%3$s</text>
                """,
                WIDTH,
                TOP + rows.size() * ROW_HEIGHT,
                "Megabytes of Markdown per second, on one thread (longer is faster)"));
        for (int i = 0; i < rows.size(); i++) {
            Row.Measured row = rows.get(i);
            int y = TOP + i * ROW_HEIGHT;
            text(BARS_LEFT - 10, y + BAR_HEIGHT + 5, "end", row.work().replace("`", ""));
            bar(y, row.ours(), "Twinmark", OURS);
            bar(y + BAR_HEIGHT + 2, row.theirs(), row.peer(), THEIRS);
        }
        return svg.append("</svg>\n").toString();
    }

    private void bar(int y, Estimate speed, String parser, String colour) {
        long length = Math.max(1, Math.round(speed.mean() * scale));
        svg.append(String.format(
                Locale.ROOT,
                "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\"/>\n",
                BARS_LEFT,
                y,
                length,
                BAR_HEIGHT,
                colour));
        text(BARS_LEFT + length + 6, y + BAR_HEIGHT - 3, "start", Math.round(speed.mean()) + " " + parser);
    }

    private void text(long x, int y, String anchor, String text) {
        svg.append(String.format(
                Locale.ROOT,
                "<text x=\"%d\" y=\"%d\" text-anchor=\"%s\">%s</text>\n",
                x,
                y,
                anchor,
                text.replace("&", "&amp;").replace("<", "&lt;")));
    }
}
