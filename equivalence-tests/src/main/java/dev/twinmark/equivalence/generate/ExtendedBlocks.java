package dev.twinmark.equivalence.generate;

import dev.twinmark.equivalence.Syntax;
import java.util.function.Supplier;

/** A block that uses an extension, or nearly does. */
final class ExtendedBlocks {
    private final Dice dice;
    private final Inlines inlines;
    private final Lines lines;
    private final Characters characters;
    private final Markers markers;
    private final ExtendedInlines extended;

    ExtendedBlocks(Dice dice, Inlines inlines, Lines lines) {
        this.dice = dice;
        this.inlines = inlines;
        this.lines = lines;
        this.characters = new Characters(dice);
        this.markers = new Markers(dice);
        this.extended = new ExtendedInlines(dice);
    }

    String of(Syntax syntax, Supplier<String> blocks) {
        return switch (syntax) {
            case TABLE -> table();
            case TASKLIST -> lines.item(markers.listMarker(), marked(extended.taskMarker(), " ", blocks));
            case ALERTS -> lines.quote(marked(extended.alertMarker(), "\n", blocks));
            case FOOTNOTES ->
                dice.percent(60)
                        ? footnote(dice.maybe(90, blocks.get()))
                        : dice.percent(35) ? definedReference() : text(syntax);
            case MATH, LATEX_MATH -> dice.percent(50) ? new Formulas(dice, syntax).block(lines) : text(syntax);
            case CONTAINERS -> container(blocks, 0);
            case FRONT_MATTER -> frontMatter();
            case TAGFILTER -> dice.maybe(50, "<div>") + text(syntax);
            case WIKI_LINKS -> dice.percent(15) ? "a|b\n-|-\n" + text(syntax) : text(syntax);
            case STRIKETHROUGH, AUTOLINK, SMART, CJK, MARK, INS, DOUBLE_TILDE -> text(syntax);
        };
    }

    String footnote(String body) {
        String start = characters.indentation() + extended.noteLabel() + dice.maybe(96, ":");
        String gap = dice.percent(70) ? " " : dice.oneOf("", "\n", "\n\n", "\t", "      ", " \n \n");
        return lines.prefixed(start, "    ", gap + body);
    }

    /** A reference that is sure to have a definition, among syntax that could pair with a part of its label. */
    private String definedReference() {
        String label = dice.percent(50) ? extended.noteLabel() : "[^" + dice.oneOf("*a", "a*", "_a", "a&b", "a~") + "]";
        String place = dice.oneOf("![@](/u)", "![a@](/u) @", "[@](/u)", "*a@", "@a*", "@a_", "~a@", "*@*", "<@>");
        return place.replace("@", dice.percent(25) ? extended.padded(label) : label) + "\n\n" + label + ": a";
    }

    private String text(Syntax syntax) {
        return dice.several(
                1,
                4,
                () -> dice.maybe(35, " ")
                        + (dice.percent(75) ? extended.of(syntax, inlines::brief) : inlines.single()));
    }

    /** A marker that must start its container's first paragraph, and whatever may come before and after it. */
    private String marked(String marker, String usualGap, Supplier<String> blocks) {
        String before = dice.maybe(12, dice.oneOf("\n", " ", "[a]: /u\n", "a\n", "# ", "> ", "\\"));
        String gap = dice.percent(60) ? usualGap : dice.oneOf("", " ", "\t", "\n", "  \n", "\n\n", "\\\n", " \n  ");
        return before + marker + gap + dice.maybe(85, dice.percent(50) ? inlines.brief() : blocks.get());
    }

    private String table() {
        int columns = dice.between(1, 3);
        String before = dice.maybe(20, dice.oneOf("a\n", "[a]: /u\n", "a\nb  \n", "[a]: /u 'b\n", "[a]:\n"));
        return before + row(columns, this::cell) + "\n"
                + row(dice.percent(90) ? columns : dice.between(1, 4), this::alignment)
                + dice.several(0, 3, () -> "\n" + row(dice.percent(60) ? columns : dice.below(5), this::cell));
    }

    private String row(int cells, Supplier<String> cell) {
        StringBuilder row = new StringBuilder(dice.maybe(50, characters.indentation())).append(dice.maybe(65, "|"));
        for (int i = 0; i < cells; i++) {
            row.append(i > 0 ? "|" : "").append(characters.padding()).append(cell.get());
            row.append(characters.padding());
        }
        return row.append(dice.maybe(65, "|")).append(characters.padding()).toString();
    }

    private String cell() {
        return dice.percent(25) ? dice.oneOf("", "", " ", "\\|", "a\\|b", "`\\|`", "\\", "\\\\", "-") : inlines.brief();
    }

    private String alignment() {
        return dice.percent(94)
                ? dice.maybe(35, ":") + "-".repeat(dice.between(1, 3)) + dice.maybe(35, ":")
                : dice.oneOf("", ":", "::", "- -", "-:-", "=", ": -", "-\f", "--a");
    }

    private String container(Supplier<String> blocks, int depth) {
        int colons = dice.percent(93) ? dice.between(3, 5) : 2;
        String name = dice.percent(75)
                ? dice.oneOf("a", "note")
                : dice.oneOf("", ":", "\"><b>", "&amp;", "a\\*", "a:::", characters.unusual());
        String title = dice.maybe(
                30,
                dice.oneOf(" ", "\t", "  ")
                        + dice.oneOf("b", "*b* c", ":::", "b\tc", "\"<&", characters.stringPiece()));
        String opening = characters.indentation()
                + ":".repeat(colons)
                + dice.oneOf(" ", " ", "", "\t")
                + name
                + title
                + characters.padding();
        String body = dice.several(
                0,
                2,
                () -> dice.oneOf("\n", "\n", "\n\n")
                        + (depth < 2 && dice.percent(30)
                                ? lines.nested(1, container(blocks, depth + 1))
                                : blocks.get()));
        String closing = characters.indentation()
                + ":".repeat(dice.percent(70) ? colons : dice.between(2, 6))
                + characters.padding()
                + dice.maybe(5, " :");
        return opening + body + dice.maybe(78, dice.oneOf("\n", "\n", "\n\n") + closing);
    }

    private String frontMatter() {
        String yaml = yaml();
        return dice.percent(65)
                ? yaml
                : dice.percent(85) ? yaml.replace("---", "+++") : yaml.replaceFirst("---", "+++");
    }

    private String yaml() {
        String opening = dice.percent(88) ? "---" : dice.oneOf(" ---", "----", "--", "...", "--- a", "\n---");
        String closing = dice.percent(80) ? dice.oneOf("---", "...") : dice.oneOf(" ---", "----", "..", "....", "-.-");
        return opening + characters.padding()
                + dice.several(
                        0,
                        3,
                        () -> "\n" + dice.oneOf("a: b", "", " ", "+++", "\tc", "- d", "```", characters.unusual()))
                + "\n" + closing + characters.padding();
    }
}
