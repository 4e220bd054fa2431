package dev.twinmark.equivalence.generate;

import dev.twinmark.equivalence.Syntax;
import java.util.ArrayList;
import java.util.List;

/**
 * Lines and tokens in no order. Each document draws on a small hand of them, so that the same few meet many times: a
 * uniform draw from all would almost never close what it opens.
 */
final class Soup {
    private static final List<List<String>> THEMES = List.of(
            List.of("*", "**", "***", "_", "__", "a", " ", ".", "*a", "a*", "_a", "a_", " *", "* "),
            List.of("[", "]", "![", "](", ")", "(", "[a]", "[]", "](u)", "a", " ", "\"", "<", ">", "*", "\\"),
            List.of("`", "``", "```", " ", "\n", "a", "\\", "<", ">", "[", "]", "*"),
            List.of("<", ">", "</", "/>", "<a", " b", "=", "\"", "'", "<!--", "-->", "<?", "?>", "<!A", "\n", "-"),
            List.of("<![CDATA[", "]]>", "]", "<pre", "</pre>", "<div", ">", "\n", "\n\n", "a", "<ab:", "@"),
            List.of("&", "#", "x", ";", "amp", "35", "0", "\\", "&amp;", "&#", "a"),
            List.of(">", "> ", "- ", "-", "1. ", " ", "  ", "\t", "\n", "\n", "\n", "a", "```", "=", "#", "*"),
            List.of("[a]:", "[a]", " ", "\n", "\n", "/u", "\"", "'", "(", ")", "<", ">", "\\", "=", "a"),
            List.of("\r", "\n", "\r\n", " ", "  ", "\t", "\\", "a", "\0", "\f"));

    private static final List<String> PREFIXES = List.of(
            "> ", "- ", "  ", ">", " ", "    ", "1. ", "\t", "   ", "* ", "-\t", ">\t", "2) ", "+   ", " \t", "-",
            "10. ", "-     ", "  \t", "   \t", "1.\t");

    private static final List<String> ENDINGS = List.of(
            "a", "", "", "b", "---", "===", "-", "```", "~~~", "# a", "***", "<div>", "<!--", "-->", "<a>", "[a]: /u",
            "[a]:", "[a]", "\"t", "t\"", "1.", "2.", "a  ", "a\\", "* * *", "<pre>", "</pre>", "--", "`a", "*a", "a*");

    private final Dice dice;
    private final List<Syntax> syntax;
    private final Characters characters;

    Soup(Dice dice, List<Syntax> syntax) {
        this.dice = dice;
        this.syntax = syntax;
        this.characters = new Characters(dice);
    }

    String tokens() {
        List<String> hand = new ArrayList<>();
        deal(hand, dice.oneOf(THEMES), dice.between(3, 9));
        deal(hand, dice.oneOf(THEMES), dice.below(4));
        for (int left = syntax.isEmpty() ? 0 : dice.between(1, 2); left > 0; left--) {
            deal(hand, tokensOf(dice.oneOf(syntax)), dice.between(2, 6));
        }
        if (dice.percent(30)) {
            hand.add(characters.unusual());
        }
        return dice.several(2, 24, () -> dice.oneOf(hand))
                + dice.maybe(25, "\n\n[a]: /u")
                + dice.maybe(syntax.contains(Syntax.FOOTNOTES) ? 50 : 0, "\n\n[^a]: b");
    }

    String lines() {
        List<String> prefixes = new ArrayList<>();
        List<String> endings = new ArrayList<>(List.of("a", ""));
        for (int left = dice.between(2, 5); left > 0; left--) {
            prefixes.add(dice.favouringFirst(PREFIXES));
        }
        deal(endings, ENDINGS, dice.between(1, 5));
        if (!syntax.isEmpty()) {
            deal(endings, linesOf(dice.oneOf(syntax)), dice.between(2, 4));
            prefixes.add(syntax.contains(Syntax.FOOTNOTES) ? dice.oneOf("[^a]: ", "[^b]:", "    ") : "");
        }
        if (dice.percent(30)) {
            endings.add(dice.percent(50) ? characters.unusual() : new Blocks(dice, syntax).leaf());
        }
        String text =
                dice.several(2, 8, () -> dice.several(0, 3, () -> dice.oneOf(prefixes)) + dice.oneOf(endings) + "\n");
        return text.substring(0, text.length() - 1);
    }

    /** Any token of any theme, or of an extension. */
    String token() {
        return dice.oneOf(!syntax.isEmpty() && dice.percent(40) ? tokensOf(dice.oneOf(syntax)) : dice.oneOf(THEMES));
    }

    /** What follows the prefixes of any line. */
    String line() {
        return dice.oneOf(!syntax.isEmpty() && dice.percent(30) ? linesOf(dice.oneOf(syntax)) : ENDINGS);
    }

    private void deal(List<String> hand, List<String> deck, int cards) {
        for (int i = 0; i < cards; i++) {
            hand.add(dice.oneOf(deck));
        }
    }

    private static List<String> tokensOf(Syntax syntax) {
        return switch (syntax) {
            case TABLE -> List.of("|", "|", "-", ":", "\n", "\\|", "\n-|-\n", "\n|-\n", " ");
            case STRIKETHROUGH, DOUBLE_TILDE -> List.of("~", "~~", "~a", "a~", "~~a", "a~~", "*", "*~", "~*", "a");
            case MARK -> List.of("=", "==", "==a", "a==", "===", "*", " ");
            case INS -> List.of("+", "++", "++a", "a++", "+++", "*", " ");
            case CJK -> List.of("次", "。", "「", "한", "\uFE00", "\uFE01", "”", "**", "*", "_", ".", "a");
            case CONTAINERS -> List.of(":::", ":", "::: a\n", "\n:::\n", "\n", " ");
            case WIKI_LINKS -> List.of("[[", "]]", "[[a]]", "[", "]", "|", "\\", "a", "(", "!");
            case LATEX_MATH -> List.of("\\(", "\\)", "\\[", "\\]", "\\", "a", "`", "\n\\[\n", "\n\\]\n");
            case TASKLIST -> List.of("- [ ]", "[x]", "\n- ", " ", "\n");
            case AUTOLINK ->
                List.of(
                        "www.", "http://", "a", "a.b", "@", "a@b.c", ".", "_", ")", "(", "mailto:", ";", "xmpp:", "/",
                        "[", "]", "](u)", " ", "🌲");
            case TAGFILTER -> List.of("<xmp", "</title", "<script", ">", "/", "<div>");
            case FOOTNOTES -> List.of("[^a]", "[^a]:", "[^", "]", "^", "!", "\n", "[", " ", "a]", "\\");
            case ALERTS -> List.of("> [!NOTE]", "[!tip]", "\n> ", "\n");
            case MATH -> List.of("$", "$", "$$", "$`", "`$", "`", "a", "\\", "\n$$\n");
            case FRONT_MATTER -> List.of("---\n", "---", "...", "\n", "+++\n");
            case SMART -> List.of("'", "\"", "--", "-", "...", ".", "(", ")", "a", " ", "*", "`a`");
        };
    }

    private static List<String> linesOf(Syntax syntax) {
        return switch (syntax) {
            case TABLE -> List.of("a|b", "-|-", "|a|", "|-|", ":-", "|", "- | -", "||", "|-");
            case TASKLIST -> List.of("[ ] a", "[x]", "[X] ", "- [ ] a", "- [x]");
            case FOOTNOTES -> List.of("[^a]", "[^b]", "[^a]:", "[^b]: [^a]", "[^a]: /u");
            case ALERTS -> List.of("[!NOTE]", "> [!TIP]", "[!NOTE] a", "[!note] ");
            case MATH -> List.of("$$", "$$ ", "$$a", "$a$", "$$$", "$$", "a$$", "a $$", "$$ a $$", "\\$$");
            case LATEX_MATH -> List.of("\\[", "\\]", "\\[a", "a \\]", "\\] a", "\\[a\\]", "\\\\]");
            case CONTAINERS -> List.of("::: a", ":::", "::::", ":::: b c", ":::a", "::", "::: ");
            case FRONT_MATTER -> List.of("---", "...", "--- ", "+++");
            case STRIKETHROUGH, AUTOLINK, TAGFILTER, SMART, CJK, MARK, INS, DOUBLE_TILDE, WIKI_LINKS ->
                tokensOf(syntax);
        };
    }
}
