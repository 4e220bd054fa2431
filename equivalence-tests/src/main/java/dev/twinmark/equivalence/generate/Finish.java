package dev.twinmark.equivalence.generate;

/** The last touches to every document: tabs for spaces, the style of line ending, a byte order mark, the end. */
final class Finish {
    private Finish() {}

    static String of(String body, Dice dice) {
        String text = (dice.percent(8) ? withTabs(body, dice) : body) + dice.maybe(70, "\n");
        String ended = switch (dice.below(25)) {
            case 0, 1 -> text.replace("\n", "\r\n");
            case 2 -> text.replace("\n", "\r");
            case 3 -> withMixedEndings(text, dice);
            default -> text;
        };
        return dice.maybe(2, "\uFEFF") + ended;
    }

    /** Keeps every column: some runs of spaces that end at a tab stop become a tab. */
    private static String withTabs(String text, Dice dice) {
        StringBuilder result = new StringBuilder();
        int column = 0;
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            int toStop = 4 - column % 4;
            boolean replace = text.regionMatches(at, "    ", 0, toStop) && dice.percent(75);
            result.append(replace ? '\t' : c);
            at += replace ? toStop : 1;
            column = c == '\n' ? 0 : column + (replace || c == '\t' ? toStop : 1);
        }
        return result.toString();
    }

    private static String withMixedEndings(String text, Dice dice) {
        StringBuilder result = new StringBuilder();
        text.chars().forEach(c -> result.append(c == '\n' ? dice.oneOf("\n", "\r", "\r\n") : String.valueOf((char) c)));
        return result.toString();
    }
}
