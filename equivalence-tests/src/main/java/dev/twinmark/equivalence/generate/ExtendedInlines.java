package dev.twinmark.equivalence.generate;

import dev.twinmark.equivalence.Syntax;
import java.util.List;
import java.util.function.Supplier;

/** What each extension adds to text, or takes from it, and near misses. */
final class ExtendedInlines {
    private static final List<String> NOTE_LABELS = List.of(
            "1", "a", "A", "b", "ß", "SS", "a%é\"", "*a*", "a b", "", "a\\]", "^", "<&>", "a`", "a\\b", "a\\\\", "a\\",
            "\\[", "a\\*");

    private static final List<String> ALERT_TYPES =
            List.of("NOTE", "TIP", "IMPORTANT", "WARNING", "CAUTION", "note", "Tip", "NOTES", "TıP", "", " NOTE");

    private final Dice dice;
    private final Characters characters;
    private final Delimited delimited;

    ExtendedInlines(Dice dice) {
        this.dice = dice;
        this.characters = new Characters(dice);
        this.delimited = new Delimited(dice);
    }

    String of(Syntax syntax, Supplier<String> inside) {
        return switch (syntax) {
            case TABLE -> dice.oneOf("|", "\\|", "\\\\|", "`|`", "`\\|`", "[a](\\|)", "<a b='\\|'>");
            case STRIKETHROUGH, DOUBLE_TILDE -> delimited.strikethrough(inside.get());
            case MARK -> delimited.doubled("=", inside.get());
            case INS -> delimited.doubled("+", inside.get());
            case CJK -> delimited.besideCjk(inside.get());
            case CONTAINERS -> dice.oneOf(":::", "::: a", "\n:::\n", "\n::: a\n");
            case WIKI_LINKS -> wikiLink();
            case TASKLIST -> taskMarker();
            case AUTOLINK -> new Addresses(dice).any(inside);
            case TAGFILTER -> new Tags(dice).filtered();
            case FOOTNOTES ->
                dice.maybe(10, "!")
                        + (dice.percent(20) ? padded(noteLabel()) : noteLabel())
                        + dice.maybe(15, dice.oneOf("[]", "(/u)", "[a]", ":"));
            case ALERTS -> alertMarker();
            case MATH, LATEX_MATH -> new Formulas(dice, syntax).inText();
            case FRONT_MATTER -> dice.oneOf("---", "...", "+++");
            case SMART -> smart(inside);
        };
    }

    String noteLabel() {
        return "[^" + (dice.percent(50) ? "1" : dice.favouringFirst(NOTE_LABELS)) + "]";
    }

    /** A footnote's label in its brackets, with spacing or the like inside them. */
    String padded(String label) {
        return dice.maybe(90, "[^") + dice.oneOf(" ", "", "\t", "  ", "\n") + label.substring(2, label.length() - 1)
                + dice.oneOf("", " ", "\t ", "\n", "\u00A0") + "]";
    }

    String taskMarker() {
        return dice.percent(85)
                ? dice.oneOf("[ ]", "[x]", "[X]")
                : dice.oneOf("[]", "[\t]", "[y]", "[  ]", "[x", "[\n]");
    }

    String alertMarker() {
        return dice.maybe(97, "[") + dice.maybe(97, "!") + dice.favouringFirst(ALERT_TYPES) + dice.maybe(97, "]");
    }

    private String wikiLink() {
        String link = dice.maybe(8, dice.oneOf("!", "[", "\\")) + "[[" + wikiPart()
                + dice.maybe(45, dice.oneOf("|", "|", "\\|", " | ") + wikiPart())
                + (dice.percent(90) ? "]]" : dice.oneOf("]", "] ]", "]]]", ""))
                + dice.maybe(15, dice.oneOf("(/u)", "(", "[a]", "[]", ":", "[[b]]"));
        return dice.percent(85) ? link : dice.oneOf("[", "![", "[![") + link + dice.oneOf("](/u)", "]", "](/u)](/v)");
    }

    private String wikiPart() {
        return dice.percent(50)
                ? dice.oneOf("a", "My Page", "a/b#c")
                : dice.several(
                        0,
                        3,
                        () -> dice.percent(35)
                                ? characters.stringPiece()
                                : dice.oneOf(
                                        "a",
                                        " ",
                                        "\t",
                                        "\n",
                                        "|",
                                        "\\]",
                                        "\\\\",
                                        "[",
                                        "*",
                                        "`",
                                        "&#32;",
                                        "javascript:",
                                        "^",
                                        "'",
                                        "a@b.c",
                                        "$"));
    }

    /** A quote directly after markup, where it may be an apostrophe. */
    private String afterMarkup(String quote) {
        String run = dice.oneOf("*", "**", "_", "**_", "~~", "~", "~~~", "==", "=", "++");
        String markup = dice.percent(55)
                ? dice.maybe(80, run)
                        + dice.oneOf(
                                "a", "a", "`a`", "a.", "(", " ", "a\\", "a" + characters.ascii(), characters.unusual())
                        + new StringBuilder(run).reverse()
                : dice.oneOf(
                        "`a`", "`", "$a$", "$$a$$", "$", "<b>", "</b>", "<br/>", "<ab:c>", "<a@b.c>", "<!-->", "&amp;");
        return dice.maybe(25, quote) + markup + quote + dice.oneOf("s", "s", "", "*") + dice.maybe(75, " b" + quote);
    }

    private String smart(Supplier<String> inside) {
        String quote = dice.oneOf("\"", "'");
        return switch (dice.below(9)) {
            case 7, 8 -> afterMarkup(dice.percent(70) ? "'" : quote);
            case 0 -> "-".repeat(dice.between(1, 13)) + dice.maybe(15, "\\--");
            case 1 -> ".".repeat(dice.between(2, 7)) + dice.maybe(15, "\\...");
            case 2 ->
                dice.oneOf("a", ")", "]", "(", "[", " ", "*", "\\") + quote + dice.oneOf("s", "", " ", ".", quote);
            default -> quote + inside.get() + dice.maybe(85, quote);
        };
    }
}
