package dev.twinmark.cli;

import dev.twinmark.cli.grammar.Book;
import dev.twinmark.equivalence.Visible;
import dev.twinmark.model.catalogue.Example;
import dev.twinmark.model.catalogue.Layer;
import dev.twinmark.model.catalogue.RuleEntry;
import dev.twinmark.model.catalogue.Ruling;
import dev.twinmark.model.notation.Printer;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** Lays out rules and rulings as text. A list has one line for each, so that it can be searched with grep. */
final class RulePrinter {
    private static final int WIDTH = 100;

    private final PrintWriter out;

    RulePrinter(PrintWriter out) {
        this.out = out;
    }

    void rules(List<RuleEntry> rules) {
        int ids = rules.stream().mapToInt(rule -> rule.id().length()).max().orElse(1);
        String gap = "";
        for (Layer layer : Layer.values()) {
            List<RuleEntry> inLayer =
                    rules.stream().filter(rule -> rule.layer() == layer).toList();
            int sections = inLayer.stream()
                    .mapToInt(rule -> rule.section().length())
                    .max()
                    .orElse(0);
            if (!inLayer.isEmpty()) {
                out.println(gap + name(layer));
                gap = "\n";
            }
            for (RuleEntry rule : inLayer) {
                out.println("  " + pad(rule.id(), ids) + pad(rule.section(), sections) + rule.statement());
            }
        }
    }

    void rulings(List<Ruling> rulings) {
        int ids =
                rulings.stream().mapToInt(ruling -> ruling.id().length()).max().orElse(1);
        int statuses = name(Ruling.Status.SPEC_DECIDES).length();
        for (Ruling ruling : rulings) {
            out.println(pad(ruling.id(), ids) + pad(name(ruling.status()), statuses) + ruling.question());
        }
    }

    void rule(RuleEntry rule) {
        out.println(rule.id() + "  (" + name(rule.layer()) + " layer, section " + rule.section() + ")");
        paragraph(rule.statement());
        Book.Definition definition = Book.definition(rule);
        String id = definition.rule().id();
        if (!id.equals(rule.id())) {
            paragraph("This id has no rule of its own: it is a part of " + id + ".");
        }
        notation(rule.source());
        names("Cites", Book.citations(definition.rule()));
        names("Uses", definition.names());
        definition
                .names()
                .forEach(name -> Book.table(name).ifPresent(table -> paragraph(name + ": " + table.sentence())));
        names(definition.rule().helper() ? "A helper, used by" : "Used by", Book.users(id));
        for (Book.Definition other : Book.replacements(rule)) {
            paragraph("Replaced in " + other.overlay().title() + ": "
                    + other.rule().sentence());
            notation(Printer.definition(other.rule()));
        }
        examples("Matches", rule.matches());
        examples("Narrowly misses", rule.nearMisses());
        names("Rulings", Book.rulings(rule.id()));
        paragraph("In the rulebook: " + rule.file());
    }

    private void notation(String definition) {
        out.println();
        definition.lines().forEach(line -> out.println("    " + line));
    }

    void ruling(Ruling ruling) {
        out.println(ruling.id() + "  (ruling, " + name(ruling.status()) + ")");
        paragraph(ruling.question());
        paragraph(ruling.answer());
        paragraph(ruling.reason());
        ruling.amendment()
                .ifPresent(draft -> paragraph("Draft for section " + draft.section() + ": " + draft.sentence()));
        examples("Example", List.of(ruling.example()));
        names("Parsers that differ", ruling.differsIn());
        names("Rules", ruling.rules());
    }

    private void examples(String heading, List<Example> examples) {
        if (!examples.isEmpty()) {
            out.println("\n" + heading + ":");
        }
        for (Example example : examples) {
            out.println();
            labelled("with", String.join(" ", example.options().settings()));
            labelled("Markdown", Visible.lines(example.markdown()));
            labelled("HTML", example.html().isEmpty() ? "(nothing)" : example.html());
        }
    }

    private void labelled(String label, String text) {
        String margin = label;
        for (String line : text.lines().toList()) {
            out.println("    " + pad(margin, "Markdown".length()) + line);
            margin = "";
        }
    }

    private void names(String heading, List<String> names) {
        if (!names.isEmpty()) {
            paragraph(heading + ": " + String.join(", ", names));
        }
    }

    private void paragraph(String text) {
        out.println("\n" + text.replaceAll("(.{1," + WIDTH + "})( +|$)", "$1\n").stripTrailing());
    }

    private static String pad(String text, int width) {
        return text + " ".repeat(width - text.length() + 2);
    }

    private static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
