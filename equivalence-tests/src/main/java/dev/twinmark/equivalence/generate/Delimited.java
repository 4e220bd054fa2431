package dev.twinmark.equivalence.generate;

/** The delimiter runs that extensions add, and the neighbours that change how any run flanks. */
final class Delimited {
    /** Letters, punctuation and spacing of each width, then their look-alikes that are not CJK. */
    private static final String[] NEIGHBOURS = {
        "次", "。", "「", "한", "\u1161", "ｶ", "｡", "Ａ", "！", "𠮷", "\u3000", "〰", "㊗", "₩", "😀", "⌚", "”", "‘", "…", "·",
        "❤", "a", ".", " ", ""
    };

    private final Dice dice;

    Delimited(Dice dice) {
        this.dice = dice;
    }

    String strikethrough(String inside) {
        String tildes = dice.oneOf("~~", "~~", "~", "~", "~~~");
        String struck = between(tildes, inside, dice.percent(80) ? tildes : dice.oneOf("~", "~~"));
        String outer = dice.maybe(35, dice.oneOf("*", "**", "**", "***", "_", "==", "++"));
        return dice.maybe(30, "a") + outer + struck + outer + dice.maybe(30, "b");
    }

    /** Runs that pair two characters at a time. */
    String doubled(String character, String inside) {
        return dice.maybe(20, "a")
                + between(character.repeat(length()), inside, character.repeat(length()))
                + dice.maybe(20, "b");
    }

    String besideCjk(String inside) {
        String run = dice.oneOf("**", "**", "*", "*", "_", "__", "***", "~~", "~", "==", "++", "\"", "'");
        return neighbour() + run + neighbour() + dice.maybe(60, inside) + neighbour() + run + neighbour();
    }

    private int length() {
        return dice.percent(70) ? 2 : dice.between(1, 6);
    }

    private String between(String opener, String inside, String closer) {
        return opener + edge() + inside + edge() + closer;
    }

    private String edge() {
        return dice.maybe(15, dice.oneOf(" ", " ", ".", "\\"));
    }

    private String neighbour() {
        return dice.oneOf(NEIGHBOURS)
                + dice.maybe(
                        15,
                        dice.oneOf("\uFE00", "\uFE01", "\uFE01", "\uFE0E", "\uFE0F", "\uDB40\uDD00", "\uFE00\uFE00"));
    }
}
