package dev.twinmark.equivalence.generate;

import java.util.List;

/** Labels, destinations, titles, definitions and autolinks, and near misses of each. */
final class Links {
    /** Each group is one label, in spellings that match or that only a wrong matching would join. */
    private static final List<List<String>> LABELS = List.of(
            List.of("a", "a", "a", "A", " a ", "a\n", "\ta", "a\u00A0", "&#97;"),
            List.of("b", "B"),
            List.of("zé", "Zé", "ZÉ", "aé", "Aé", "z", "Z"),
            List.of("foo bar", "Foo  BAR", "foo\nbar", "foo\tbar", "foo \n  bar", "foobar", "foo\fbar"),
            List.of("ß", "SS", "ẞ", "ss", "ſs"),
            List.of("*a*", "a\\]", "a\\[", "a\\\\", "`a", "a\\", "^a", "a|b", "a\\|b", "\\a"),
            List.of("ΑΓΩΣ", "αγως", "αγωσ", "Ж", "ж"),
            List.of("𐐀", "𐐨", "ﬃ", "FFI", "\u212A", "k", "İ", "i\u0307", "ı", "I", "ΐ", "\u1FD3"),
            List.of("az", "AZ", "@[", "`{", "@", "`", "\0", "\uFFFD"),
            List.of("", " ", "\n", "a[b", "\u00A0", "\t"));

    private static final List<String> URL_STARTS = List.of(
            "/u",
            "/url",
            "http://a.b/",
            "#",
            "javascript:",
            "HTTPS://",
            "mailto:",
            "data:image/png;",
            "JaVaScRiPt:",
            "data:text/html,",
            "java&#9;script:",
            "&#32;vbscript:",
            "file:",
            "data:image/svg+xml;",
            "data:image/gif,",
            "DATA:image/JPEG;",
            "data:image/webp",
            "data:image/webp;",
            "tel:",
            "sms:",
            "ftp:",
            "ftps:",
            "irc:",
            "ircs:",
            "xmpp:",
            "a+b-c.9:",
            "1a:",
            "httpx:",
            "htt:",
            "javascript&colon;",
            "&#1;javascript:",
            "ht&#127;tp:",
            ":");

    private final Dice dice;
    private final Characters characters;

    Links(Dice dice) {
        this.dice = dice;
        this.characters = new Characters(dice);
    }

    String label() {
        return "[" + dice.favouringFirst(dice.percent(60) ? LABELS.get(0) : dice.favouringFirst(LABELS)) + "]";
    }

    /** A definition and a use of labels that are spelled alike. */
    String definitionAndUse() {
        List<String> spellings = dice.oneOf(LABELS);
        return "[" + dice.oneOf(spellings) + "]: /u\n\n[" + dice.oneOf(spellings) + "]";
    }

    String destination() {
        String url = dice.favouringFirst(URL_STARTS) + (dice.percent(60) ? "" : dice.several(1, 3, this::urlPiece));
        return switch (dice.below(14)) {
            case 0, 1 -> "<" + url + ">";
            case 2 -> "<" + url + dice.oneOf(" b", "\n", "<", "\\>", "\\", ")", "\t", "\\\n") + dice.maybe(85, ">");
            case 3 -> dice.oneOf("", "<>", "< >");
            default -> url;
        };
    }

    private String urlPiece() {
        return switch (dice.below(6)) {
            case 0 -> dice.oneOf("(", ")", "()", "(a(b))", "\\(", "\\)", "\\");
            case 1 -> "%" + dice.several(0, 2, () -> dice.charOf("209afAFgG/:@`"));
            default -> characters.stringPiece();
        };
    }

    String title() {
        String quotes = dice.oneOf("\"\"", "\"\"", "''", "()");
        String body = dice.several(0, 3, () -> dice.percent(75) ? characters.stringPiece() : titleTrap());
        return quotes.charAt(0) + body + dice.maybe(92, quotes.substring(1));
    }

    private String titleTrap() {
        return dice.oneOf("\n", "\n  ", " \n", "\\\n", "\\\\\n", "\\\"", "\"", "'", "(", ")", "\\)", " ", "\n\n", "\t");
    }

    /** What follows a link's text: an inline tail, a label, empty brackets or nothing. */
    String tail() {
        return switch (dice.below(8)) {
            case 0 -> "";
            case 1 -> dice.oneOf("[]", "[]", "[ ]", " []");
            case 2, 3 -> dice.maybe(8, " ") + label();
            default ->
                dice.maybe(3, " ") + "(" + space() + destination() + optionalTitle() + space() + dice.maybe(93, ")");
        };
    }

    String definition() {
        return label()
                + dice.maybe(96, ":")
                + characters.separator()
                + destination()
                + optionalTitle()
                + characters.padding()
                + dice.maybe(5, " x");
    }

    private String optionalTitle() {
        return dice.percent(40) ? characters.separator() + title() : "";
    }

    private String space() {
        return dice.percent(15) ? characters.separator() : "";
    }

    String autolink() {
        String inside = switch (dice.below(5)) {
            case 0 -> dice.oneOf(URL_STARTS) + dice.several(0, 3, this::urlPiece);
            case 1 -> nameOf("abZ9+.-", 1, 3) + ":" + dice.several(0, 2, this::urlPiece);
            case 2 -> "http://a.b/" + dice.several(0, 2, this::urlPiece);
            default ->
                nameOf("abZ9.!#$%&'*+/=?^_`{|}~-", 0, 3) + "@" + nameOf("abZ9-", 0, 3)
                        + dice.several(0, 2, () -> "." + nameOf("abZ9-", 0, 3));
        };
        return "<" + inside + dice.maybe(93, ">");
    }

    private String nameOf(String alphabet, int least, int most) {
        return dice.maybe(70, "a")
                + dice.several(least, most, () -> dice.percent(90) ? dice.charOf(alphabet) : characters.ascii());
    }
}
