package dev.twinmark.cli.rulebook;

import static java.util.stream.Collectors.joining;

import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.Example;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The pieces of Markdown that the generated pages share. */
final class Prose {
    private Prose() {}

    private static final int WIDTH = 120;

    /** The text in lines. A line is broken only before a word or a link, so that none can start a block. */
    static String paragraph(String text) {
        return filled(text.split(" (?=[a-zA-Z\\[])", -1)) + "\n\n";
    }

    static String filled(String... words) {
        StringBuilder lines = new StringBuilder();
        int lineStart = 0;
        for (String word : words) {
            if (lines.length() - lineStart + word.length() >= WIDTH && !lines.isEmpty()) {
                lineStart = lines.append('\n').length();
            } else if (!lines.isEmpty()) {
                lines.append(' ');
            }
            lines.append(word);
        }
        return lines.toString();
    }

    static String examples(String label, List<Example> examples) {
        return examples.stream()
                .map(example -> label
                        + example.options().settings().stream()
                                .map(setting -> " with `" + setting + "`")
                                .collect(joining())
                        + ":\n\n`````text\n" + visible(example.markdown()) + ".\n" + visible(example.html())
                        + "`````\n\n")
                .collect(joining());
    }

    private static String visible(String text) {
        String shortened = Pattern.compile("(.)\\1{19,}+")
                .matcher(text)
                .replaceAll(run -> "⟦" + run.group().length() + "×$1⟧");
        return Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zs}\\uFFFF&&[^ \n]]")
                .matcher(shortened.replace('\t', '→').replaceAll(" (?= *\n)", "␣"))
                .replaceAll(unseen -> "⟦U+%04X⟧".formatted(unseen.group().codePointAt(0)));
    }

    /** What GitHub makes of a heading. */
    static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }

    /** Where a rule is defined, from a page of the rulebook. */
    static String address(String id) {
        return Catalogue.rule(id).orElseThrow().file().replace(Pages.FOLDER, "") + "#" + anchor(id);
    }

    static String links(List<String> ids) {
        return ids.stream().map(id -> "[" + id + "](" + address(id) + ")").collect(joining(", "));
    }
}
