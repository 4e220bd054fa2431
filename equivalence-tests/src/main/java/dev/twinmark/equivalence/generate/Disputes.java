package dev.twinmark.equivalence.generate;

import dev.twinmark.equivalence.Syntax;
import java.util.List;
import java.util.function.Supplier;

/** Documents that are dense in the three disputed areas, where the readings part ways. */
final class Disputes {
    private final Dice dice;
    private final Characters characters;
    private final Markers markers;
    private final Lines lines;
    private final Soup soup;

    Disputes(Dice dice, List<Syntax> syntax) {
        this.dice = dice;
        this.characters = new Characters(dice);
        this.markers = new Markers(dice);
        this.lines = new Lines(dice);
        this.soup = new Soup(dice, syntax);
    }

    /** A line that starts another block, over an underline that is inside, outside or beside that block. */
    String underlinedBlockStart() {
        return inContext(() -> {
            String starts = dice.several(
                    0,
                    2,
                    () -> dice.percent(55)
                            ? markers.orderedMarker() + markers.itemPadding()
                            : dice.oneOf("- ", "> ", ">", "-", "  ", "    "));
            String lead =
                    dice.percent(50) ? "" : dice.oneOf(" ", "  ", "   ", "    ", "     ", "> ", ">", "\t", "  > ");
            return characters.indentation() + starts + (dice.percent(60) ? "Juli" : soup.line()) + characters.padding()
                    + "\n" + lead + markers.underline();
        });
    }

    /** Paragraphs of several lines, some of them definitions, among underlines and breaks. */
    String multiLineHeading() {
        return inContext(() -> dice.several(1, 4, () -> characters.indentation() + paragraphLine() + "\n")
                + characters.indentation()
                + (dice.percent(80) ? markers.underline() : markers.thematicBreak()));
    }

    /** A title whose lines start other blocks, are blank or end in a backslash. */
    String brokenTitle() {
        return inContext(() -> definitionWithTitle() + dice.maybe(20, "\n" + soup.line())) + dice.maybe(85, "\n\n[a]");
    }

    private String definitionWithTitle() {
        String quotes = dice.oneOf("\"\"", "\"\"", "''", "()");
        boolean inline = dice.percent(12);
        String start =
                inline ? "[b](/u" : dice.oneOf("[a]:", "[a]:", "[a]:", "[b]:", "[a\n]:") + gapInDefinition() + "/u";
        return dice.maybe(15, dice.oneOf("[b]: /v\n", "[b]: /v 'w'\n", "x\n", "[b]: /v\n===\n"))
                + start
                + gapInDefinition()
                + quotes.charAt(0)
                + dice.maybe(70, "t")
                + dice.maybe(30, "\\")
                + dice.several(0, 3, () -> "\n" + characters.indentation() + titleLine())
                + dice.maybe(85, quotes.substring(1))
                + dice.maybe(inline ? 95 : 0, ")")
                + dice.maybe(15, dice.oneOf(" ", " x", "\t"));
    }

    private String gapInDefinition() {
        return dice.percent(75) ? " " : dice.oneOf("\n", "\n", "\n    ", "", " \n ");
    }

    private String titleLine() {
        return switch (dice.below(8)) {
            case 0 -> markers.blankLine();
            case 1 -> dice.oneOf("\\", "a\\", "a\\\\", "\\# a", "\\\"", "(", "[b]: /v \"", "[b]: /v '", "[b]: /v (");
            case 2 -> markers.underline();
            case 5 -> dice.oneOf("t", "t\\", "t  ");
            case 3, 4 -> dice.oneOf("# a", "> a", "* a", "1. a", "2. a", "-", ">");
            default -> soup.line();
        };
    }

    private String paragraphLine() {
        return switch (dice.below(10)) {
            case 0, 1 -> dice.oneOf("[a]: /u", "[a]: /u", "[a]:", "[a]: /u 't", "'t'", "t'", "[a]");
            case 2 -> markers.underline();
            case 3 -> dice.percent(50) ? markers.thematicBreak() : soup.line();
            default -> dice.oneOf("one", "two", "*a", "b*", "a\\", "a  ", "`a", "a\t");
        };
    }

    private String inContext(Supplier<String> passage) {
        String text = dice.maybe(35, neighbour() + gap())
                + passage.get()
                + dice.several(
                        0, 2, () -> dice.percent(50) ? "" : gap() + (dice.percent(40) ? passage.get() : neighbour()));
        String nested = dice.percent(45) ? text : lines.nested(3, text);
        return dice.maybe(15, neighbour() + gap()) + nested + dice.maybe(20, gap() + markers.underline());
    }

    private String neighbour() {
        return dice.maybe(40, dice.oneOf("- ", "1. ", "> ", "  ")) + soup.line();
    }

    private String gap() {
        return dice.percent(55) ? "\n" : "\n" + dice.maybe(12, ">") + markers.blankLine() + "\n";
    }
}
