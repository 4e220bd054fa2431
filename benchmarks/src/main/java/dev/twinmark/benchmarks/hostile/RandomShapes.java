package dev.twinmark.benchmarks.hostile;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Draws repeated patterns and settings. One seed always gives the same sequence. */
public final class RandomShapes {
    private static final List<String> COMMON = List.of("a", " ", "\n", "\n\n", "\\");

    /** A pattern draws on one or two themes, since pieces of the same syntax are the ones that interact. */
    private static final List<List<String>> THEMES = List.of(
            List.of("*", "**", "***", "_", "__", "~", "~~", "*a", "a*", "_a", "a_", "'", "\"", ".", "-", "!"),
            List.of("[", "]", "![", "](", "(", ")", "[a]", "[]", "[a](b)", "<", ">", " \"", " '", " (", "[W]"),
            List.of("[a]: ", "[a]: b", "[a]: b\n", " \"", " '", " (", "\"", "'", ")", "\n#", "\n=", "\n-|", "[a]"),
            List.of("`", "``", "```", "~~~", "$", "$$", "$a", "\\$", "\\`", "$`", "`$"),
            List.of("<", ">", "<a", "</a", " b=", "\"", "'", "<!--", "-->", "<?", "<![CDATA[", "]]", "<!A", "<pre"),
            List.of("> ", ">", "- ", "-", "* ", "+ ", "1. ", "2) ", "  ", "    ", "\t", "[^a]: ", "[ ] ", "[!TIP]"),
            List.of("=", "==", "--", "---", "***", "_ ", "# ", "#", "\n==", "\n--", "\n  ", "1. ", "...", "<div>"),
            List.of("|", "a|", "-|", ":-", "\\|", "\n-|\n", "a|b\n-|-\n", "`"),
            List.of("www.", "http://", "a.b", "@", "mailto:", ":", "_", ".", ")", "(", "&", ";", "&a;", "+", "/"),
            List.of("[^", "[^a]", "[^a]: ", "[^a]: b\n", "]", "!", "\n    ", "^"),
            List.of(
                    "&",
                    "&#",
                    "&amp;",
                    "&#10;",
                    "&#32;",
                    "\r",
                    "\r\n",
                    "\0",
                    "é",
                    "中",
                    "\uD83D\uDE00",
                    "\u00A0",
                    "@u",
                    "%"));

    private final Random random;

    public RandomShapes(long seed) {
        this.random = new Random(seed);
    }

    public Repetition repetition() {
        List<String> pieces = new ArrayList<>(COMMON);
        pieces.addAll(oneOf(THEMES));
        pieces.addAll(oneOf(THEMES));
        return new Repetition(
                text(pieces, 0, 3), text(pieces, 1, 4), text(pieces, 0, 3), text(pieces, 0, 4), text(pieces, 0, 2));
    }

    public Settings settings() {
        return Settings.NONE
                .with(someOf(Settings.EXTENSIONS, 0.6))
                .with(someOf(Settings.READINGS, 0.2))
                .with(someOf(Settings.OUTPUT, 0.2))
                .with(someOf(Settings.HOOKS, 0.1))
                .with(someOf(Settings.DISABLED, 0.03));
    }

    /** Half are the direct path to HTML, which runs all of the parser and is the quickest to try. */
    public Operation operation() {
        return random.nextBoolean() ? Operation.HTML_STRING : oneOf(List.of(Operation.values()));
    }

    private String text(List<String> pieces, int least, int most) {
        StringBuilder text = new StringBuilder();
        for (int count = random.nextInt(least, most + 1); count > 0; count--) {
            text.append(oneOf(pieces));
        }
        return text.toString();
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private List<String> someOf(List<String> words, double chance) {
        return words.stream().filter(word -> random.nextDouble() < chance).toList();
    }
}
