package dev.twinmark.model;

import static java.util.stream.Collectors.joining;

import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.Example;
import dev.twinmark.model.catalogue.Layer;
import dev.twinmark.model.catalogue.RuleEntry;
import dev.twinmark.model.catalogue.Ruling;
import dev.twinmark.model.engine.Limits;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.write.HtmlOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The generated pages of the manual. */
final class Pages {
    private Pages() {}

    private static final int WIDTH = 120;

    /** More than half of the seven parsers that were compared. */
    private static final int MOST = 4;

    /** Each page's text, by its path under docs/. */
    static Map<String, String> all() throws IOException {
        Map<String, String> pages = new LinkedHashMap<>();
        pages.put("rulebook/README.md", index());
        for (Layer layer : Layer.values()) {
            pages.put("rulebook/" + nameOf(layer) + ".md", page(layer));
        }
        pages.put("rulings.md", rulings());
        return pages;
    }

    private static String index() throws IOException {
        String page = template("rulebook.md")
                .replace("{size}", grouped(Limits.SIZE))
                .replace("{nesting}", grouped(Limits.NESTING))
                .replace("{base}", grouped(Limits.BASE_STEPS))
                .replace("{steps}", grouped(Limits.STEPS_PER_CHARACTER));
        for (Layer layer : Layer.values()) {
            page = page.replace(
                    "{" + nameOf(layer) + "}", grouped(rulesOf(layer).size()));
        }
        return page;
    }

    private static String page(Layer layer) {
        String contents = rulesOf(layer).stream().map(rule -> link(rule, "")).collect(joining(", "));
        return "# The " + nameOf(layer) + " rules\n\n"
                + "Generated from the model. [The rulebook's index](README.md) says how to read a rule.\n\n"
                + paragraph(contents)
                + rulesOf(layer).stream().map(Pages::entry).collect(joining());
    }

    private static String entry(RuleEntry rule) {
        String place =
                (rule.layer() == Layer.EXTENSION ? "Extension `" + rule.section() + "`" : "Section " + rule.section())
                        + ", in [" + StringUtils.substringAfterLast(rule.file(), "/")
                        + "](../../spec-model/src/main/java/" + rule.file() + ").";
        return "## " + rule.id() + "\n\n"
                + paragraph(rule.statement())
                + paragraph(place)
                + "```java\n" + rule.source() + "\n```\n\n"
                + examples("Fires", rule.matches())
                + examples("Narrowly misses", rule.nearMisses());
    }

    private static String rulings() throws IOException {
        Predicate<Ruling> silent = ruling -> ruling.status() == Ruling.Status.SPEC_SILENT;
        Predicate<Ruling> onReading = ruling -> !ruling.example().options().equals(Options.COMMONMARK);
        Predicate<Ruling> mostDiffer = ruling -> ruling.differsIn().size() >= MOST;
        return template("rulings.md") + "\n"
                + section("Where the specification is silent", silent.and(onReading.negate()))
                + section(
                        "Where most parsers depart from the text",
                        silent.negate().and(mostDiffer))
                + section("Other points that the text settles", silent.negate().and(mostDiffer.negate()))
                + section("What the readings leave open", onReading);
    }

    private static String section(String title, Predicate<Ruling> wanted) {
        return "## " + title + "\n\n"
                + Catalogue.rulings().stream().filter(wanted).map(Pages::entry).collect(joining());
    }

    private static String entry(Ruling ruling) {
        String rules = ruling.rules().stream()
                .map(id -> Catalogue.rule(id).orElseThrow())
                .map(rule -> link(rule, "rulebook/" + nameOf(rule.layer()) + ".md"))
                .collect(joining(", "));
        String differs = ruling.differsIn().isEmpty()
                ? ""
                : "Parsers that differ: " + String.join(", ", ruling.differsIn()) + ". ";
        return "### " + ruling.id() + "\n\n"
                + paragraph("**" + ruling.question() + "** " + ruling.answer())
                + paragraph(ruling.reason())
                + ruling.amendment()
                        .map(draft -> paragraph("*Draft for section " + draft.section() + ":* " + draft.sentence()))
                        .orElse("")
                + examples("Example", List.of(ruling.example()))
                + paragraph(differs + "Rules: " + rules + ".");
    }

    private static String examples(String label, List<Example> examples) {
        return examples.stream()
                .map(example -> {
                    String html = Model.of(example.options()).toHtml(example.markdown(), HtmlOptions.UNSAFE);
                    String settings = example.options().settings().stream()
                            .map(setting -> " with `" + setting + "`")
                            .collect(joining());
                    return label + settings + ":\n\n`````text\n" + visible(example.markdown()) + ".\n" + visible(html)
                            + "`````\n\n";
                })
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

    /** The text in lines. A line is broken only before a word or a link, so that none can start a block. */
    private static String paragraph(String text) {
        StringBuilder lines = new StringBuilder();
        int lineStart = 0;
        for (String word : text.split(" (?=[a-zA-Z\\[])", -1)) {
            if (lines.length() - lineStart + word.length() >= WIDTH && !lines.isEmpty()) {
                lineStart = lines.append('\n').length();
            } else if (!lines.isEmpty()) {
                lines.append(' ');
            }
            lines.append(word);
        }
        return lines + "\n\n";
    }

    private static String link(RuleEntry rule, String page) {
        return "[" + rule.id() + "](" + page + "#" + rule.id().replace(".", "") + ")";
    }

    private static List<RuleEntry> rulesOf(Layer layer) {
        return Catalogue.rules().stream().filter(rule -> rule.layer() == layer).toList();
    }

    private static String nameOf(Layer layer) {
        return layer.name().toLowerCase(Locale.ROOT);
    }

    private static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    private static String template(String name) throws IOException {
        try (InputStream in = Pages.class.getResourceAsStream("/pages/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
