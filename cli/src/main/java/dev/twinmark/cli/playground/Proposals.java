package dev.twinmark.cli.playground;

import dev.twinmark.cli.authors.Specifications;
import dev.twinmark.cli.options.ReadingSwitch;
import dev.twinmark.differential.suite.Suite;
import dev.twinmark.equivalence.Visible;
import dev.twinmark.impact.SpecExample;
import dev.twinmark.model.Model;
import dev.twinmark.model.ModelLimitException;
import dev.twinmark.model.commonmark.CommonMark;
import dev.twinmark.model.dialect.Changes;
import dev.twinmark.model.dialect.Dialects;
import dev.twinmark.model.dialect.Proposed;
import dev.twinmark.model.notation.Printer;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.options.ProposalException;
import dev.twinmark.model.write.HtmlOptions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What the proposal editor asks. */
final class Proposals {
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private Proposals() {}

    /** A text to start from. */
    record Start(String group, String name, String text) {}

    /** An example that changes. In {@code visible} its whitespace can be seen. */
    record Changed(int number, String section, String markdown, String visible, String before, String after) {}

    /** The changed ones of so many examples, which are the specification's or else our suite's. */
    record Examples(boolean ofSpecification, int tried, List<Changed> changed) {}

    /** Each reading, and each rule under the query's switches. */
    static List<Start> starts(Query query) {
        List<Start> starts = new ArrayList<>();
        for (ReadingSwitch reading : ReadingSwitch.ALL) {
            for (String setting : reading.settings().subList(1, reading.values().size())) {
                Options options = Options.COMMONMARK.withReading(setting);
                List<String> rules =
                        Changes.between(CommonMark.GRAMMAR, Dialects.grammar(options), setting).rules().stream()
                                .map(Printer::rule)
                                .toList();
                starts.add(new Start("Readings", setting, String.join("\n", rules)));
            }
        }
        Dialects.grammar(query.options().withoutProposals()).rules().stream()
                .map(rule -> new Start("Rules", rule.id(), Printer.rule(rule)))
                .sorted(Comparator.comparing(Start::name))
                .forEach(starts::add);
        return starts;
    }

    /** The warnings about a proposal that has no fault. */
    static List<String> check(Query query) {
        return Proposed.unused(query.options()).stream()
                .map(ProposalException::getMessage)
                .toList();
    }

    static Examples examples(Query query) {
        if (query.options().proposals().isEmpty()) {
            return new Examples(false, 0, List.of());
        }
        List<SpecExample> specification = Specifications.inDataFolder();
        List<String> suite = specification.isEmpty() ? Suite.probes(query.options()) : List.of();
        List<SpecExample> examples = new ArrayList<>(specification);
        IntStream.range(0, suite.size()).forEach(i -> examples.add(new SpecExample(i + 1, "", suite.get(i))));

        Model plain = Model.of(query.options().withoutProposals());
        Model proposed = query.model();
        Instant deadline = Instant.now().plus(PATIENCE);
        List<Changed> changed = new ArrayList<>();
        for (SpecExample example : examples) {
            String markdown = example.markdown();
            String before = plain.toHtml(markdown, HtmlOptions.UNSAFE);
            String after;
            try {
                after = proposed.toHtml(markdown, HtmlOptions.UNSAFE);
            } catch (ModelLimitException e) {
                throw new Refused(
                        Refused.PAST_A_LIMIT, e.getMessage() + " (the example " + Visible.line(markdown) + ")");
            }
            if (Instant.now().isAfter(deadline)) {
                throw new Refused(Refused.PAST_A_LIMIT, "These rules are too slow to try on all the examples.");
            } else if (!before.equals(after)) {
                changed.add(new Changed(
                        example.number(), example.section(), markdown, Visible.lines(markdown), before, after));
            }
        }
        return new Examples(!specification.isEmpty(), examples.size(), changed);
    }
}
