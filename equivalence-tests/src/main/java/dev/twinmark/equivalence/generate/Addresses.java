package dev.twinmark.equivalence.generate;

import java.util.function.Supplier;

/** Bare web, mail and chat addresses, and near misses. */
final class Addresses {
    private final Dice dice;
    private final Characters characters;

    Addresses(Dice dice) {
        this.dice = dice;
        this.characters = new Characters(dice);
    }

    String any(Supplier<String> inside) {
        if (dice.percent(45)) {
            return dice.maybe(15, "[" + inside.get() + "](u) ") + emailAddress();
        }
        return dice.percent(65) ? webAddress() : afterBracket(inside);
    }

    /** The brackets may stay open, close and make nothing, or make a link or an image. */
    private String afterBracket(Supplier<String> inside) {
        return dice.several(1, 2, () -> dice.oneOf("[", "[", "![", "[^", "[[a](u)") + dice.maybe(30, inside.get()))
                + dice.maybe(70, " ")
                + webAddress()
                + dice.several(
                        0,
                        3,
                        () -> dice.oneOf("]", "]", "](u)", "][a]", " ", "[b](u)", "`]`", "\\]", "$]$", " www.c.d"));
    }

    private String webAddress() {
        String before = dice.maybe(35, dice.oneOf(" ", "(", "*", "_", "~", "a", "1", "\n", "[", "\\(", "é", "\t", "]"));
        String start = dice.percent(80)
                ? dice.oneOf("www.", "www.", "http://", "https://", "ftp://")
                : dice.oneOf("WWW.", "HTTP://", "hTTps://", "FTP://", "ww.", "www", "http:/", "ftps://", "http\\://");
        String domain = (dice.percent(78) ? "a" : dice.oneOf("", "", "", "🌲", "☃", "€", "。", "$", "^"))
                + dice.several(
                        0,
                        5,
                        () -> dice.percent(90)
                                ? dice.oneOf(".", ".b", ".com", "_", "-", "c", "é", "9", "🌲")
                                : characters.unusual());
        return before + start + domain + dice.several(0, 4, this::addressEnd);
    }

    private String addressEnd() {
        return switch (dice.below(6)) {
            case 0 -> dice.oneOf("/", "/p", "?q=1", "#f", ":80", "@b.c");
            case 1 -> dice.oneOf("(", ")", ")", "(a)", "<", "]", "`", "[", "$", "\\", "==");
            case 2 -> dice.oneOf("&amp;", "&a1;", "&;", ";", "&#35;", "a;", "&");
            case 3 -> characters.stringPiece();
            default -> dice.charOf("?!.,:*_~'\"");
        };
    }

    private String emailAddress() {
        String mailto = dice.maybe(
                45, dice.oneOf("mailto:", "mailto:", " mailto:", "amailto:", "mailto\\:", "MAILTO:", "&#109;ailto:"));
        return (dice.percent(45) ? mailto : mailto.replace("mailto", "xmpp").replace("MAILTO", "XMPP"))
                + dice.maybe(85, "a")
                + dice.several(0, 2, this::emailPiece)
                + (dice.percent(92) ? "@" : dice.oneOf("\\@", "&#64;", "@@"))
                + dice.maybe(90, "b")
                + dice.several(0, 1, this::emailPiece)
                + dice.maybe(88, ".c")
                + dice.several(0, 2, this::emailPiece)
                + dice.maybe(10, "@d.e")
                + dice.maybe(35, dice.several(1, 2, this::resource));
    }

    private String resource() {
        return dice.oneOf("/", "/", "/", "\\/")
                + dice.maybe(80, "r")
                + dice.several(0, 2, () -> dice.percent(30) ? dice.oneOf("@", "@d.e", "\\@") : emailPiece());
    }

    private String emailPiece() {
        return dice.percent(85)
                ? dice.oneOf(".", "+", "-", "_", "x", "Z", "9", "\\_", "\\.", "\\-", "&#97;", "--", "...", "é", "*")
                : characters.ascii();
    }
}
