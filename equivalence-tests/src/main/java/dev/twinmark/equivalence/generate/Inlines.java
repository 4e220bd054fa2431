package dev.twinmark.equivalence.generate;

import dev.twinmark.equivalence.Syntax;
import java.util.List;

/** The text of a paragraph, heading or cell, from the inline grammar. */
final class Inlines {
    private static final int DEEPEST = 3;

    private final Dice dice;
    private final List<Syntax> syntax;
    private final Characters characters;
    private final Links links;
    private final Tags tags;
    private final ExtendedInlines extended;

    Inlines(Dice dice, List<Syntax> syntax) {
        this.dice = dice;
        this.syntax = syntax;
        this.characters = new Characters(dice);
        this.links = new Links(dice);
        this.tags = new Tags(dice);
        this.extended = new ExtendedInlines(dice);
    }

    /** Mostly a word, so that documents about blocks stay about blocks. */
    String brief() {
        return dice.percent(70) ? characters.word() : sequence(DEEPEST - 1, 2);
    }

    String rich() {
        return sequence(0, 5);
    }

    /** One construct with little inside it. */
    String single() {
        return inline(DEEPEST - 1);
    }

    private String sequence(int depth, int most) {
        return inline(depth) + dice.several(0, most - 1, () -> dice.maybe(35, " ") + inline(depth));
    }

    private String inside(int depth) {
        return depth >= DEEPEST || dice.percent(45) ? characters.word() : sequence(depth + 1, 3);
    }

    private String inline(int depth) {
        if (!syntax.isEmpty() && dice.percent(30)) {
            return extended.of(dice.oneOf(syntax), () -> inside(depth));
        }
        return switch (dice.below(24)) {
            case 0, 1, 2, 3 -> emphasis(depth);
            case 4, 5 -> "[" + dice.maybe(95, inside(depth)) + "]" + links.tail();
            case 6 -> "![" + dice.maybe(95, inside(depth)) + "]" + links.tail();
            case 7 -> dice.maybe(20, "!") + links.label() + dice.maybe(30, links.tail());
            case 8, 9 -> codeSpan();
            case 10 -> links.autolink();
            case 11, 12 -> tags.inline();
            case 13 -> characters.escape();
            case 14 -> characters.reference();
            case 15, 16 -> lineBreak();
            case 17 -> characters.unusual();
            case 18 -> characters.punctuation();
            case 19 -> dice.oneOf("*", "_", "**", "__", "[", "]", "![", "`", "<", "](", ")");
            default -> characters.word();
        };
    }

    private String emphasis(int depth) {
        String mark = dice.oneOf("*", "*", "_");
        int opening = dice.percent(80) ? dice.between(1, 2) : dice.between(3, 7);
        int closing = dice.percent(75) ? opening : dice.between(1, 5);
        return flank() + mark.repeat(opening) + flank() + inside(depth) + flank() + mark.repeat(closing) + flank();
    }

    private String flank() {
        return switch (dice.below(20)) {
            case 0 -> characters.punctuation();
            case 1 -> characters.unusual();
            case 2 -> dice.oneOf(" ", "a", "\n");
            default -> "";
        };
    }

    private String codeSpan() {
        int opening = dice.percent(65) ? 1 : dice.between(2, 4);
        String body = dice.several(
                1,
                3,
                () -> dice.percent(45)
                        ? characters.stringPiece()
                        : dice.oneOf(" ", " ", "  ", "\n", "\n  ", " \n", "`", "``", "\t", "*", "]", "<", "\\", "|"));
        String pad = dice.maybe(25, dice.oneOf(" ", "\n"));
        return "`".repeat(opening) + pad + body + pad + "`".repeat(dice.percent(88) ? opening : dice.between(1, 4));
    }

    private String lineBreak() {
        return dice.oneOf("", "", "", " ", "  ", "   ", "\\", " \\", "\t", "\t  ", "  \t", "\\\\", "&#32; ") + "\n"
                + characters.indentation();
    }
}
