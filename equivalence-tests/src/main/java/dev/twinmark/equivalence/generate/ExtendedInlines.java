package dev.twinmark.equivalence.generate;

import dev.twinmark.equivalence.Syntax;
import java.util.List;
import java.util.function.Supplier;

/** What each extension adds to text, or takes from it, and near misses. */
final class ExtendedInlines {
    private static final List<String> NOTE_LABELS =
            List.of("1", "a", "A", "b", "ß", "SS", "a%é\"", "*a*", "a b", "", "a\\]", "^", "<&>", "a`");

    private static final List<String> ALERT_TYPES =
            List.of("NOTE", "TIP", "IMPORTANT", "WARNING", "CAUTION", "note", "Tip", "NOTES", "TıP", "", " NOTE");

    private final Dice dice;
    private final Characters characters;

    ExtendedInlines(Dice dice) {
        this.dice = dice;
        this.characters = new Characters(dice);
    }

    String of(Syntax syntax, Supplier<String> inside) {
        return switch (syntax) {
            case TABLE -> dice.oneOf("|", "\\|", "\\\\|", "`|`", "`\\|`", "[a](\\|)", "<a b='\\|'>");
            case STRIKETHROUGH -> strikethrough(inside.get());
            case TASKLIST -> taskMarker();
            case AUTOLINK ->
                dice.percent(50) ? webAddress() : dice.maybe(15, "[" + inside.get() + "](u) ") + emailAddress();
            case TAGFILTER -> new Tags(dice).filtered();
            case FOOTNOTES -> dice.maybe(10, "!") + noteLabel() + dice.maybe(15, dice.oneOf("[]", "(/u)", "[a]", ":"));
            case ALERTS -> alertMarker();
            case MATH -> math();
            case FRONT_MATTER -> dice.oneOf("---", "...");
            case SMART -> smart(inside);
        };
    }

    String noteLabel() {
        return "[^" + (dice.percent(50) ? "1" : dice.favouringFirst(NOTE_LABELS)) + "]";
    }

    String taskMarker() {
        return dice.percent(85)
                ? dice.oneOf("[ ]", "[x]", "[X]")
                : dice.oneOf("[]", "[\t]", "[y]", "[  ]", "[x", "[\n]");
    }

    String alertMarker() {
        return dice.maybe(97, "[") + dice.maybe(97, "!") + dice.favouringFirst(ALERT_TYPES) + dice.maybe(97, "]");
    }

    private String strikethrough(String inside) {
        String tildes = dice.oneOf("~~", "~~", "~", "~", "~~~");
        return tildes
                + dice.maybe(8, " ")
                + inside
                + dice.maybe(8, " ")
                + (dice.percent(80) ? tildes : dice.oneOf("~", "~~"));
    }

    private String webAddress() {
        String before = dice.maybe(35, dice.oneOf(" ", "(", "*", "_", "~", "a", "1", "\n", "[", "\\(", "é", "\t", "]"));
        String start = dice.percent(80)
                ? dice.oneOf("www.", "www.", "http://", "https://", "ftp://")
                : dice.oneOf("WWW.", "HTTP://", "hTTps://", "FTP://", "ww.", "www", "http:/", "ftps://", "http\\://");
        String domain = dice.maybe(90, "a")
                + dice.several(
                        0,
                        5,
                        () -> dice.percent(90)
                                ? dice.oneOf(".", ".b", ".com", "_", "-", "c", "é", "9")
                                : characters.unusual());
        return before + start + domain + dice.several(0, 4, this::addressEnd);
    }

    private String addressEnd() {
        return switch (dice.below(6)) {
            case 0 -> dice.oneOf("/", "/p", "?q=1", "#f", ":80", "@b.c");
            case 1 -> dice.oneOf("(", ")", ")", "(a)", "<", "]", "`");
            case 2 -> dice.oneOf("&amp;", "&a1;", "&;", ";", "&#35;", "a;", "&");
            case 3 -> characters.stringPiece();
            default -> dice.charOf("?!.,:*_~'\"");
        };
    }

    private String emailAddress() {
        return dice.maybe(25, dice.oneOf("mailto:", " mailto:", "amailto:", "mailto\\:", "MAILTO:", "&#109;ailto:"))
                + dice.maybe(85, "a")
                + dice.several(0, 2, this::emailPiece)
                + (dice.percent(92) ? "@" : dice.oneOf("\\@", "&#64;", "@@"))
                + dice.maybe(90, "b")
                + dice.several(0, 1, this::emailPiece)
                + dice.maybe(88, ".c")
                + dice.several(0, 2, this::emailPiece)
                + dice.maybe(10, "@d.e");
    }

    private String emailPiece() {
        return dice.percent(85)
                ? dice.oneOf(".", "+", "-", "_", "x", "Z", "9", "\\_", "\\.", "\\-", "&#97;", "--", "...", "é", "*")
                : characters.ascii();
    }

    private String math() {
        String dollars = dice.oneOf("$", "$", "$", "$$", "$$", "$$$");
        String tick = dice.maybe(15, "`");
        String body = dice.several(
                0,
                3,
                () -> dice.percent(55)
                        ? characters.stringPiece()
                        : dice.oneOf(" ", "\n", "\t", "\\$", "\\\\", "$", "`", "*", "5", "<", "]", "\n  "));
        return dice.maybe(12, characters.ascii())
                + dollars
                + tick
                + body
                + tick
                + (dice.percent(85) ? dollars : dice.oneOf("$", "$$", ""))
                + dice.maybe(15, characters.ascii());
    }

    private String smart(Supplier<String> inside) {
        String quote = dice.oneOf("\"", "'");
        return switch (dice.below(7)) {
            case 0 -> "-".repeat(dice.between(1, 13)) + dice.maybe(15, "\\--");
            case 1 -> ".".repeat(dice.between(2, 7)) + dice.maybe(15, "\\...");
            case 2 ->
                dice.oneOf("a", ")", "]", "(", "[", " ", "*", "\\") + quote + dice.oneOf("s", "", " ", ".", quote);
            default -> quote + inside.get() + dice.maybe(85, quote);
        };
    }
}
