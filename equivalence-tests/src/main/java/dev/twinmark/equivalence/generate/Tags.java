package dev.twinmark.equivalence.generate;

import java.util.List;
import java.util.Locale;

/** Raw HTML of every kind, and near misses. */
final class Tags {
    private static final List<String> VERBATIM = List.of("pre", "script", "style", "textarea");

    private static final List<String> BLOCK = words("""
            address article aside base basefont blockquote body caption center col colgroup dd details dialog dir div
            dl dt fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hr html iframe
            legend li link main menu menuitem nav noframes ol optgroup option p param search section summary table
            tbody td tfoot th thead title tr track ul""");

    private static final List<String> FILTERED =
            words("title textarea style xmp iframe noembed noframes script plaintext");

    private static final List<String> OTHER =
            words("a b img x-y a1 span source meta h0 h7 di divx pre-x scripts 1a a_b a:b é ſcript lin\u212A");

    private final Dice dice;
    private final Characters characters;

    Tags(Dice dice) {
        this.dice = dice;
        this.characters = new Characters(dice);
    }

    String inline() {
        return switch (dice.below(12)) {
            case 0, 1 -> "</" + name() + dice.maybe(25, characters.separator()) + dice.maybe(6, " a") + close(">");
            case 2, 3 -> "<!--" + body() + close("-->");
            case 4 -> "<?" + body() + close("?>");
            case 5 -> "<!" + dice.oneOf("A", "DOCTYPE ", "z", "", characters.ascii()) + body() + close(">");
            case 6 -> dice.oneOf("<![CDATA[", "<![CDATA[", "<![CDATA", "<![cdata[") + body() + close("]]>");
            default -> open(name());
        };
    }

    /** A tag that the tag filter takes, or nearly takes. */
    String filtered() {
        return dice.oneOf("<", "<", "</")
                + anyCase(dice.oneOf(FILTERED))
                + dice.oneOf(">", ">", " a>", "/>", "\n>", "\t>", "\f>", "s>", "-a>", "/", "");
    }

    /** The start of an HTML block, a few lines, and mostly the matching end. */
    String block() {
        return switch (dice.below(8)) {
            case 0, 1 -> {
                String end = "</" + anyCase(dice.oneOf(VERBATIM)) + dice.oneOf(">", ">", ">", " >", "");
                yield "<" + anyCase(dice.oneOf(VERBATIM)) + afterName() + blockBody() + end + blockBody();
            }
            case 2 -> dice.oneOf("<!--", "<?", "<!A", "<![CDATA[") + blockBody() + dice.oneOf("-->", "?>", ">", "]]>");
            case 3, 4 -> dice.oneOf("<", "<", "</") + anyCase(dice.oneOf(BLOCK)) + afterName() + blockBody();
            default -> inline() + characters.padding() + dice.maybe(60, "\n") + blockBody();
        };
    }

    private String open(String name) {
        return "<" + name + dice.several(0, 2, this::attribute) + dice.maybe(15, characters.separator())
                + dice.maybe(20, dice.oneOf("/", "/", "/ ")) + close(">");
    }

    private String attribute() {
        String name = dice.percent(85)
                ? dice.oneOf("a", "href", "onclick", "_x", ":y", "a.b-c:d_9", "Z")
                : dice.maybe(50, "a") + characters.ascii();
        String value = switch (dice.below(5)) {
            case 0 -> "\"" + body() + close("\"");
            case 1 -> "'" + body() + close("'");
            case 2 -> dice.oneOf("v", "", "/", "javascript:x") + dice.maybe(40, characters.unusual());
            default -> "v";
        };
        String equals = dice.maybe(15, characters.separator()) + "=" + dice.maybe(15, characters.separator());
        return characters.separator() + name + dice.maybe(70, equals + value);
    }

    private String name() {
        return switch (dice.below(10)) {
            case 0 -> anyCase(dice.oneOf(VERBATIM));
            case 1 -> anyCase(dice.oneOf(BLOCK));
            case 2 -> dice.maybe(60, "a") + characters.ascii();
            default -> dice.favouringFirst(OTHER);
        };
    }

    private String afterName() {
        return dice.oneOf(">", ">", ">", " ", "\t", "\n", "", "/>", "/", " a=\"b\">", "x>", "-", "1", "\f");
    }

    private String body() {
        return dice.several(
                0,
                3,
                () -> dice.percent(50)
                        ? characters.stringPiece()
                        : dice.oneOf("-", "--", ">", "?", "]", "]]", "\n", "\n  ", " ", "*", "`", "<", "\"", "'"));
    }

    private String blockBody() {
        return dice.several(
                0,
                3,
                () -> dice.percent(15)
                        ? filtered()
                        : dice.oneOf(
                                "\n", "\n", "\n\n", "\n  ", "\n\t", "*a*", "x", "\n# a", "\n> a", "\n \n", "->",
                                "</a>"));
    }

    private String close(String end) {
        return dice.percent(90) ? end : end.substring(1);
    }

    private String anyCase(String name) {
        return dice.percent(80) ? name : name.toUpperCase(Locale.ROOT);
    }

    private static List<String> words(String text) {
        return List.of(text.split("\\s+", -1));
    }
}
