package dev.twinmark;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.twinmark.model.Model;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.write.HtmlOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded documents that are dense in the traps, in and around containers. */
public final class Documents {
    private static final List<String> PREFIXES =
            List.of("", "", "", "", "> ", "- ", "  ", "1. ", "   ", "\t", ">\t", "> > ", "  - ");
    private static final List<String> LINES = List.of(
            "",
            "",
            "",
            "",
            "text",
            "A whole sentence of prose.",
            "😀 漢字",
            "1. Juli",
            "2. August",
            "1986. A year",
            "------",
            "---",
            "--",
            "-",
            "===",
            "=",
            "[k]: /u \"one",
            "[k]: /u",
            "[k]:",
            "[k",
            "m]: /u",
            "two\"",
            "# two\"",
            "* three\"",
            "[k] [j] (u) ![i](a b)",
            "**a ** _b_c ~~d",
            "```",
            "#x",
            "***",
            "<div>",
            "<x>",
            "a | b",
            "-|-",
            "[^n]: note",
            "[ ] task",
            "[!NOTE]",
            "$$",
            "a  \t",
            "&x; `",
            "🎉_a_",
            "\\*",
            "##Setup",
            "#\u00A0a",
            "-\u200B b",
            "**c\u00A0**d **注意：**文",
            "[a] (/b) [the guide][g] [c](#d)",
            "|-|-|-|");
    private static final List<String> SETTINGS = List.of(
            "table",
            "footnotes",
            "tasklist",
            "alerts",
            "math",
            "front-matter",
            "strikethrough",
            "autolink",
            "smart",
            "setext-lines=single",
            "setext-lines=last",
            "setext-precedence=in-item",
            "setext-precedence=numbered",
            "setext-precedence=any",
            "underline-min=3",
            "break-interrupts=no",
            "definition-title=absorb",
            "definition-title=absorb-blank",
            "title-backslash=dropped");

    private Documents() {}

    public record Sample(String markdown, Options options) {}

    /** The property {@code twinmark.samples} asks for another number of them. */
    public static List<Sample> samples(int count) {
        Random random = new Random(5);
        return Stream.generate(() -> new Sample(markdown(random), options(random)))
                .limit(Integer.getInteger("twinmark.samples", count))
                .toList();
    }

    private static String markdown(Random random) {
        String ending = pick(random, List.of("\n", "\n", "\r\n", "\r"));
        StringBuilder text = new StringBuilder(random.nextInt(20) == 0 ? "\uFEFF" : "");
        String prefix = "";
        for (int lines = random.nextInt(12); lines > 0; lines--) {
            prefix = random.nextInt(3) == 0
                    ? pick(random, PREFIXES) + pick(random, PREFIXES)
                    : prefix.replaceAll("[-1.]", " ");
            text.append(prefix).append(pick(random, LINES)).append(lines > 1 || random.nextBoolean() ? ending : "");
        }
        return text.toString();
    }

    private static Options options(Random random) {
        Options options = Options.COMMONMARK;
        while (random.nextBoolean()) {
            options = options.with(pick(random, SETTINGS));
        }
        return options;
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** The document inside a container that the prefix opens. */
    public static String inside(String prefix, String markdown) {
        String later = prefix.replaceAll("[^>\\t]", " ");
        return prefix + String.join("\n" + later, markdown.lines().toList()) + "\n";
    }

    public static String html(String markdown) {
        return Model.commonMark().toHtml(markdown, HtmlOptions.UNSAFE);
    }

    /** A file or folder of the shared data. The test is skipped where it is absent. */
    public static Path data(String name) {
        Path path = Path.of(System.getProperty("twinmark.data", "../../shared"), name);
        assumeTrue(Files.exists(path), path + " is absent");
        return path;
    }
}
