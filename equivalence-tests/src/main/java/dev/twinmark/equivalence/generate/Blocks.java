package dev.twinmark.equivalence.generate;

import dev.twinmark.equivalence.Syntax;
import java.util.List;

/** Blocks from the grammar, nested, with lazy lines and near misses. No result ends in a line ending of its own. */
final class Blocks {
    private static final int DEEPEST = 4;

    private final Dice dice;
    private final List<Syntax> syntax;
    private final Characters characters;
    private final Markers markers;
    private final Lines lines;
    private final Links links;
    private final Inlines inlines;
    private final ExtendedBlocks extended;

    Blocks(Dice dice, List<Syntax> syntax) {
        this.dice = dice;
        this.syntax = syntax;
        this.characters = new Characters(dice);
        this.markers = new Markers(dice);
        this.lines = new Lines(dice);
        this.links = new Links(dice);
        this.inlines = new Inlines(dice, syntax);
        this.extended = new ExtendedBlocks(dice, inlines, lines);
    }

    String document() {
        return sequence(0, 3) + definitions(25);
    }

    /** Rich text in one leaf block, with the definitions that it may use. */
    String textDocument() {
        String text = inlines.rich();
        String leaf = dice.percent(85) ? text : dice.oneOf("# " + text, text + "\n===");
        return (dice.percent(75) ? leaf : lines.nested(2, leaf)) + definitions(50);
    }

    /** One extension's constructs, close together, among a few others. */
    String extensionDocument() {
        Syntax aim = dice.oneOf(syntax);
        String first = dice.maybe(25, leaf() + between()) + extended.of(aim, () -> sequence(DEEPEST - 1, 2));
        String more = dice.several(0, 2, () -> between() + (dice.percent(50) ? leaf() : extended.of(aim, this::leaf)));
        return (aim == Syntax.FRONT_MATTER || dice.percent(65) ? first + more : lines.nested(2, first + more))
                + definitions(20);
    }

    String leaf() {
        return switch (dice.below(16)) {
            case 0 -> characters.indentation() + markers.atxHeading(inlines.brief());
            case 1, 2 -> paragraph() + "\n" + characters.indentation() + markers.underline();
            case 3 -> characters.indentation() + markers.thematicBreak();
            case 4, 5 -> fencedCode();
            case 6 -> indentedCode();
            case 7, 8 -> characters.indentation() + new Tags(dice).block();
            case 9 -> characters.indentation() + links.definition();
            case 10 -> dice.percent(30) ? links.definitionAndUse() : markers.blankLine();
            default -> paragraph();
        };
    }

    private String definitions(int chance) {
        String notes = syntax.contains(Syntax.FOOTNOTES) && dice.percent(60)
                ? dice.several(1, 2, () -> "\n\n" + extended.footnote(inlines.brief()))
                : "";
        return notes + (dice.percent(chance) ? "\n" + dice.several(1, 2, () -> "\n" + links.definition()) : "");
    }

    private String sequence(int depth, int most) {
        return block(depth) + dice.several(0, most - 1, () -> between() + block(depth));
    }

    private String between() {
        return dice.percent(50) ? "\n" : "\n" + dice.several(1, 2, () -> markers.blankLine() + "\n");
    }

    private String block(int depth) {
        if (depth >= DEEPEST) {
            return leaf();
        }
        if (!syntax.isEmpty() && dice.percent(20)) {
            return extended.of(dice.oneOf(syntax), () -> sequence(depth + 1, 2));
        }
        if (!dice.percent(55 - 10 * depth)) {
            return leaf();
        }
        return dice.percent(40) ? lines.quote(sequence(depth + 1, 2)) : list(depth + 1);
    }

    private String list(int depth) {
        String marker = markers.listMarker();
        return item(marker, depth)
                + dice.several(
                        0,
                        depth > 1 ? 1 : 2,
                        () -> (dice.percent(70) ? "\n" : between())
                                + item(dice.percent(88) ? marker : markers.listMarker(), depth));
    }

    private String item(String marker, int depth) {
        return lines.item(marker, dice.percent(10) ? "" : sequence(depth, dice.between(1, 2)));
    }

    private String paragraph() {
        return paragraphLine() + (dice.percent(65) ? "" : dice.several(1, 2, () -> "\n" + paragraphLine()));
    }

    private String paragraphLine() {
        return characters.indentation() + inlines.brief() + characters.padding();
    }

    private String fencedCode() {
        String fence = markers.fence();
        String closing = dice.percent(75) ? fence : dice.oneOf(fence + fence.charAt(0), fence + " a", markers.fence());
        return characters.indentation()
                + fence
                + markers.info()
                + dice.several(0, 3, () -> "\n" + codeLine())
                + dice.maybe(75, "\n" + characters.indentation() + closing + characters.padding());
    }

    private String indentedCode() {
        return dice.oneOf("    ", "    ", "\t", "  \t", "     ")
                + characters.word()
                + dice.several(0, 3, () -> "\n" + dice.oneOf("    ", "    ", "\t", "   ", "") + codeLine());
    }

    private String codeLine() {
        return switch (dice.below(6)) {
            case 0, 1 -> markers.blankLine();
            case 2 -> characters.indentation() + dice.oneOf("<&\">", "> a", "- a", "``", "~~~", "a\tb", "---");
            default -> characters.indentation() + characters.stringPiece() + characters.padding();
        };
    }
}
