package dev.twinmark.equivalence.generate;

/** The marks that start or end a block, each with its near misses. */
final class Markers {
    private final Dice dice;
    private final Characters characters;

    Markers(Dice dice) {
        this.dice = dice;
        this.characters = new Characters(dice);
    }

    String listMarker() {
        return dice.percent(55) ? dice.oneOf("-", "-", "*", "+") : orderedMarker();
    }

    String orderedMarker() {
        String number = dice.percent(55)
                ? "1"
                : dice.oneOf("2", "2", "0", "9", "01", "10", "1986", "999999999", "000000001", "1234567890");
        return number + dice.oneOf(".", ".", ")");
    }

    /** What follows a list marker: one to four columns, or too many, or none. */
    String itemPadding() {
        return dice.percent(70) ? " " : dice.oneOf("  ", "   ", "    ", "     ", "      ", "\t", " \t", "\t\t", "");
    }

    String underline() {
        int length = dice.percent(85) ? dice.between(1, 4) : dice.between(5, 9);
        return dice.oneOf("-", "-", "=").repeat(length)
                + dice.maybe(6, dice.oneOf(" -", "=", "-", " a", "\\", "\u00A0"))
                + characters.padding();
    }

    String thematicBreak() {
        String mark = dice.oneOf("*", "-", "_");
        return dice.several(2, 5, () -> mark + characters.padding()) + dice.maybe(6, dice.oneOf("a", "*", "-", "_"));
    }

    String atxHeading(String text) {
        String closing = dice.oneOf(" #", " ##  ", "#", " \\#", "\t#\t", " # #", " #a", " ");
        return "#".repeat(dice.percent(60) ? dice.between(1, 2) : dice.between(3, 7))
                + dice.maybe(92, characters.gap())
                + dice.maybe(88, text)
                + dice.maybe(35, closing);
    }

    String fence() {
        return dice.oneOf("`", "~").repeat(dice.percent(70) ? 3 : dice.between(2, 6));
    }

    String info() {
        if (dice.percent(55)) {
            return characters.padding();
        }
        return characters.padding()
                + dice.several(
                        1,
                        3,
                        () -> dice.percent(75)
                                ? characters.stringPiece()
                                : dice.oneOf(" ", "\t", "`", "~", "&#32;", "&#10;", "&#13;", "\f", "language-"))
                + characters.padding();
    }

    String blankLine() {
        return dice.percent(75) ? "" : dice.oneOf(" ", "  ", "   ", "    ", "     ", "\t", "  \t", "\t\t", "       ");
    }
}
