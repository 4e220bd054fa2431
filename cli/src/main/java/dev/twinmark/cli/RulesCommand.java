package dev.twinmark.cli;

import dev.twinmark.cli.grammar.Book;
import dev.twinmark.cli.io.Action;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.ExitStatus;
import dev.twinmark.cli.io.Spelling;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.RuleEntry;
import dev.twinmark.model.catalogue.Ruling;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code twinmark rules [ID]}. */
@Command(
        name = "rules",
        description = "List the model's rules, or show one with its notation and examples.",
        footer = {
            "%nExamples:",
            "  twinmark rules                     every rule, layer by layer",
            "  twinmark rules setext.underline    one rule in full",
            "  twinmark rules setext              the rules with that word in their id or statement",
            "  twinmark rules 4.3                 the rules of one section of the specification",
            "  twinmark rules --rulings           our answers where the specification leaves doubt"
        })
final class RulesCommand implements Action {
    @Parameters(
            arity = "0..1",
            paramLabel = "ID",
            completionCandidates = Ids.class,
            description = "The id of a rule or a ruling, a section's number, or a word to search for.")
    private @Nullable String query;

    @Option(names = "--rulings", description = "List the rulings instead of the rules.")
    private boolean rulings;

    static final class Ids implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return ids().iterator();
        }
    }

    private static List<String> ids() {
        return Stream.concat(
                        Book.entries().stream().map(RuleEntry::id),
                        Catalogue.rulings().stream().map(Ruling::id))
                .toList();
    }

    @Override
    public int run(Terminal terminal) {
        RulePrinter printer = new RulePrinter(terminal.out());
        String id = query == null ? "" : query;
        Optional<RuleEntry> rule = Catalogue.rule(id);
        Optional<Ruling> ruling = Catalogue.ruling(id);
        List<RuleEntry> mentioning = Catalogue.rules().stream()
                .filter(each -> each.section().equals(id) || mentions(id, each.id(), each.statement()))
                .toList();
        boolean helper =
                rule.filter(found -> Book.definition(found).rule().helper()).isPresent();
        if (rule.isPresent() && !(helper && rulings)) {
            printer.rule(rule.get());
            if (helper && !mentioning.isEmpty()) {
                // Many helpers' ids are plain words, which may be meant as a search.
                terminal.out().println("\nRules that mention '" + id + "':\n");
                printer.rules(mentioning);
            }
        } else if (ruling.isPresent()) {
            printer.ruling(ruling.get());
        } else if (rulings) {
            printer.rulings(found(
                    id, Catalogue.rulings().stream().filter(each -> mentions(id, each.id(), each.question()))));
        } else {
            printer.rules(found(id, mentioning.stream()));
        }
        return ExitStatus.OK;
    }

    private static boolean mentions(String word, String id, String sentence) {
        return (id + "\n" + sentence).toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT));
    }

    private static <T> List<T> found(String query, Stream<T> matches) {
        List<T> found = matches.toList();
        if (found.isEmpty()) {
            String guess = Spelling.nearest(query, ids())
                    .map(id -> " Did you mean " + id + "?")
                    .orElse("");
            throw new CommandException("no rule matches '" + query + "'." + guess + " 'twinmark rules' lists them.");
        }
        return found;
    }
}
