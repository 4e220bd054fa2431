package dev.twinmark.differential.suite;

import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.blame.Diagnosis;
import dev.twinmark.differential.html.Comparison;
import dev.twinmark.equivalence.examples.Examples;
import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.Example;
import dev.twinmark.model.catalogue.RuleEntry;
import dev.twinmark.model.catalogue.Ruling;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.trace.Trace;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Every rule's examples, the rulings, the regressions and the witnesses against mutants. None is taken from the specification. */
public final class Suite {

    /**
     * An example where it is kept.
     *
     * @param rule the id of the rule that it was written for, if it says
     * @param turn when to try it on a subject that has time for only some; lower is sooner
     */
    private record Source(String markdown, String html, List<String> settings, Optional<String> rule, int turn) {
        Source(Example example, Optional<String> rule, int turn) {
            this(example.markdown(), example.html(), example.options().settings(), rule, turn);
        }
    }

    private Suite() {}

    /** The examples that hold under these options and need no others, by section, with the HTML that proposals give them. */
    public static List<SuiteCase> of(Options options) {
        Oracle oracle = Oracle.of(options, Comparison.EXACT);
        Oracle plain = Oracle.of(options.withoutProposals(), Comparison.EXACT);
        Set<String> seen = new HashSet<>();
        List<SuiteCase> cases = new ArrayList<>();
        for (Source source : sources(options).toList()) {
            Trace trace = oracle.model().trace(source.markdown());
            String html = oracle.expected(trace.document());
            String unproposed = options.proposals().isEmpty() ? html : plain.expected(source.markdown());
            if (unproposed.equals(source.html()) && seen.add(source.markdown())) {
                Optional<Ruling> ruling =
                        Diagnosis.silentRulings(trace.rulings()).findFirst();
                RuleEntry rule =
                        source.rule().flatMap(Catalogue::rule).orElseGet(() -> Diagnosis.mainRule(trace, oracle));
                cases.add(new SuiteCase(source.markdown(), html, rule, ruling));
            }
        }
        cases.sort(Comparator.comparing(SuiteCase::section, Sections.ORDER));
        return List.copyOf(cases);
    }

    /** The suite's documents, the likeliest to show a fault first: where parsers are known to err, then each rule in turn. */
    public static List<String> probes(Options options) {
        return sources(options)
                .sorted(Comparator.comparingInt(Source::turn))
                .map(Source::markdown)
                .distinct()
                .toList();
    }

    private static Stream<Source> sources(Options options) {
        List<Source> sources = new ArrayList<>();
        for (Ruling ruling : Catalogue.rulings()) {
            int turn = ruling.differsIn().isEmpty() ? 2 : ruling.status() == Ruling.Status.SPEC_DECIDES ? -2 : -1;
            sources.add(new Source(ruling.example(), ruling.rules().stream().findFirst(), turn));
        }
        for (RuleEntry rule : Catalogue.rules()) {
            for (int i = 0; i < rule.matches().size(); i++) {
                sources.add(new Source(rule.matches().get(i), Optional.of(rule.id()), 2 * i));
            }
            for (int i = 0; i < rule.nearMisses().size(); i++) {
                sources.add(new Source(rule.nearMisses().get(i), Optional.of(rule.id()), 2 * i + 1));
            }
        }
        for (var example : Examples.all()) {
            boolean witness = example.topic().equals(Examples.WITNESSES);
            sources.add(new Source(
                    example.markdown(),
                    example.html(),
                    settings(example.dialect().words()),
                    witness ? Optional.of(example.name().split(" ", 2)[0]) : Optional.empty(),
                    witness ? Integer.MAX_VALUE : 3));
        }
        List<String> allowed = options.settings();
        return sources.stream()
                .filter(source -> allowed.containsAll(source.settings()))
                .filter(source -> StandardCharsets.UTF_8.newEncoder().canEncode(source.markdown()));
    }

    /** The words without those that only name a default. */
    private static List<String> settings(List<String> words) {
        Options options = Options.COMMONMARK;
        for (String word : words) {
            options = options.with(word);
        }
        return options.settings();
    }
}
