package dev.twinmark.equivalence.generate;

import dev.twinmark.equivalence.Syntax;
import java.util.List;

/**
 * Documents about size: constructs at every offset of a machine word, counts that pass each power of two, where
 * buffers grow, and lengths on both sides of each limit in the specification.
 */
final class LongRuns {
    private final Dice dice;
    private final List<Syntax> syntax;
    private final Characters characters;
    private final Inlines inlines;
    private final Blocks blocks;

    LongRuns(Dice dice, List<Syntax> syntax) {
        this.dice = dice;
        this.syntax = syntax;
        this.characters = new Characters(dice);
        this.inlines = new Inlines(dice, syntax);
        this.blocks = new Blocks(dice, syntax);
    }

    String document() {
        return switch (dice.below(30)) {
            case 0, 1, 2, 3, 4, 5, 6 -> dice.several(1, 3, () -> filler(dice.below(34)) + inlines.single());
            case 7, 8, 9, 10 -> stretched(dice.percent(50) ? blocks.leaf() : inlines.single());
            case 11, 12 -> repeated();
            case 13 -> nested();
            case 14 -> manyLabels();
            case 15 -> syntax.contains(Syntax.TABLE) ? wideTable() : repeated();
            case 16 -> expanding();
            case 17, 18, 19 -> dice.several(1, 3, () -> "中".repeat(dice.below(4)) + nearlyUtf8() + dice.maybe(50, "中"));
            case 20, 21 -> surrogatesAtPowerOfTwo();
            case 22 -> dice.several(3, 12, () -> "`".repeat(dice.between(1, 5)) + dice.oneOf("a", " ", "\\"));
            default -> atLimit();
        };
    }

    /** Longer than any buffer that a parser would keep: one long block, or many blocks with long lines among them. */
    String huge() {
        String line = filler(dice.between(200, 900)) + dice.oneOf("", " <&> ", " *a* ") + "\n";
        int lines = dice.between(90_000, 200_000) / line.length();
        if (dice.percent(30)) {
            return dice.oneOf("", "```\n", "<div>\n", "> ") + line.repeat(lines) + "\n" + blocks.document();
        }
        if (syntax.contains(Syntax.FOOTNOTES) && dice.percent(70)) {
            return dice.several(lines, lines, () -> {
                String note = "[^" + dice.below(4 * lines) + "]";
                return note + "\n\n" + note + ": " + line + "\n    " + dice.maybe(50, line) + "\n";
            });
        }
        String item = dice.oneOf("", "", "- ", "> ");
        return dice.several(lines, lines, () -> item + line + dice.maybe(30, "\n" + blocks.leaf() + "\n\n"));
    }

    private String filler(int length) {
        return dice.percent(70) ? "x".repeat(length) : dice.several(length, length, () -> dice.charOf("xxxx é中1"));
    }

    /** The raw bytes of one sequence, each at an edge of what UTF-8 allows in its place. See {@link Characters}. */
    private String nearlyUtf8() {
        int lead = dice.oneOf(List.of(0xC1, 0xC2, 0xDF, 0xE0, 0xE0, 0xE1, 0xED, 0xED, 0xEF, 0xF0, 0xF1, 0xF4, 0xF5));
        int following = (lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3) - (dice.percent(20) ? 1 : 0);
        return rawByte(lead)
                + dice.several(
                        following, following, () -> rawByte(dice.oneOf(List.of(0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF))));
    }

    private static String rawByte(int value) {
        return Character.toString(0xDC00 + value);
    }

    /** A parser that converts text in chunks must not cut a pair in two. */
    private String surrogatesAtPowerOfTwo() {
        int before = (1 << dice.oneOf(List.of(3, 4, 5, 10, 11, 12, 12, 12, 13))) - dice.below(4);
        return dice.oneOf("x", "中").repeat(before) + dice.several(1, 3, () -> dice.oneOf("😀", "😀", "\uD83D", "x"));
    }

    /** Near a power of two, and mostly a small one. */
    private int count(int highestPower) {
        int power = 1 << (3 + dice.below(1 + dice.below(highestPower - 2)));
        return dice.percent(50) ? power + dice.between(-2, 2) : dice.between(power / 2, power);
    }

    private String stretched(String text) {
        int at = new Mutations(dice, syntax).position(text);
        boolean repeatNext = at < text.length() && dice.percent(50);
        String run = repeatNext ? Character.toString(text.codePointAt(at)).repeat(count(6)) : filler(count(11));
        return text.substring(0, at) + run + text.substring(at);
    }

    private String repeated() {
        String unit = switch (dice.below(4)) {
            case 0 -> blocks.leaf() + dice.oneOf("\n", "\n\n");
            case 1 -> dice.oneOf("- a\n", "> a\n", "a\n", "    a\n", "1. a\n\n", "# a\n", "a\r\n", "\ta\n");
            case 2 -> new Soup(dice, syntax).token() + dice.oneOf("a", " ", "a ");
            default -> inlines.single() + dice.oneOf("", " ", "\n");
        };
        return dice.maybe(20, dice.oneOf("```\n", "<div>\n", "[a]: /u\n\n", "![", "*"))
                + (unit.endsWith("\n") ? "" : "x ")
                + unit.repeat(count(unit.length() > 6 ? 5 : 8))
                + blocks.leaf();
    }

    private String nested() {
        int depth = count(5);
        return switch (dice.below(5)) {
            case 0 -> dice.several(depth, depth, () -> dice.oneOf("> ", "- ", ">", "1. ")) + blocks.leaf();
            case 1 -> "- ".repeat(depth) + "a\n" + dice.maybe(50, "\n") + "  ".repeat(dice.below(depth + 2)) + "b";
            case 2 ->
                dice.oneOf("![", "[").repeat(depth) + "a"
                        + dice.oneOf("](u)", "]", "][a]").repeat(depth);
            case 3 -> "*a _b ".repeat(depth / 2) + "c" + " d_ e*".repeat(depth / 2);
            default -> "*".repeat(depth) + "a" + "*".repeat(depth + dice.between(-1, 1));
        };
    }

    /** Enough labels to make a hash table grow, with some defined twice and some never. */
    private String manyLabels() {
        int labels = count(7);
        String start = syntax.contains(Syntax.FOOTNOTES) && dice.percent(60) ? "[^" : "[";
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < labels; i++) {
            text.append(start + "k" + (dice.percent(90) ? i : dice.below(labels)) + "]: /" + i + "\n");
        }
        return text + "\n" + dice.several(3, labels, () -> start + "K" + dice.below(labels + 2) + "] ");
    }

    private String wideTable() {
        int columns = count(6);
        return "|a".repeat(columns) + "\n" + dice.several(columns, columns, () -> dice.oneOf("|-", "|:-", "|-:"))
                + dice.several(0, 3, () -> "\n" + "|b".repeat(dice.between(1, columns + 2)));
    }

    /** Output that is several times as long as its input. */
    private String expanding() {
        String run =
                dice.oneOf("\"", "&", "\0", "é", "😀", "<", "&nGt;", "\\\"").repeat(count(9));
        return dice.oneOf("@", "`@`", "[a](@)", "[a](/u '@')", "![@](/u)", "    @", "~~~ @", "<a b='@'>", "[@]: /u")
                .replace("@", run);
    }

    private String atLimit() {
        int off = dice.between(-1, 1);
        return switch (dice.below(12)) {
            case 0 -> {
                String unit = dice.oneOf("a", "a", "é", "中", "😀", "\0");
                String end = dice.oneOf("bb", "\\]", "\nb", "\n  b", " b", "\tb", "\r\nb");
                String label = dice.maybe(syntax.contains(Syntax.FOOTNOTES) ? 50 : 0, "^");
                label += unit.repeat(997 + off - label.length()) + end;
                yield "[" + label + "]: /u\n" + dice.maybe(50, "\n[b]: /b\n") + "\n" + dice.maybe(50, "[b]") + "["
                        + label + "]" + dice.maybe(20, "[]");
            }
            case 1 -> "[a b]: /u\n\n" + dice.maybe(40, "[c]") + "[a" + " ".repeat(997 + off) + "b]";
            case 2, 3 -> {
                String url = "(".repeat(32 + off) + "u" + ")".repeat(32 + off);
                yield dice.percent(50) ? "[a](" + url + ")" : "[a]: " + url + "\n\n[a]";
            }
            case 4, 5 -> "<" + "s".repeat(32 + off) + ":a>";
            case 6, 7 -> "<a@" + dice.maybe(50, "b.") + "c".repeat(63 + off) + dice.maybe(50, ".d") + ">";
            case 8 -> "1".repeat(9 + off) + dice.oneOf(". a", ") a");
            case 9 -> "&#" + dice.oneOf("0".repeat(5 + off) + "35;", "x" + "0".repeat(4 + off) + "23;");
            default -> {
                int length = count(8);
                String ticks = "`".repeat(length);
                yield dice.maybe(70, "a ") + dice.maybe(40, "` ") + ticks + characters.separator() + "b\n"
                        + "`".repeat(length + off) + dice.maybe(50, " c " + ticks);
            }
        };
    }
}
