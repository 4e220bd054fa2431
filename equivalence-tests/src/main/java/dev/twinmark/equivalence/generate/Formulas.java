package dev.twinmark.equivalence.generate;

import dev.twinmark.equivalence.Syntax;

/** Math between dollars or LaTeX's brackets, closed well, badly or not at all. */
final class Formulas {
    private final Dice dice;
    private final Characters characters;
    private final boolean latex;

    Formulas(Dice dice, Syntax syntax) {
        this.dice = dice;
        this.characters = new Characters(dice);
        this.latex = syntax == Syntax.LATEX_MATH;
    }

    String inText() {
        String opener = latex ? dice.oneOf("\\(", "\\(", "\\[") : dice.oneOf("$", "$", "$", "$$", "$$", "$$$");
        String closer = dice.percent(85) ? opener.replace('(', ')').replace('[', ']') : dice.oneOf(stray(), "");
        String tick = dice.maybe(15, dice.oneOf("`", "`", "``"));
        return dice.maybe(12, characters.ascii())
                + opener
                + tick
                + dice.several(0, 3, this::piece)
                + tick
                + closer
                + dice.maybe(15, dice.oneOf(characters.ascii(), "`"));
    }

    /** A block, often directly under text, which may be in a container that the block is not in. */
    String block(Lines lines) {
        String opener = latex ? "\\[" : "$$";
        String closer = latex ? "\\]" : "$$";
        return dice.maybe(35, lines.nested(2, dice.oneOf("a", "a", "a " + opener, "[a]:", "[a]: /u")) + "\n")
                + characters.indentation()
                + (dice.percent(90) ? opener : stray())
                + characters.padding()
                + dice.maybe(20, piece())
                + dice.several(0, 4, () -> "\n" + characters.indentation() + line())
                + dice.maybe(
                        85,
                        "\n" + characters.indentation() + dice.maybe(35, piece() + dice.maybe(50, " "))
                                + (dice.percent(90) ? closer : stray()) + characters.padding() + dice.maybe(8, piece()))
                + dice.maybe(30, "\n" + line());
    }

    private String line() {
        return switch (dice.below(4)) {
            case 0 -> dice.oneOf("", "", "\n# a", "\n```", "\n#a", "\n``` `");
            case 1 -> dice.oneOf("=", "- a", "# a", "> a", "~~~", "---", "a|b", ":::");
            default -> piece();
        };
    }

    private String piece() {
        return switch (dice.below(10)) {
            case 0 -> stray();
            case 1 -> "`" + dice.oneOf("a", "a" + stray(), "\\", stray()) + dice.maybe(85, "`");
            case 2, 3, 4 -> dice.oneOf(" ", "\n", "\t", "\\$", "\\\\", "\\`", "`", "*", "5", "<", "]", "\n  ");
            default -> characters.stringPiece();
        };
    }

    private String stray() {
        return latex
                ? dice.oneOf("\\(", "\\)", "\\[", "\\]", "\\\\]", "\\\\[", "$")
                : dice.oneOf("$", "$", "$$", "$$$", "\\$$", "$$a$$");
    }
}
