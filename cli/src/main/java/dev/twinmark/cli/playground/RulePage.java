package dev.twinmark.cli.playground;

import dev.twinmark.cli.grammar.Book;
import dev.twinmark.cli.grammar.Railroad;
import dev.twinmark.cli.playground.Setup.Shown;
import dev.twinmark.model.catalogue.RuleEntry;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.grammar.Table;
import dev.twinmark.model.notation.Printer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A rule as the playground's rulebook shows it. A text that does not apply is empty.
 *
 * @param partOf for an id that has no rule of its own, the rule that took it over
 * @param diagram an SVG image
 */
record RulePage(
        String id,
        String layer,
        String section,
        String statement,
        String file,
        String source,
        List<Shown> matches,
        List<Shown> nearMisses,
        boolean helper,
        String partOf,
        List<String> citations,
        List<Piece> notation,
        String diagram,
        List<String> users,
        List<Replacement> replacements) {

    /** Some of a rule's notation, with the id of the rule or the sentence of the table that it names. */
    record Piece(String text, String rule, String table) {}

    record Replacement(String overlay, String statement, List<Piece> notation) {}

    static RulePage of(RuleEntry entry) {
        Rule rule = Book.definition(entry).rule();
        return new RulePage(
                entry.id(),
                entry.layer().name().toLowerCase(Locale.ROOT),
                entry.section(),
                entry.statement(),
                entry.file(),
                entry.source(),
                entry.matches().stream().map(Shown::of).toList(),
                entry.nearMisses().stream().map(Shown::of).toList(),
                rule.helper(),
                rule.id().equals(entry.id()) ? "" : rule.id(),
                Book.citations(rule),
                pieces(rule),
                Railroad.of(rule).orElse(""),
                Book.users(rule.id()),
                Book.replacements(entry).stream()
                        .map(other -> new Replacement(
                                other.overlay().title(), other.rule().sentence(), pieces(other.rule())))
                        .toList());
    }

    private static List<Piece> pieces(Rule rule) {
        List<Piece> pieces = new ArrayList<>();
        Printer.definition(
                rule,
                text -> {
                    pieces.add(new Piece(text, "", ""));
                    return text;
                },
                name -> {
                    String table = Book.table(name).map(Table::sentence).orElse("");
                    pieces.add(new Piece(name, table.isEmpty() ? Book.withoutBase(name) : "", table));
                    return name;
                });
        return pieces;
    }
}
