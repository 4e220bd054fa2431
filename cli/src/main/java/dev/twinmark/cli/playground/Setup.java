package dev.twinmark.cli.playground;

import dev.twinmark.cli.grammar.Book;
import dev.twinmark.cli.options.DialectOptions;
import dev.twinmark.cli.options.ReadingSwitch;
import dev.twinmark.equivalence.Visible;
import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.Example;
import dev.twinmark.model.catalogue.Ruling;
import java.util.List;
import java.util.stream.Stream;

/** What the page asks for once: its switches, the other parsers' names, and the rulebook. */
record Setup(
        List<ReadingSwitch> readings,
        List<String> extensions,
        List<String> github,
        List<String> subjects,
        List<RulePage> rules,
        List<RulingPage> rulings) {

    static Setup of(List<String> subjects) {
        return new Setup(
                ReadingSwitch.ALL,
                Stream.concat(DialectOptions.extensionNames().stream(), Stream.of("smart"))
                        .toList(),
                DialectOptions.GITHUB,
                subjects,
                Book.entries().stream().map(RulePage::of).toList(),
                Catalogue.rulings().stream().map(RulingPage::of).toList());
    }

    record RulingPage(
            String id,
            boolean silent,
            String question,
            String answer,
            String reason,
            Shown example,
            List<String> differsIn,
            List<String> rules) {
        static RulingPage of(Ruling ruling) {
            return new RulingPage(
                    ruling.id(),
                    ruling.status() == Ruling.Status.SPEC_SILENT,
                    ruling.question(),
                    ruling.answer(),
                    ruling.reason(),
                    Shown.of(ruling.example()),
                    ruling.differsIn(),
                    ruling.rules());
        }
    }

    /** An example. In {@code visible} its whitespace can be seen. */
    record Shown(String markdown, String visible, List<String> settings, String html) {
        static Shown of(Example example) {
            return new Shown(
                    example.markdown(),
                    Visible.lines(example.markdown()),
                    example.options().settings(),
                    example.html());
        }
    }
}
