package dev.twinmark.equivalence.generate;

import java.util.Arrays;
import java.util.List;

/** Characters, words, white space and references, chosen to lie on the borders of the specification's classes. */
final class Characters {
    static final String ASCII_PUNCTUATION = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";

    /** The ends of the ranges of letters, digits and hexadecimal digits, and their neighbours. */
    private static final String RANGE_ENDS = "/09:@AFGZ[`afgz{";

    private static final List<String> WORDS =
            List.of("a", "b", "foo", "c", "x1", "Z", "7", "bar baz", "é", "中文", "ß", "Ж", "𝐀", "longer words here");

    /** Unicode whitespace, and then characters that other definitions count as such. */
    private static final List<String> SPACES = codePoints(
            0xA0, 0x0C, 0x2003, 0x3000, 0x1680, 0x202F, 0x205F, 0x2000, 0x200A, 0x0B, 0x85, 0x2028, 0x2029, 0x200B,
            0x180E, 0xFEFF, 0x1C);

    /** Punctuation and symbols of two, three and four bytes. */
    private static final List<String> MARKS = codePoints(
            0xA1, 0xA3, 0xAB, 0xD7, 0x2014, 0x201C, 0x2026, 0x20AC, 0x3002, 0xFF08, 0x10100, 0x1D11E, 0x1F600, 0x1E95E);

    /** Controls, the ends of UTF-8's lengths, noncharacters, and ASCII markers with a high bit or byte added. */
    private static final List<String> ODD = codePoints(
            0, 0, 0, 1, 8, 0x0E, 0x1F, 0x7F, 0x80, 0x7FF, 0x800, 0xD7FF, 0xE000, 0xFFFD, 0xFFFE, 0xFFFF, 0x10000,
            0x10FFFF, 0x301, 0x8A, 0x8D, 0xAA, 0xBC, 0x10A, 0x12A, 0x15B, 0x212A, 0x17F, 0x131, 0x661, 0xFF11);

    /** Lone surrogates. Those from U+DC80 also stand for bytes that are not UTF-8, where bytes are parsed. */
    private static final List<String> BROKEN_UNITS = codePoints(
            0xD800, 0xDBFF, 0xDC00, 0xDFFF, 0xDC80, 0xDC8F, 0xDC90, 0xDC9F, 0xDCA0, 0xDCBF, 0xDCBB, 0xDCC0, 0xDCC1,
            0xDCC2, 0xDCDF, 0xDCE0, 0xDCE1, 0xDCED, 0xDCEF, 0xDCF0, 0xDCF1, 0xDCF4, 0xDCF5, 0xDCFF);

    private static final List<String> ENTITY_NAMES = List.of(
            "amp",
            "lt",
            "quot",
            "gt",
            "nbsp",
            "copy",
            "ouml",
            "ast",
            "Tab",
            "NewLine",
            "colon",
            "lbrack",
            "commat",
            "ngE",
            "fjlig",
            "Afr",
            "AElig",
            "zwnj",
            "frac12",
            "CounterClockwiseContourIntegral",
            "AMP",
            "Amp",
            "am",
            "ampx",
            "x",
            "",
            "vert",
            "grave",
            "bsol",
            "nvlt",
            "CounterClockwiseContourIntegrals");

    private static final List<Integer> REFERENCED = List.of(
            35,
            42,
            32,
            10,
            9,
            0,
            13,
            34,
            38,
            60,
            65,
            64,
            92,
            95,
            12,
            11,
            127,
            128,
            160,
            0x7FF,
            0x800,
            0xD7FF,
            0xD800,
            0xDFFF,
            0xE000,
            0xFFFE,
            0xFFFF,
            0x10000,
            0x1F600,
            0x10FFFF,
            0x110000,
            0xABCDEF,
            9_999_999,
            10_000_000);

    private final Dice dice;

    Characters(Dice dice) {
        this.dice = dice;
    }

    String word() {
        return dice.favouringFirst(WORDS);
    }

    String punctuation() {
        return dice.percent(75) ? dice.charOf(ASCII_PUNCTUATION) : dice.oneOf(MARKS);
    }

    /** Any ASCII character but a line ending, and often one at the end of a range. */
    String ascii() {
        return dice.percent(50) ? dice.charOf(RANGE_ENDS) : Character.toString(dice.between(0x20, 0x7F));
    }

    /** A character that ordinary text does not have. */
    String unusual() {
        return switch (dice.below(16)) {
            case 0, 1, 2, 3 -> dice.favouringFirst(SPACES);
            case 4, 5, 6 -> dice.oneOf(MARKS);
            case 7, 8, 9, 10 -> dice.oneOf(ODD);
            case 11 -> dice.several(1, 4, () -> dice.oneOf(BROKEN_UNITS));
            case 12 -> Character.toString(dice.between(0x80, dice.percent(70) ? 0x33FF : 0x1FFFF));
            default -> ascii();
        };
    }

    /** Spaces and tabs, at least one. */
    String gap() {
        return dice.percent(75) ? " " : dice.several(1, 4, () -> dice.oneOf(" ", " ", "\t"));
    }

    /** Spaces and tabs, mostly none. */
    String padding() {
        return dice.percent(78) ? "" : gap();
    }

    /** What may part the pieces of a link or tag, and sometimes what may not. */
    String separator() {
        return dice.percent(70) ? " " : dice.oneOf("\n", "\n", "\t", "  ", " \n ", "\n    ", "", "\n\n", "\f");
    }

    /** Mostly the indentation that a block start allows, and sometimes more. */
    String indentation() {
        return dice.percent(72) ? "" : dice.oneOf(" ", " ", "  ", "  ", "   ", "   ", "    ", "\t", " \t", "     ");
    }

    String escape() {
        return "\\" + (dice.percent(80) ? dice.charOf(ASCII_PUNCTUATION) : unusual());
    }

    String reference() {
        String zeros = dice.percent(20) ? "0".repeat(dice.between(1, 6)) : "";
        String body = switch (dice.below(9)) {
            case 0, 1 -> "#" + zeros + dice.oneOf(REFERENCED);
            case 2 -> "#" + dice.oneOf("x", "X") + zeros + Integer.toHexString(dice.oneOf(REFERENCED));
            case 3 -> "#" + dice.oneOf("", "x", "X") + dice.several(0, 3, () -> dice.charOf(RANGE_ENDS));
            default -> dice.favouringFirst(ENTITY_NAMES);
        };
        return "&" + body + dice.maybe(90, ";");
    }

    /** A piece of a destination, title or info string. */
    String stringPiece() {
        return switch (dice.below(12)) {
            case 0 -> escape();
            case 1 -> reference();
            case 2 -> unusual();
            case 3 -> punctuation();
            default -> word();
        };
    }

    private static List<String> codePoints(int... values) {
        return Arrays.stream(values).mapToObj(Character::toString).toList();
    }
}
