package dev.twinmark.cli.rulebook;

import static dev.twinmark.cli.rulebook.Prose.paragraph;
import static java.util.stream.Collectors.joining;

import dev.twinmark.cli.grammar.Book;
import dev.twinmark.cli.grammar.Railroad;
import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.RuleEntry;
import dev.twinmark.model.commonmark.CommonMark;
import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.grammar.TreeFunction;
import dev.twinmark.model.notation.Printer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The page of one chapter of CommonMark, or of one overlay of a reading or an extension. */
record OverlayPage(Overlay overlay) {
    static final String TITLE = "# Rules: ";

    boolean isChapter() {
        return CommonMark.CHAPTERS.contains(overlay);
    }

    String file() {
        return overlay.name() + ".md";
    }

    String link() {
        return "[" + overlay.title() + "](" + file() + ")";
    }

    String text() {
        String when = isChapter() ? "A part of CommonMark." : "This overlay is laid with " + Flags.of(overlay) + ".";
        return TITLE + overlay.title() + "\n\n"
                + paragraph(when + " This page is generated; [the rulebook](README.md) defines its notation.")
                + overlay.rules().stream().map(this::entry).collect(joining())
                + overlay.functions().stream().map(OverlayPage::entry).collect(joining());
    }

    /** The images of this page, by their path in the rulebook. */
    Map<String, String> diagrams() {
        Map<String, String> diagrams = new TreeMap<>();
        overlay.rules().forEach(rule -> Railroad.of(rule).ifPresent(svg -> diagrams.put(diagram(rule), svg)));
        return diagrams;
    }

    private String diagram(Rule rule) {
        return "diagrams/" + rule.id() + (replaces(rule) ? "--" + overlay.name() : "") + ".svg";
    }

    private boolean replaces(Rule rule) {
        return !Book.definition(Catalogue.rule(rule.id()).orElseThrow())
                .overlay()
                .equals(overlay);
    }

    private String entry(Rule rule) {
        String notation = "<pre>\n" + notation(rule) + "\n</pre>\n\n"
                + Railroad.of(rule)
                        .map(svg -> "![The diagram of " + rule.id() + "](" + diagram(rule) + ")\n\n")
                        .orElse("");
        if (replaces(rule)) {
            return "## In place of " + rule.id() + "\n\n" + paragraph(rule.sentence()) + notation
                    + paragraph("It replaces " + Prose.links(List.of(rule.id())) + ".");
        }
        RuleEntry entry = Catalogue.rule(rule.id()).orElseThrow();
        return "## " + (rule.helper() ? "*" + rule.id() + "*" : rule.id()) + "\n\n"
                + paragraph(rule.sentence())
                + notation
                + paragraph(references(entry, rule))
                + examples(entry)
                + Catalogue.rules().stream()
                        .filter(other -> !other.id().equals(rule.id())
                                && Book.definition(other).rule().id().equals(rule.id()))
                        .map(other -> "## " + other.id() + "\n\n"
                                + paragraph(other.statement() + " This id has no rule of its own: it is a part of "
                                        + Prose.links(List.of(rule.id())) + ".")
                                + examples(other))
                        .collect(joining());
    }

    String notation(Rule rule) {
        return Printer.definition(
                rule,
                text -> text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"),
                name -> "<a href=\"" + address(name) + "\">" + name + "</a>");
    }

    /** Two overlays that exclude each other may both have a helper with one id, so a page's own comes first. */
    private String address(String name) {
        if (Book.table(name).isPresent()) {
            return "data.md#" + Prose.anchor(name);
        }
        return overlay.rules().stream().anyMatch(rule -> rule.id().equals(name) && replaces(rule))
                ? file() + "#in-place-of-" + Prose.anchor(name)
                : Prose.address(Book.withoutBase(name));
    }

    private static String address(Book.Definition definition) {
        return new OverlayPage(definition.overlay()).address(definition.rule().id());
    }

    private static String link(Book.Definition user) {
        return "[" + user.rule().id() + "](" + address(user) + ")";
    }

    private static String references(RuleEntry entry, Rule rule) {
        String replaced = Book.replacements(entry).stream()
                .map(other -> "[" + other.overlay().title() + "](" + address(other) + ")")
                .collect(joining(", "));
        String rulings = Book.rulings(rule.id()).stream()
                .map(id -> "[" + id + "](../rulings.md#" + id + ")")
                .collect(joining(", "));
        return "Cites " + String.join(", ", Book.citations(rule)) + "."
                + listed(
                        "Used by",
                        Book.uses(rule.id()).stream().map(user -> link(user)).collect(joining(", ")))
                + listed("Replaced in", replaced)
                + listed("Rulings:", rulings);
    }

    private static String listed(String label, String list) {
        return list.isEmpty() ? "" : " " + label + " " + list + ".";
    }

    private static String examples(RuleEntry entry) {
        return Prose.examples("Fires", entry.matches()) + Prose.examples("Narrowly misses", entry.nearMisses());
    }

    private static String entry(TreeFunction function) {
        return "## The tree function " + function.name() + "\n\n"
                + paragraph(function.sentence() + listed("It runs", Prose.links(function.rules())));
    }
}
