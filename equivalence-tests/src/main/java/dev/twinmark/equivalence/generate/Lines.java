package dev.twinmark.equivalence.generate;

import java.util.ArrayList;
import java.util.List;

/** Puts lines into containers, well or nearly well. */
final class Lines {
    private final Dice dice;
    private final Markers markers;
    private final Characters characters;

    /** The chance in a hundred that a line's prefix is wrong. It differs by document, so some are flawless. */
    private final int slips;

    Lines(Dice dice) {
        this.dice = dice;
        this.markers = new Markers(dice);
        this.characters = new Characters(dice);
        this.slips = dice.oneOf(List.of(0, 4, 10, 25));
    }

    static List<String> of(String text) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
            lines.add(text.substring(start, end));
            start = end + 1;
        }
        lines.add(text.substring(start));
        return lines;
    }

    String quote(String body) {
        String marker = characters.indentation() + (dice.percent(80) ? "> " : dice.oneOf(">", ">\t"));
        return prefixed(marker, marker, body);
    }

    String item(String marker, String body) {
        String start = characters.indentation() + marker;
        if (dice.percent(10)) {
            return prefixed(start + characters.padding(), " ".repeat(width(start) + 1), "\n" + body);
        }
        String first = start + markers.itemPadding();
        return prefixed(first, " ".repeat(width(first)), body);
    }

    /** The body inside up to this many quotes and items. */
    String nested(int deepest, String body) {
        String text = body;
        for (int left = dice.below(deepest + 1); left > 0; left--) {
            text = dice.percent(45) ? quote(text) : item(markers.listMarker(), text);
        }
        return text;
    }

    String prefixed(String first, String later, String body) {
        StringBuilder text = new StringBuilder();
        List<String> lines = of(body);
        text.append(first).append(lines.get(0));
        for (String line : lines.subList(1, lines.size())) {
            String prefix = dice.percent(slips) ? slipped(later) : later;
            text.append('\n')
                    .append(line.isEmpty() && dice.percent(70) ? prefix.stripTrailing() : prefix)
                    .append(line);
        }
        return text.toString();
    }

    /** No prefix, which makes a lazy line; a column too few or too many; or a tab. */
    private String slipped(String prefix) {
        return switch (dice.below(7)) {
            case 0, 1, 2 -> "";
            case 3 -> prefix.substring(0, Math.max(0, prefix.length() - 1));
            case 4 -> " ".repeat(dice.between(1, 4)) + prefix;
            case 5 -> prefix + " ";
            default -> prefix.stripTrailing() + "\t";
        };
    }

    private static int width(String prefix) {
        int column = 0;
        for (int i = 0; i < prefix.length(); i++) {
            column += prefix.charAt(i) == '\t' ? 4 - column % 4 : 1;
        }
        return column;
    }
}
